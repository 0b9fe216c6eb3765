import ReceiptPrinterEncoder from '@point-of-sale/receipt-printer-encoder';
import { createTranslator } from 'next-intl';
import type { OrderListDto } from '@/lib/api/order';
import { toWallClock } from '@/lib/domain/business-day';
import { pickLanguage } from '@/lib/domain/languages';
import { formatMoney } from '@/lib/domain/money';
import { collectionOf } from '@/lib/domain/payment';
import en from '@/messages/en.json';
import es from '@/messages/es.json';
import type { Printer } from '../../platform/db/client';
import type { Slip } from './slips';

const MESSAGES = { en: en.order, es: es.order };
const QUANTITY_COLUMNS = 6;

/** A control character in a customer's note could otherwise cut the paper or open the cash drawer. */
function printable(text: string): string {
  return text.normalize('NFC').replace(/[\p{Cc}\p{Cf}\s]+/gu, ' ');
}

/** A ticket or a slip as ESC/POS. */
export function ticketBytes(
  order: OrderListDto,
  slip: Slip,
  printer: Pick<Printer, 'paperMm' | 'station' | 'language'>,
  timeZone: string,
): Uint8Array {
  const locale = pickLanguage([printer.language]);
  const t = createTranslator({ locale, messages: MESSAGES[locale] });
  // 42 fits the narrower of the two common print heads for 80 mm paper.
  const columns = printer.paperMm === 58 ? 32 : 42;
  const paper = new ReceiptPrinterEncoder({
    language: 'esc-pos',
    columns,
    codepageMapping: 'epson',
    feedBeforeCut: 4,
  });
  const write = (...parts: (string | false | null)[]): void => {
    const text = parts.filter(Boolean).join(' - ');
    if (text) paper.line(printable(text));
  };

  function rowsOf({ name, quantity, modifiers, notes, mark }: Slip['lines'][number]): string[][] {
    const labels = modifiers.map((modifier) => t(`modifier.${modifier.kind}`, modifier));
    const details = [
      ...labels.map((modifier) => (quantity > 1 ? t('each', { modifier }) : modifier)),
      ...(notes ? [`"${notes}"`] : []),
    ];
    const title = mark ? `[${t(`mark.${mark}`)}] ${name}` : name;
    return [
      [`${quantity}x`, printable(title)],
      ...details.map((detail) => ['', printable(`- ${detail}`)]),
    ];
  }

  paper.initialize().codepage('auto').size(2, 2);
  write(`#${order.displayNumber}`);
  paper.invert(true);
  write(slip.isCopy && t('slip.copy'));
  write(slip.heading && t(`slip.${slip.heading}`));
  paper.invert(false).size(1, 1);
  write(slip.heading ? t(`slipHelp.${slip.heading}`) : slip.isCopy && t('slipHelp.copy'));
  const fields = slip.changedFields.map((field) => t(`field.${field}`)).join(', ');
  write(fields !== '' && t('history.edited', { fields }));
  write(
    order.type === 'DINE_IN' && order.table
      ? t('atTable', { table: order.table })
      : t(`type.${order.type}`),
    order.partnerName,
    printer.station,
  );
  write(
    t('promisedFor', {
      time: toWallClock(Date.parse(order.promisedAt), timeZone).replace('T', ' '),
    }),
  );
  write(order.unusedDate ? t('checkTime') : order.isDayOnly && t('noTimeChosen'), order.unusedDate);
  write(order.priority === 'HIGH' && t('urgent').toUpperCase(), order.customer.name);
  paper.invert(true);
  write(order.allergyNote && t('allergy', { note: order.allergyNote }));
  paper.invert(false).rule();
  paper
    .table(
      [{ width: QUANTITY_COLUMNS }, { width: columns - QUANTITY_COLUMNS }],
      slip.lines.flatMap(rowsOf),
    )
    .rule();
  write(order.notes);
  const collection = !printer.station && collectionOf(order);
  const amount = formatMoney(order.amountDue, order.currency, locale);
  if (collection)
    write(t(`collect.${collection}`, { amount }), collection === 'check' && order.paymentLabel);
  return paper.cut().encode();
}
