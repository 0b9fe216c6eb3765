import { Printer } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { toast } from 'sonner';
import { useOrderStore } from '@/contexts/OrdersContext';
import { PAPER_WIDTHS_MM } from '@/lib/api/limits';
import type { OrderListDto } from '@/lib/api/order';
import type { PrinterDto } from '@/lib/api/printers';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { recall, remember } from '@/lib/client/device-storage';
import { Button } from '../ui/Button';
import { Dialog, DialogBody } from '../ui/Dialog';
import { useActionMutation } from '../ui/use-action-mutation';
import { useApiQuery } from '../ui/use-api-query';
import { useFormats } from '../ui/use-formats';
import { Joined } from '../ui/UserText';
import { typeLabel } from './order-labels';
import { LineText } from './OrderLines';
import { closePrompt } from './prompts';
import { AmountDue } from './AmountDue';
import { TimeDoubt } from './TimeDoubt';

/** What a thermal head cannot reach at the two edges together. */
const MARGINS_MM = 10;

const PRINTED_KEY = 'printed';
const MAX_REMEMBERED = 500;

interface Paper {
  paperMm: number;
  isCopy: boolean;
}

function PaperTicket({ order, paperMm, isCopy }: Paper & { order: OrderListDto }): ReactNode {
  const t = useTranslations();
  const formats = useFormats();
  const { customer, address } = order;
  return (
    <div
      data-paper
      className="mx-auto hidden gap-1.5 py-2 text-[11pt] leading-tight **:text-black! print:grid"
      style={{ width: `${paperMm - MARGINS_MM}mm` }}
    >
      <p className="text-[22pt] font-bold">#{order.displayNumber}</p>
      {isCopy && <p className="text-[16pt] font-bold">{t('order.slip.copy')}</p>}
      {order.status === 'CANCELLED' && (
        <p className="text-[16pt] font-bold">{t('order.slip.cancelled')}</p>
      )}
      <p>
        <Joined
          parts={[
            typeLabel(t, order),
            order.partnerName,
            order.priority === 'HIGH' && t('order.urgent'),
          ]}
        />
      </p>
      <p>{t('order.promisedFor', { time: formats.dateTime(order.promisedAt) })}</p>
      <TimeDoubt order={order} />
      {order.allergyNote && (
        <p className="border-2 border-black p-1 font-bold">
          {t('order.allergy', { note: order.allergyNote })}
        </p>
      )}
      <div className="grid gap-1 border-y border-black py-1.5">
        {[...order.items, ...order.removedItems].map((line) => (
          <LineText key={line.id} line={line} />
        ))}
      </div>
      {[order.notes, customer.name, customer.phone, address.text, address.instructions].map(
        (text, index) => text && <p key={index}>{text}</p>,
      )}
      <AmountDue order={order} />
    </div>
  );
}

export function PrintDialog({ order }: { order: OrderListDto }): ReactNode {
  const t = useTranslations('printing');
  const send = useActionMutation();
  const { slug } = useOrderStore();
  const printers = useApiQuery(api.printers.list, { slug }).data?.printers ?? [];
  const [paper, setPaper] = useState<Paper>({ paperMm: 80, isCopy: false });

  async function printOn({ id, name }: PrinterDto): Promise<void> {
    const request = requestTo(api.printers.print, { slug, id: order.id, body: { printerId: id } });
    if (!(await send(request))) return;
    toast(t('sent', { name }));
    closePrompt();
  }

  function printHere(mm: number): void {
    const printed = recall<string[]>(PRINTED_KEY) ?? [];
    flushSync(() => setPaper({ paperMm: mm, isCopy: printed.includes(order.id) }));
    remember(PRINTED_KEY, [...printed, order.id].slice(-MAX_REMEMBERED));
    print();
  }

  return (
    <Dialog title={t('title', { number: order.displayNumber })} onClose={closePrompt}>
      <DialogBody className="grid-cols-1 gap-2!">
        {printers.map((printer) => (
          <Button key={printer.id} icon={Printer} tone="tinted" onClick={() => printOn(printer)}>
            <bdi className="truncate">{printer.name}</bdi>
          </Button>
        ))}
        {PAPER_WIDTHS_MM.map((mm) => (
          <Button key={mm} onClick={() => printHere(mm)}>
            {t('here', { mm })}
          </Button>
        ))}
      </DialogBody>
      {createPortal(<PaperTicket order={order} {...paper} />, document.body)}
    </Dialog>
  );
}
