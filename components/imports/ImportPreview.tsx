import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrdersState } from '@/contexts/OrdersContext';
import type { ColumnMapping } from '@/lib/api/imports';
import type { ImportResult } from '@/lib/client/upload';
import type { OrderStatus } from '@/lib/domain/order-status';
import { statusLabel } from '../order/order-labels';
import { SelectField } from '../ui/Field';
import { useFormats } from '../ui/use-formats';
import { DishList, Sentence } from '../ui/UserText';

const SHOWN_ROWS = 20;

export function MappingFields({
  mapping,
  onChange,
}: {
  mapping: ColumnMapping;
  onChange: (fields: ColumnMapping['fields']) => void;
}): ReactNode {
  const t = useTranslations('imports');
  const fields = Object.entries(mapping.fields).filter(([field]) =>
    t.has(`fields.${field as 'item'}`),
  );
  const used = Object.values(mapping.fields);
  const unused = mapping.headings.filter((heading, index) => heading && !used.includes(index));
  return (
    <fieldset className="grid grid-cols-[repeat(auto-fill,minmax(9.5rem,1fr))] gap-3">
      <legend className="mb-2 font-semibold">{t('columns')}</legend>
      {fields.map(([field, column]) => (
        <SelectField
          key={field}
          label={t(`fields.${field as 'item'}`)}
          value={column}
          onChange={(event) => onChange({ ...mapping.fields, [field]: Number(event.target.value) })}
        >
          <option value={-1}>{t('noColumn')}</option>
          {mapping.headings.map((heading, index) => (
            <option key={index} value={index}>
              {heading}
            </option>
          ))}
        </SelectField>
      ))}
      {unused.length > 0 && (
        <p className="col-span-full line-clamp-2 text-soft">
          <Sentence userTexts={unused}>{t('unused', { columns: unused.join(', ') })}</Sentence>
        </p>
      )}
    </fieldset>
  );
}

export function RowProblems({ problems, problemCount }: ImportResult): ReactNode {
  const t = useTranslations('imports');
  if (problemCount === 0) return null;
  return (
    <div className="rounded-lg bg-danger-tint p-3 text-danger">
      <p className="font-semibold">{t('problems', { count: problemCount })}</p>
      <ul tabIndex={0} className="mt-1 max-h-48 overflow-y-auto">
        {problems.map(({ row, fault, column, value }, index) => (
          <li key={index}>
            {t('row', { row: String(row) })}{' '}
            <Sentence userTexts={[column, value]}>
              {t(`faults.${fault}`, { column, value })}
            </Sentence>
          </li>
        ))}
      </ul>
    </div>
  );
}

export function ReadRows({ result }: { result: ImportResult }): ReactNode {
  const t = useTranslations();
  const formats = useFormats();
  const currency = useOrdersState(({ location }) => location.currency);
  const rows =
    'orders' in result
      ? result.orders.map((order) => [
          order.displayNumber ?? order.externalId,
          order.customer.name,
          <DishList key="dishes" items={order.items} />,
          order.status === 'RECEIVED'
            ? order.promisedAt && formats.dateTime(order.promisedAt)
            : statusLabel(t, order.status as OrderStatus),
          formats.money(order.total, order.currency),
        ])
      : result.items.map(({ name, category, station, price }) => [
          name,
          category,
          station,
          formats.money(price, currency),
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
    </div>
  );
}
