import { ReceiptText } from 'lucide-react';
import { useTranslations } from 'next-intl';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { usePagePath } from '../shell/screens';
import { buttonClass, type Tone } from '../ui/Button';

/** Without a day, it leads to today's. */
export function EndOfDayLink({ day, tone }: { day?: string; tone?: Tone }): ReactNode {
  const t = useTranslations('endOfDay');
  const path = usePagePath('reports/day');
  return (
    <Link href={day ? `${path}?day=${day}` : path} prefetch={false} className={buttonClass(tone)}>
      <ReceiptText />
      {t('title')}
    </Link>
  );
}
