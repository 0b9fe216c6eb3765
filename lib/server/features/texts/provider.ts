import type { TextOutcome } from '@/lib/api/texts';
import type { OutsideRequest } from '../../platform/outside/call-outside';

export interface Message {
  /** In E.164. */
  to: string;
  body: string;
}

/** The fields of an error reply that either provider may give. */
export interface ProviderError {
  code?: number;
  message?: string;
}

/** One account at a provider. It knows the provider's words, and calls nothing. */
export interface Provider {
  name: string;
  requestFor: (secret: string, message: Message) => OutsideRequest;
  /** Given only for an error which says for certain that nothing was sent, and why. */
  reasonFor: (error: ProviderError) => TextOutcome['reason'];
}

export function basicAuthorization(user: string, password: string): string {
  return `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;
}
