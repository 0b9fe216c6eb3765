import { nanoid } from 'nanoid';
import { useTranslations } from 'next-intl';
import { useCallback, useEffect, useState } from 'react';
import { toast } from 'sonner';
import { useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import { forgetDraft, keepDraft, recallDraft, type KeptDraft } from '@/lib/client/kept-draft';
import { draftOf, hasAmounts, isStarted } from '@/lib/client/order-draft';
import type { ParkedDraft } from '@/lib/client/parked-drafts';
import { serverNow } from '@/lib/client/server-clock';
import type { ChangeDraft } from './form-state';
import { useParked } from './use-parked';

interface Drafts {
  kept: KeptDraft;
  currency: string;
  parked: ParkedDraft[];
  change: ChangeDraft;
  markUnanswered: (request: string) => void;
  /** Parks the draft in hand, and takes up a parked one or a blank. False if it could not be kept. */
  park: (next?: ParkedDraft) => boolean;
  clear: () => void;
  forget: () => void;
}

/** The new order in hand and those that are parked, all kept on the device. */
export function useKeptDraft(): Drafts {
  const t = useTranslations();
  const { viewerId } = useOrderStore();
  const location = useOrdersState((state) => state.location);
  const [, parking] = useParked();
  const blank = (): KeptDraft => ({
    externalId: nanoid(),
    draft: { ...draftOf(null, location), partnerName: t('orderForm.byPhone') },
  });
  const [kept, setKept] = useState(() => recallDraft(viewerId, location.id) ?? blank());
  useEffect(() => keepDraft(viewerId, location.id, kept), [viewerId, location.id, kept]);

  // Amounts stay in the currency in which they were typed, even if the location's changes.
  const currency = (hasAmounts(kept.draft) && kept.currency) || location.currency;
  const change = useCallback<ChangeDraft>(
    (update) =>
      setKept((current) => {
        const draft = update(current.draft);
        return draft === current.draft ? current : { ...current, currency, draft };
      }),
    [currency],
  );

  function park(next?: ParkedDraft): boolean {
    if (isStarted(kept.draft) && !parking.park({ ...kept, parkedAtMs: serverNow() })) {
      toast.error(t('orderForm.cannotPark'));
      return false;
    }
    setKept(next ?? blank());
    if (next) parking.remove(next.externalId);
    return true;
  }

  function clear(): void {
    setKept(blank());
    // Another order may be in hand by the time of the undo, so this one comes back as parked.
    const onClick = (): void => void parking.park({ ...kept, parkedAtMs: serverNow() });
    if (isStarted(kept.draft))
      toast(t('orderForm.cleared'), { action: { label: t('orderForm.parkInstead'), onClick } });
  }

  return {
    ...{ kept, currency, change, park, clear },
    parked: parking.list(),
    markUnanswered: (unanswered) => setKept((current) => ({ unanswered, ...current })),
    forget: () => forgetDraft(viewerId, location.id),
  };
}
