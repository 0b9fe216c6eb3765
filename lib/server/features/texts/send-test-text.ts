import { testOutcome, type TestOutcome } from '@/lib/api/texts';
import { testWording } from '@/lib/domain/texts/wording';
import type { Scope } from '../../platform/context';
import { notFound, type Outcome } from '../../platform/refusal';
import { changeTopic } from '../../platform/write/change-topic';
import { callProvider } from './call-provider';
import { askPermit, closePermit, type Permit } from './permit';
import { readTexting } from './texting';

export async function sendTestText(scope: Scope, phone: string): Outcome<TestOutcome> {
  // A repeat of the request gets no permit. It is given the stored reply, which cannot know more.
  const granted: { permit?: Permit } = {};
  const stored = await changeTopic<TestOutcome>(scope, 'texts', async (change) => {
    const texting = await readTexting(change);
    if (!texting) return notFound('provider of texts');
    const verdict = await askPermit(change, texting, phone);
    if ('status' in verdict) return verdict;
    granted.permit = verdict;
    return { status: 'unknown' };
  });
  const { permit } = granted;
  if (!permit) return stored;

  const body = testWording(permit.texting.language, scope.location.name);
  const answer = await callProvider(scope.app, permit.texting, { to: permit.to, body });
  await changeTopic({ ...scope, retry: undefined }, 'texts', (change) =>
    closePermit(change, permit, answer),
  );
  return testOutcome.parse(answer);
}
