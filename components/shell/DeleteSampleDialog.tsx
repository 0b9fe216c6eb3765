import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import { FormDialog } from '../ui/FormDialog';
import { closeShellDialog } from './shell-dialog';

export function DeleteSampleDialog(): ReactNode {
  const t = useTranslations('sample');
  const { base } = useOrderStore();
  return (
    <FormDialog
      title={t('delete')}
      action={t('deleteAction')}
      tone="danger"
      requestFor={() => ({ method: 'DELETE', path: base })}
      onDone={() => location.replace('/')}
      onClose={closeShellDialog}
    >
      <p>{t('deleteHelp')}</p>
    </FormDialog>
  );
}
