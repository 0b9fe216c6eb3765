import type { RiderStop } from '@/lib/api/rider-page';
import { maxTipFor, usualDoorMethod, type DoorMethod } from '@/lib/domain/doorstep';
import { parseAmount } from '@/lib/domain/money';

export interface PaymentDraft {
  tipText: string;
  /** Set once the rider has chosen. */
  paidBy?: DoorMethod;
}

interface DoorPayment {
  /** 0 while what is typed has a fault. */
  tip: number;
  method: DoorMethod | null;
  fault: 'badTip' | 'hugeTip' | 'noMethod' | null;
}

export function readPayment(stop: RiderStop, { tipText, paidBy }: PaymentDraft): DoorPayment {
  const method = paidBy ?? usualDoorMethod(stop);
  const tip = tipText.trim() === '' ? 0 : parseAmount(tipText, stop.currency);
  if (tip === null || tip < 0) return { tip: 0, method, fault: 'badTip' };
  if (tip > maxTipFor(stop)) return { tip: 0, method, fault: 'hugeTip' };
  return { tip, method, fault: tip > 0 && !method ? 'noMethod' : null };
}
