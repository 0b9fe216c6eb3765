import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { LocationEdit } from '@/lib/api/location';
import { api } from '@/lib/client/api';
import { requestTo, type ApiRequest } from '@/lib/client/api-request';
import { Button } from '../ui/Button';
import { withValues } from '../ui/form-values';
import { WarningNotice } from '../ui/Notice';
import { ProblemNotice } from '../ui/ProblemNotice';
import { useFormMutation } from '../ui/use-form-mutation';

interface Props<Result> {
  isChanged: boolean;
  isOvertaken: boolean;
  /** Gives what to save, or null if the form cannot be saved as it stands. */
  finish: () => Result | null;
  children: ReactNode;
}

/** A form of settings that stays on its page. */
export function RequestForm({
  isChanged,
  isOvertaken,
  finish,
  children,
}: Props<ApiRequest>): ReactNode {
  const t = useTranslations();
  const { isBusy, problem, send } = useFormMutation();
  const save = withValues(async () => {
    const request = finish();
    const reply = request && (await send(request));
    if (reply?.ok) toast.success(t('common.saved'));
  });
  return (
    <form className="grid grid-cols-1 gap-4 panel p-4 sm:p-5" onSubmit={save}>
      {children}
      {isOvertaken && <WarningNotice>{t('settings.overtaken')}</WarningNotice>}
      <ProblemNotice problem={problem} />
      <div className="sticky bottom-0 -my-2 flex items-center justify-end gap-4 bg-surface py-2">
        {isChanged && <p className="text-soft">{t('settings.unsaved')}</p>}
        <Button type="submit" tone="primary" aria-busy={isBusy}>
          {t('common.save')}
        </Button>
      </div>
    </form>
  );
}

/** Saves some of a location's own settings. */
export function SettingForm({ finish, ...form }: Props<LocationEdit>): ReactNode {
  const { slug } = useOrderStore();
  function request(): ApiRequest | null {
    const body = finish();
    return body && requestTo(api.locations.edit, { slug, body });
  }
  return <RequestForm {...form} finish={request} />;
}
