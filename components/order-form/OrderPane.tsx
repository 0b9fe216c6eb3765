import { ReceiptText } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, useRef, type ReactNode } from 'react';
import { AllergyNote } from '../order/OrderLines';
import { EmptyNotice } from '../ui/Notice';
import { ChargesEditor } from './ChargesEditor';
import type { FormState } from './form-state';
import { OrderLine } from './OrderLine';
import { PaymentFields } from './PaymentFields';

export function OrderPane({ form, total }: { form: FormState; total: number }): ReactNode {
  const t = useTranslations('orderForm');
  const { draft, ordering, original, change } = form;
  const { lines, allergyNote, choosing } = draft;
  const pane = useRef<HTMLDivElement>(null);
  const list = useRef<HTMLUListElement>(null);
  const shown = useRef(lines.length);

  // scrollIntoView would also slide a narrow screen away from the menu.
  useEffect(() => {
    const isAdded = lines.length > shown.current;
    shown.current = lines.length;
    if (!isAdded || !pane.current || !list.current) return;
    const hidden =
      list.current.getBoundingClientRect().bottom - pane.current.getBoundingClientRect().bottom;
    if (hidden > 0) pane.current.scrollBy({ top: hidden });
  }, [lines.length]);

  return (
    <div ref={pane} className="flex flex-1 flex-col gap-3 overflow-y-auto p-4 pt-3">
      <AllergyNote note={allergyNote.trim()} />
      {lines.length === 0 && <EmptyNotice icon={ReceiptText}>{t('noLines')}</EmptyNotice>}
      <ul ref={list} className="-mx-2 mb-auto divide-y">
        {lines.map((line) => (
          <OrderLine
            key={line.id}
            {...{ line, ordering, original, change }}
            isOpen={choosing?.id === line.id}
          />
        ))}
      </ul>
      <ChargesEditor form={form} total={total} />
      <PaymentFields form={form} total={total} />
    </div>
  );
}
