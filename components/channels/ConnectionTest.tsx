import { CircleAlert, CircleCheck, PlugZap } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { ConnectionTest as Result } from '@/lib/api/channel-checks';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { Button } from '../ui/Button';
import { ProblemNotice } from '../ui/ProblemNotice';
import { useFormMutation } from '../ui/use-form-mutation';
import { ChannelSection } from './ChannelSection';

export function ConnectionTest({ id }: { id: string }): ReactNode {
  const t = useTranslations('channels');
  const { slug } = useOrderStore();
  const { isBusy, problem, send } = useFormMutation();
  const [findings, setFindings] = useState<Result['findings']>([]);

  async function test(): Promise<void> {
    setFindings([]);
    const reply = await send(requestTo(api.channels.test, { slug, id }));
    if (reply?.ok) setFindings(reply.data.findings);
  }

  return (
    <ChannelSection>
      <p className="flex flex-wrap items-center gap-3 text-soft">
        <Button tone="tinted" icon={PlugZap} aria-busy={isBusy} onClick={test}>
          {t('test')}
        </Button>
        {t('testHint')}
      </p>
      <ProblemNotice problem={problem} />
      <ul aria-live="polite" className="grid gap-2">
        {findings.map(({ code, detail, isGood }, index) => (
          <li key={index} className="flex gap-2">
            {isGood ? (
              <CircleCheck className="mt-0.5 text-good" />
            ) : (
              <CircleAlert className="mt-0.5 text-danger" />
            )}
            <span className="min-w-0">{t(`findings.${code}`, { detail })}</span>
          </li>
        ))}
      </ul>
    </ChannelSection>
  );
}
