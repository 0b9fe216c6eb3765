import { FlaskConical } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { pickLanguage } from '@/lib/domain/languages';
import { Button } from '../ui/Button';
import { ProblemNotice } from '../ui/ProblemNotice';
import { useFormMutation } from '../ui/use-form-mutation';
import { SettingsHeading } from './SettingsParts';

export function AddSample(): ReactNode {
  const t = useTranslations('sample');
  const router = useRouter();
  const language = pickLanguage([useLocale()]);
  const { isBusy, problem, send } = useFormMutation();

  async function add(): Promise<void> {
    const reply = await send(requestTo(api.locations.addSample, { body: { language } }));
    if (reply?.ok) router.push(`/l/${reply.data.slug}/board`);
  }

  return (
    <>
      <SettingsHeading level="h2" title={t('title')} lead={t('addHelp')}>
        <Button icon={FlaskConical} aria-busy={isBusy} onClick={add}>
          {t(isBusy ? 'adding' : 'add')}
        </Button>
      </SettingsHeading>
      <ProblemNotice problem={problem} />
    </>
  );
}
