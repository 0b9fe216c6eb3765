import type { OrderListDto } from '@/lib/api/order';
import type { PrinterDto } from '@/lib/api/printers';
import { pickLanguage } from '@/lib/domain/languages';
import { formatMoney } from '@/lib/domain/money';
import { collectionOf } from '@/lib/domain/payment';
import { clockIn, DAY_FIELDS, localeIn, type Region } from '@/lib/domain/regions';
import { isolated, type PrintLine, type TextLine } from './paper-text';
import { paperWords } from './paper-words';
import type { Slip } from './slips';

type Part = string | false | null;

/** One line of the parts that are there. It is not printed if there are none. */
function line(...parts: Part[]): TextLine {
  return { text: parts.filter(Boolean).join(' - ') };
}

/** What a ticket or a slip says, from top to bottom. */
export function ticketLines(
  order: OrderListDto,
  slip: Slip,
  { station, language }: Pick<PrinterDto, 'station' | 'language'>,
  { country, timeZone }: Region,
): PrintLine[] {
  const t = paperWords(language, 'order');
  const locale = localeIn(pickLanguage([language]), country);

  const promisedTime = t('promisedFor', {
    time: new Date(order.promisedAt).toLocaleString(locale, {
      timeZone,
      ...DAY_FIELDS,
      ...clockIn(country),
    }),
  });
  const { unusedDate, isDayOnly, paymentLabel } = order;
  const doubtOfTime = unusedDate ? t('checkTime') : isDayOnly && t('noTimeChosen');
  const collection = collectionOf(order);
  const amount = formatMoney(order.amountDue, order.currency, locale);
  const payment = [
    collection && t(`collect.${collection}`, { amount }),
    collection === 'check' && paymentLabel && isolated(paymentLabel),
  ];

  function dish({ name, quantity, modifiers, notes, mark }: Slip['lines'][number]): TextLine[] {
    const labels = modifiers.map(({ kind, name }) =>
      t(`modifier.${kind}`, { name: isolated(name) }),
    );
    const details = [
      ...labels.map((modifier) => (quantity > 1 ? t('each', { modifier }) : modifier)),
      ...(notes ? [`"${isolated(notes)}"`] : []),
    ];
    const title = mark ? `[${t(`mark.${mark}`)}] ${isolated(name)}` : isolated(name);
    return [
      { quantity: `${quantity}x`, text: title },
      ...details.map((detail) => ({ quantity: '', text: `- ${detail}` })),
    ];
  }

  const fields = slip.changedFields.map((field) => t(`field.${field}`)).join(', ');
  const { allergyNote, table, partnerName, customer } = order;
  return [
    { text: `#${isolated(order.displayNumber)}`, isLarge: true },
    { ...line(slip.isCopy && t('slip.copy')), isLarge: true, isInverted: true },
    { ...line(slip.heading && t(`slip.${slip.heading}`)), isLarge: true, isInverted: true },
    line(slip.heading ? t(`slipHelp.${slip.heading}`) : slip.isCopy && t('slipHelp.copy')),
    line(fields !== '' && t('history.edited', { fields })),
    line(
      order.type === 'DINE_IN' && table
        ? t('atTable', { table: isolated(table) })
        : t(`type.${order.type}`),
      partnerName && isolated(partnerName),
      station && isolated(station),
    ),
    line(promisedTime),
    line(doubtOfTime, unusedDate && isolated(unusedDate)),
    line(
      order.priority === 'HIGH' && t('urgent').toUpperCase(),
      customer.name && isolated(customer.name),
    ),
    { ...line(allergyNote && t('allergy', { note: isolated(allergyNote) })), isInverted: true },
    'rule',
    ...slip.lines.flatMap(dish),
    'rule',
    line(order.notes),
    line(...(station ? [] : payment)),
  ];
}
