import { EllipsisVertical, Pencil, Phone, Power, QrCode, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useMay, useOrderStore } from '@/contexts/OrdersContext';
import type { RiderDto } from '@/lib/api/riders';
import { telephoneUrl } from '@/lib/client/phone-links';
import { IconButton } from '../ui/Button';
import { FormDialog } from '../ui/FormDialog';
import { Menu, MenuItem } from '../ui/Menu';
import { useSend } from '../ui/use-send';
import { Sentence } from '../ui/UserText';
import { RiderFormDialog, RiderLinkDialog } from './RiderDialogs';

export function RiderMenu({ rider }: { rider: RiderDto }): ReactNode {
  const t = useTranslations();
  const send = useSend();
  const path = `${useOrderStore().base}/riders/${rider.id}`;
  const mayManage = useMay('manage');
  const [dialog, setDialog] = useState<'link' | 'edit' | 'remove'>();
  const close = (): void => setDialog(undefined);
  const { name, phone, isOnShift } = rider;

  return (
    <>
      <Menu
        trigger={<IconButton label={t('dispatch.riderMenu', { name })} icon={EllipsisVertical} />}
      >
        <MenuItem icon={QrCode} onSelect={() => setDialog('link')}>
          {t('dispatch.riderLink')}
        </MenuItem>
        {phone && (
          <MenuItem icon={Phone} onSelect={() => open(telephoneUrl(phone), '_self')}>
            {phone}
          </MenuItem>
        )}
        <MenuItem
          icon={Power}
          onSelect={() => send({ method: 'PATCH', path, body: { isOnShift: !isOnShift } })}
        >
          {t(isOnShift ? 'rider.endShift' : 'rider.startShift')}
        </MenuItem>
        <MenuItem icon={Pencil} onSelect={() => setDialog('edit')}>
          {t('common.edit')}
        </MenuItem>
        {mayManage && (
          <MenuItem icon={Trash2} onSelect={() => setDialog('remove')}>
            {t('common.remove')}
          </MenuItem>
        )}
      </Menu>
      {dialog === 'link' && <RiderLinkDialog rider={rider} onClose={close} />}
      {dialog === 'edit' && <RiderFormDialog rider={rider} onClose={close} />}
      {dialog === 'remove' && (
        <FormDialog
          title={<Sentence userTexts={[name]}>{t('common.removeThing', { name })}</Sentence>}
          action={t('common.remove')}
          tone="danger"
          requestFor={() => ({ method: 'DELETE', path })}
          onClose={close}
        >
          <p>{t('dispatch.removeHelp')}</p>
        </FormDialog>
      )}
    </>
  );
}
