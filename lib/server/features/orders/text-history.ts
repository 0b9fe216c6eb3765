import type { HistoryEntryDto } from '@/lib/api/order';
import type { TextDto } from '@/lib/api/texts';
import { OCCASIONS, type Occasion } from '@/lib/domain/texts/occasions';
import type { Order, Text, Tx } from '../../platform/db/client';

function entryOf({ at, occasion, status, reason, code, body }: Text): HistoryEntryDto {
  const text = {
    occasion,
    status,
    reason: reason ?? undefined,
    code: code ?? undefined,
    body: body ?? undefined,
  };
  return { at: at.toISOString(), actor: 'Ticketrail', type: 'text', text: text as TextDto };
}

/** Texts are stored apart from the history, so that sending one is no change to the order. */
export async function withTexts(
  db: Tx,
  { id }: Order,
  history: HistoryEntryDto[],
): Promise<HistoryEntryDto[]> {
  const texts = await db.text.findMany({
    where: { orderId: id, status: { notIn: ['waiting', 'sending'] } },
  });
  const turnOf = ({ occasion }: Text): number => OCCASIONS.indexOf(occasion as Occasion);
  const merged = [...history];
  for (const text of texts.sort((a, b) => turnOf(a) - turnOf(b)).map(entryOf)) {
    merged.splice(merged.findLastIndex(({ at }) => at <= text.at) + 1, 0, text);
  }
  return merged;
}
