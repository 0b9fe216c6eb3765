import type { ChangeEvent } from 'react';
import type { Draft } from '@/lib/client/order-draft';
import type { Bill } from '@/lib/domain/order-total';
import type { Price } from '@/lib/domain/price-order';
import type { Ordering } from './use-ordering';

export type ChangeDraft = (update: (draft: Draft) => Draft) => void;

export type TextField = {
  [Name in keyof Draft]-?: Draft[Name] extends string ? Name : never;
}[keyof Draft];

/** What each part of the order screen is given. */
export interface FormState {
  draft: Draft;
  /** The order before this edit. A new order has none. */
  original?: Draft;
  ordering: Ordering;
  price: Price & Bill;
  /** The same function at every render. */
  change: ChangeDraft;
  set: (fields: Partial<Draft>) => void;
  /** The props that tie a field to the draft. */
  bind: (name: TextField) => {
    label: string;
    value: string;
    onChange: (event: ChangeEvent<{ value: string } & Element>) => void;
  };
}
