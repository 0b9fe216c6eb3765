import { useTranslations } from 'next-intl';
import type { TextOutcome } from '@/lib/api/texts';

/** What became of a text and why, as a phrase that starts in lower case. */
export function useOutcomeText(): (outcome: TextOutcome) => string {
  const t = useTranslations('texts');
  return ({ status, reason, code }) => {
    const why = reason ? `: ${t(`reasons.${reason}`)}` : '';
    return t(`statuses.${status}`) + why + (code ? ` (${code})` : '');
  };
}
