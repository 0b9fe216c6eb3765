import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { FormDialog } from '../ui/FormDialog';
import { closeShellDialog } from './shell-dialog';

export function DeleteSampleDialog(): ReactNode {
  const t = useTranslations('sample');
  const { slug } = useOrderStore();
  return (
    <FormDialog
      title={t('delete')}
      action={t('deleteAction')}
      tone="danger"
      requestFor={() => requestTo(api.locations.deleteSample, { slug })}
      onDone={() => location.replace('/')}
      onClose={closeShellDialog}
    >
      <p>{t('deleteHelp')}</p>
    </FormDialog>
  );
}
