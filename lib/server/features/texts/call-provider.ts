import { z } from 'zod';
import type { TestOutcome, TextAccount } from '@/lib/api/texts';
import type { App } from '../../platform/context';
import { messageOf } from '../../platform/startup-error';
import { callOutside, type OutsideReply } from '../../platform/outside/call-outside';
import { tryUnseal } from '../../platform/secrets';
import type { Message, Provider, ProviderError } from './provider';
import { smsGateway } from './sms-gateway';
import type { Texting } from './texting';
import { twilio } from './twilio';

const MAX_DETAIL_LENGTH = 300;

export interface Answer extends TestOutcome {
  /** Set only if it is certain that nothing was sent, and another try may do better. */
  retryAfterMs?: number;
}

const replyShape = z.object({
  code: z.int().optional().catch(undefined),
  message: z.string().optional().catch(undefined),
});

export function providerOf(account: TextAccount): Provider {
  return account.provider === 'twilio' ? twilio(account) : smsGateway(account);
}

function parseReply(body: string): ProviderError | null {
  try {
    return replyShape.parse(JSON.parse(body));
  } catch {
    return null;
  }
}

function readAnswer(
  provider: Provider,
  { isOk, status, body, retryAfterMs }: OutsideReply,
): Answer {
  const reply = parseReply(body);
  // A page that is not JSON comes from something else at that address, such as a proxy.
  if (isOk && reply) return { status: 'sent' };
  const said = {
    code: String(reply?.code ?? `HTTP ${status}`),
    detail: reply?.message?.slice(0, MAX_DETAIL_LENGTH),
  };
  if (status === 429) return { status: 'failed', reason: 'unreachable', retryAfterMs, ...said };
  const reason = provider.reasonFor(reply ?? {});
  if (reason) return { status: 'failed', reason, ...said };
  // A server may fail after it has queued the text.
  if (isOk || status >= 500) return { status: 'unknown', ...said };
  return { status: 'failed', reason: status === 401 ? 'credentials' : 'refused', ...said };
}

export async function callProvider(app: App, texting: Texting, message: Message): Promise<Answer> {
  const secret = tryUnseal(app.secret, texting.sealedSecret);
  if (secret === null) return { status: 'failed', reason: 'credentials', code: 'APP_SECRET' };
  const provider = providerOf(texting.account);
  let hasConnected = false;
  try {
    const reply = await callOutside(app, provider.requestFor(secret, message), {
      onConnect: () => (hasConnected = true),
    });
    return readAnswer(provider, reply);
  } catch (error) {
    const detail = messageOf(error);
    return hasConnected
      ? { status: 'unknown', detail }
      : { status: 'failed', reason: 'unreachable', retryAfterMs: 0, detail };
  }
}
