import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { Look, ScreenDto } from '@/lib/api/screens';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { ORDER_TYPES } from '@/lib/domain/order-kinds';
import { TEXT_SIZES, THEMES } from '@/lib/domain/screen-views';
import { StationField } from '../menu/StationField';
import { Button } from '../ui/Button';
import { CheckField, Field, SelectField } from '../ui/Field';
import { withValues } from '../ui/form-values';
import { ProblemNotice } from '../ui/ProblemNotice';
import { useFormMutation } from '../ui/use-form-mutation';
import { PanelArranger } from './PanelArranger';

interface Props {
  /** The screen below shows this draft as it is edited. */
  draft: ScreenDto;
  onChange: (draft: ScreenDto) => void;
  onClose: () => void;
}

export function ScreenEditor({ draft, onChange, onClose }: Props): ReactNode {
  const t = useTranslations();
  const { slug } = useOrderStore();
  const { isBusy, problem, send } = useFormMutation();
  const { id, name, view, look } = draft;
  const set = (changes: Partial<Look>): void =>
    onChange({ ...draft, look: { ...look, ...changes } });
  const setFilter = (changes: Partial<Look['filter']>): void =>
    set({ filter: { ...look.filter, ...changes } });

  function choice<T extends string | number>(
    label: string,
    value: T,
    options: (readonly [T, string])[],
    pick: (value: T) => void,
  ): ReactNode {
    return (
      <SelectField
        label={label}
        value={value}
        onChange={(event) => pick(options[event.target.selectedIndex]?.[0] ?? value)}
      >
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </SelectField>
    );
  }

  const save = withValues(async () => {
    const reply = await send(requestTo(api.screens.edit, { slug, id, body: { name, look } }));
    if (reply?.ok) onClose();
  });
  const all = ['', t('common.all')] as const;

  return (
    <form
      aria-label={t('screens.arrange')}
      className="grid auto-rows-max grid-cols-1 gap-2 overflow-y-auto border-b bg-surface p-3 sm:max-h-[60dvh] sm:shrink-0"
      onSubmit={save}
    >
      <div className="grid grid-cols-[repeat(auto-fit,minmax(12rem,1fr))] gap-2">
        <Field
          label={t('common.name')}
          required
          value={name}
          onChange={(event) => onChange({ ...draft, name: event.target.value })}
        />
        {view === 'kitchen' && (
          <StationField
            current={look.station}
            value={look.station ?? ''}
            onChange={(event) => set({ station: event.target.value || null })}
          />
        )}
        {view !== 'dispatch' &&
          choice(
            t('board.filter.type'),
            look.filter.type,
            [all, ...ORDER_TYPES.map((type) => [type, t(`order.type.${type}`)] as const)],
            (type) => setFilter({ type }),
          )}
        {view !== 'dispatch' && view !== 'pickup' && (
          <>
            <Field
              label={t('board.filter.partner')}
              placeholder={t('common.all')}
              value={look.filter.partner}
              onChange={(event) => setFilter({ partner: event.target.value })}
            />
            {choice(
              t('board.filter.lateness'),
              look.filter.lateness,
              [all, ['late', t('board.filter.late')], ['due-soon', t('board.filter.dueSoon')]],
              (lateness) => setFilter({ lateness }),
            )}
          </>
        )}
        {choice(
          t('screens.textSize'),
          look.textSize,
          TEXT_SIZES.map((size) => [size, `${size} %`]),
          (textSize) => set({ textSize }),
        )}
        {choice(
          t('account.theme'),
          look.theme,
          THEMES.map((theme) => [theme, t(`account.themes.${theme}`)]),
          (theme) => set({ theme }),
        )}
      </div>
      <PanelArranger view={view} panels={look.panels} onChange={(panels) => set({ panels })} />
      <ProblemNotice problem={problem} />
      <div className="flex justify-end gap-2">
        {view !== 'pickup' && (
          <CheckField
            className="mr-auto"
            label={t('shell.sound.title')}
            checked={look.hasSound}
            onChange={(event) => set({ hasSound: event.target.checked })}
          />
        )}
        <Button onClick={onClose}>{t('common.cancel')}</Button>
        <Button type="submit" tone="primary" aria-busy={isBusy}>
          {t('common.save')}
        </Button>
      </div>
    </form>
  );
}
