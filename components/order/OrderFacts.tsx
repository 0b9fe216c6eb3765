import { Clock, MapPin, Phone, User, type LucideIcon } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { OrderListDto } from '@/lib/api/order';
import { telephoneUrl } from '@/lib/client/phone-links';
import { startByMs } from '@/lib/domain/schedule';
import { useFormats } from '../ui/use-formats';
import { Joined } from '../ui/UserText';
import { ORDER_TYPE_ICONS, typeLabel } from './order-labels';
import { NumberStanding } from '../texts/NumberStanding';

function Fact({ icon: Icon, children }: { icon: LucideIcon; children: ReactNode }): ReactNode {
  if (!children) return null;
  return (
    <li className="flex gap-2.5">
      <Icon className="mt-0.5 text-soft" />
      <div className="min-w-0 flex-1 whitespace-pre-line">{children}</div>
    </li>
  );
}

export function OrderFacts({ order }: { order: OrderListDto }): ReactNode {
  const t = useTranslations();
  const formats = useFormats();
  const { customer, address } = order;
  return (
    <ul className="grid gap-2.5">
      <Fact icon={User}>{customer.name && <b className="font-semibold">{customer.name}</b>}</Fact>
      <Fact icon={Phone}>
        {customer.phone && (
          <>
            <a
              href={telephoneUrl(customer.phone)}
              className="-my-3 inline-block py-3 font-medium text-accent-ink underline"
            >
              {customer.phone}
            </a>
            <NumberStanding number={customer.phone} />
          </>
        )}
      </Fact>
      <Fact icon={MapPin}>
        {(address.text || address.instructions) && (
          <>
            {address.text}
            <p className="text-soft">{address.instructions}</p>
          </>
        )}
      </Fact>
      <Fact icon={ORDER_TYPE_ICONS[order.type]}>
        <Joined parts={[typeLabel(t, order), order.partnerName]} />
      </Fact>
      <Fact icon={Clock}>
        {t('order.promisedFor', { time: formats.dateTime(order.promisedAt) })}
        <p className="text-soft">
          {t('order.startBy', { time: formats.time(startByMs(order)), minutes: order.prepMinutes })}
        </p>
        <p className="text-soft">
          {t('order.placedAt', { time: formats.dateTime(order.placedAt) })}
        </p>
      </Fact>
    </ul>
  );
}
