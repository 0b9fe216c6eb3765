import { Coins, EllipsisVertical, Pencil, Phone, Power, QrCode, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useMay, useOrderStore } from '@/contexts/OrdersContext';
import type { RiderDto } from '@/lib/api/riders';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { telephoneUrl } from '@/lib/client/phone-links';
import { FloatDialog } from '../cash/FloatDialog';
import { IconButton } from '../ui/Button';
import { FormDialog } from '../ui/FormDialog';
import { Menu, MenuItem } from '../ui/Menu';
import { useActionMutation } from '../ui/use-action-mutation';
import { Sentence } from '../ui/UserText';
import { RiderFormDialog, RiderLinkDialog } from './RiderDialogs';

export function RiderMenu({ rider }: { rider: RiderDto }): ReactNode {
  const t = useTranslations();
  const send = useActionMutation();
  const { slug } = useOrderStore();
  const mayManage = useMay('manage');
  const [dialog, setDialog] = useState<'link' | 'float' | 'edit' | 'remove'>();
  const close = (): void => setDialog(undefined);
  const { id, name, phone, isOnShift } = rider;

  return (
    <>
      <Menu
        trigger={<IconButton label={t('dispatch.riderMenu', { name })} icon={EllipsisVertical} />}
      >
        <MenuItem icon={QrCode} onSelect={() => setDialog('link')}>
          {t('dispatch.riderLink')}
        </MenuItem>
        <MenuItem icon={Coins} onSelect={() => setDialog('float')}>
          {t('cash.float')}
        </MenuItem>
        {phone && (
          <MenuItem icon={Phone} onSelect={() => open(telephoneUrl(phone), '_self')}>
            {phone}
          </MenuItem>
        )}
        <MenuItem
          icon={Power}
          onSelect={() =>
            send(requestTo(api.riders.edit, { slug, id, body: { isOnShift: !isOnShift } }))
          }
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
      {dialog === 'float' && <FloatDialog rider={rider} onClose={close} />}
      {dialog === 'edit' && <RiderFormDialog rider={rider} onClose={close} />}
      {dialog === 'remove' && (
        <FormDialog
          title={<Sentence userTexts={[name]}>{t('common.removeThing', { name })}</Sentence>}
          action={t('common.remove')}
          tone="danger"
          requestFor={() => requestTo(api.riders.remove, { slug, id })}
          onClose={close}
        >
          <p>{t('dispatch.removeHelp')}</p>
        </FormDialog>
      )}
    </>
  );
}
