'use client';

import { Pencil, Plus, Printer } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { toast } from 'sonner';
import { useOrderStore } from '@/contexts/OrdersContext';
import { PAPER_WIDTHS_MM } from '@/lib/api/limits';
import type { PrinterDto } from '@/lib/api/printers';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { CODE_PAGES, DEFAULT_CODE_PAGE } from '@/lib/domain/code-pages';
import { LANGUAGE_NAMES, LANGUAGES } from '@/lib/domain/languages';
import { StationField } from '../menu/StationField';
import { Button, IconButton } from '../ui/Button';
import { CheckField, Field, SelectField } from '../ui/Field';
import { chosenFrom } from '../ui/form-values';
import { FormDialog } from '../ui/FormDialog';
import { Loaded } from '../ui/Loaded';
import { useActionMutation } from '../ui/use-action-mutation';
import { useApiQuery } from '../ui/use-api-query';
import { Joined } from '../ui/UserText';
import { RemoveButton } from './RemoveButton';
import { SettingsHeading, SettingsList, SettingsRow } from './SettingsParts';

function PrinterDialog({
  printer,
  onClose,
}: {
  printer?: PrinterDto;
  onClose: () => void;
}): ReactNode {
  const t = useTranslations();
  const locale = useLocale();
  const { slug } = useOrderStore();
  return (
    <FormDialog
      title={printer?.name ?? t('printing.add')}
      action={t('common.save')}
      requestFor={({
        name = '',
        host = '',
        port,
        paperMm,
        language,
        codePage,
        station,
        isAuto,
      }) => {
        const body = {
          name,
          station,
          host: host.trim(),
          port: Number(port),
          paperMm: chosenFrom(PAPER_WIDTHS_MM, paperMm),
          language: chosenFrom(LANGUAGES, language),
          codePage: chosenFrom(CODE_PAGES, codePage),
          isAuto: isAuto === 'on',
        };
        return printer
          ? requestTo(api.printers.replace, { slug, id: printer.id, body })
          : requestTo(api.printers.add, { slug, body });
      }}
      onClose={onClose}
    >
      <Field
        label={t('common.name')}
        name="name"
        required
        data-autofocus
        defaultValue={printer?.name}
      />
      <div className="grid grid-cols-2 gap-4">
        <Field
          label={t('printing.host')}
          name="host"
          required
          placeholder="192.168.1.50"
          defaultValue={printer?.host}
        />
        <Field
          label={t('printing.port')}
          name="port"
          type="number"
          required
          min={1}
          max={65535}
          defaultValue={printer?.port ?? 9100}
        />
        <SelectField
          label={t('printing.paper')}
          name="paperMm"
          defaultValue={printer?.paperMm ?? 80}
        >
          {PAPER_WIDTHS_MM.map((mm) => (
            <option key={mm} value={mm}>
              {mm} mm
            </option>
          ))}
        </SelectField>
        <SelectField
          label={t('common.language')}
          name="language"
          defaultValue={printer?.language ?? locale}
        >
          {LANGUAGES.map((language) => (
            <option key={language} value={language}>
              {LANGUAGE_NAMES[language]}
            </option>
          ))}
        </SelectField>
      </div>
      <SelectField
        label={t('printing.codePage')}
        hint={t('printing.codePageHint')}
        name="codePage"
        defaultValue={printer?.codePage ?? DEFAULT_CODE_PAGE}
      >
        {CODE_PAGES.map((codePage) => (
          <option key={codePage} value={codePage}>
            {t(`printing.codePages.${codePage}`)}
          </option>
        ))}
      </SelectField>
      <StationField current={printer?.station} defaultValue={printer?.station ?? ''} />
      <CheckField
        label={t('printing.auto')}
        hint={t('printing.autoHint')}
        name="isAuto"
        defaultChecked={printer?.isAuto ?? true}
      />
    </FormDialog>
  );
}

function TestPrintButton({ printer: { id, name } }: { printer: PrinterDto }): ReactNode {
  const t = useTranslations('printing');
  const send = useActionMutation();
  const { slug } = useOrderStore();

  async function printTestPage(): Promise<void> {
    if (await send(requestTo(api.printers.test, { slug, id }))) toast(t('sent', { name }));
  }

  return (
    <Button icon={Printer} onClick={printTestPage}>
      {t('test')}
    </Button>
  );
}

export function PrinterSettings(): ReactNode {
  const t = useTranslations();
  const { slug } = useOrderStore();
  const list = useApiQuery(api.printers.list, { slug });
  const [editing, setEditing] = useState<{ printer?: PrinterDto }>();
  const detailOf = ({ host, paperMm, codePage, station, isAuto }: PrinterDto): ReactNode => (
    <Joined
      parts={[
        host,
        `${paperMm} mm`,
        t(`printing.codePages.${codePage}`),
        station,
        isAuto && t('printing.auto'),
      ]}
    />
  );

  return (
    <>
      <SettingsHeading title={t('settings.printers.title')} lead={t('settings.printers.lead')}>
        <Button tone="primary" icon={Plus} onClick={() => setEditing({})}>
          {t('printing.add')}
        </Button>
      </SettingsHeading>
      <Loaded query={list}>
        {({ printers }) => (
          <SettingsList empty={[Printer, t('printing.empty')]}>
            {printers.map((printer) => (
              <SettingsRow key={printer.id} name={printer.name} detail={detailOf(printer)}>
                <TestPrintButton printer={printer} />
                <IconButton
                  label={t('common.editThing', { name: printer.name })}
                  icon={Pencil}
                  onClick={() => setEditing({ printer })}
                />
                <RemoveButton
                  name={printer.name}
                  consequence={t('printing.removeHelp')}
                  request={requestTo(api.printers.remove, { slug, id: printer.id })}
                />
              </SettingsRow>
            ))}
          </SettingsList>
        )}
      </Loaded>
      {editing && <PrinterDialog {...editing} onClose={() => setEditing(undefined)} />}
    </>
  );
}
