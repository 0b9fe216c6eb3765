import { z } from 'zod';

export const BACKUP_NOTICE_KINDS = [
  'backup_failed',
  'backup_overdue',
  'backup_not_copied',
] as const;

export const NOTICE_KINDS = [
  ...BACKUP_NOTICE_KINDS,
  'print_failed',
  'test_print_failed',
  'delivery_unreadable',
  'poll_failed',
  'channel_not_told',
  'cancel_by_phone',
  'proof_missing',
  'tip_refused',
  'rider_delivered',
  'rider_did_not_deliver',
  'rider_saw_other_payment',
  'check_prices',
  'changed_too_late',
  'id_reused',
  'refund_in_shop',
  'cancelled_too_late',
  'reopened_in_shop',
  'awaiting_payment',
  'old_order',
  'webhook_missing',
  'webhook_off',
  'text_failed',
  'text_unknown',
  'text_outdated',
  'texts_failing',
  'texts_capped',
] as const;

export const noticeDto = z.object({
  id: z.string(),
  kind: z.enum(NOTICE_KINDS),
  subject: z
    .string()
    .describe('The name of the printer, channel, webhook or rider, or the new currency.'),
  orderNumber: z.string().nullable(),
  canRetry: z.boolean(),
});
export type NoticeDto = z.infer<typeof noticeDto>;

export const noticeList = z.object({ notices: z.array(noticeDto) });
