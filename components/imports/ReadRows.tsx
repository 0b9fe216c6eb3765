import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrdersState } from '@/contexts/OrdersContext';
import type { ImportResult } from '@/lib/client/upload';
import type { OrderStatus } from '@/lib/domain/order-status';
import { statusLabel } from '../order/order-labels';
import { useFormats } from '../ui/use-formats';
import { DishList, Joined } from '../ui/UserText';

const SHOWN_ROWS = 20;
/** What the server adds to a reused number. The file does not have it. */
const REUSE_SUFFIX = /~[\da-f]{8}$/;

export function ReadRows({ result }: { result: ImportResult }): ReactNode {
  const t = useTranslations();
  const formats = useFormats();
  const currency = useOrdersState(({ location }) => location.currency);
  const rows =
    'orders' in result
      ? result.orders.map((order) => [
          order.displayNumber ?? order.externalId.replace(REUSE_SUFFIX, ''),
          order.customer.name,
          <DishList key="dishes" items={order.items} />,
          order.promisedAt && formats.dateTime(order.promisedAt),
          order.status !== 'RECEIVED' && statusLabel(t, order.status as OrderStatus),
          formats.money(order.total, order.currency),
        ])
      : result.items.map(({ name, category, station, price, sizes = [] }) => [
          name,
          category,
          station,
          sizes.length === 0
            ? formats.money(price, currency)
            : sizes.map((size) => (
                <p key={size.name}>
                  <bdi>{size.name}</bdi> {formats.money(size.price, currency)}
                </p>
              )),
        ]);

  return (
    <div tabIndex={0} className="overflow-x-auto">
      <table className="w-full [overflow-wrap:normal]">
        <caption className="mb-1 text-left font-semibold">
          {t('imports.asRead', { count: Math.min(rows.length, SHOWN_ROWS) })}
        </caption>
        <tbody className="divide-y">
          {rows.slice(0, SHOWN_ROWS).map((cells, row) => (
            <tr
              key={row}
              className="*:py-2 *:pr-3 *:first:font-semibold *:last:pr-0 *:last:text-right *:last:whitespace-nowrap *:last:tabular-nums"
            >
              {cells.map((cell, column) => (
                <td key={column}>{typeof cell === 'string' ? <bdi>{cell}</bdi> : cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {'optionGroups' in result && result.optionGroups.length > 0 && (
        <p className="border-t pt-2">
          {t('menu.groups')}: <Joined parts={result.optionGroups.map(({ name }) => name)} />
        </p>
      )}
    </div>
  );
}
