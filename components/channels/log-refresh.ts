import { SECOND_MS } from '@/lib/domain/time';

/** No event announces a shop's message or a webhook's attempt, so their logs are polled. */
export const LOG_REFRESH_MS = 5 * SECOND_MS;
