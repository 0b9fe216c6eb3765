import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { TestOutcome } from '@/lib/api/texts';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { Button } from '../ui/Button';
import { Dialog, DialogBody, DialogFooter } from '../ui/Dialog';
import { Field } from '../ui/Field';
import { withValues } from '../ui/form-values';
import { ErrorNotice } from '../ui/Notice';
import { ProblemNotice } from '../ui/ProblemNotice';
import { useFormMutation } from '../ui/use-form-mutation';
import { useOutcomeText } from './use-outcome-text';

export function TestDialog({ onClose }: { onClose: () => void }): ReactNode {
  const t = useTranslations('texts');
  const outcomeText = useOutcomeText();
  const { slug } = useOrderStore();
  const { isBusy, problem, send } = useFormMutation();
  const [outcome, setOutcome] = useState<TestOutcome>();

  const submit = withValues(async ({ number = '' }) => {
    setOutcome(undefined);
    const reply = await send(requestTo(api.texts.test, { slug, body: { number } }));
    if (reply?.ok) setOutcome(reply.data);
  });

  return (
    <Dialog title={t('test')} onClose={onClose}>
      <form className="contents" onSubmit={submit}>
        <DialogBody>
          <Field label={t('testNumber')} name="number" type="tel" required data-autofocus />
          <ProblemNotice problem={problem} />
          {outcome?.status === 'sent' && (
            <p role="status" className="font-medium text-good">
              {t('testSent')}
            </p>
          )}
          {outcome && outcome.status !== 'sent' && (
            <ErrorNotice>
              {t('testOutcome', { outcome: outcomeText(outcome) })}
              <p className="font-normal wrap-anywhere">{outcome.detail}</p>
            </ErrorNotice>
          )}
        </DialogBody>
        <DialogFooter>
          <Button type="submit" tone="primary" aria-busy={isBusy}>
            {t('send')}
          </Button>
        </DialogFooter>
      </form>
    </Dialog>
  );
}
