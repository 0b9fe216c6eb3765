import { CopyCheck, Plus, X } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { MAX_OPENINGS } from '@/lib/api/limits';
import type { Opening } from '@/lib/domain/opening-hours';
import { DAY_MS } from '@/lib/domain/time';
import { Button, IconButton } from '../ui/Button';

export type Stretch = Omit<Opening, 'weekday'>;

const MAX_STRETCHES = MAX_OPENINGS / 7;
const A_MONDAY_MS = Date.UTC(2026, 0, 5);

/** A likely day, then a likely evening after a lunch. Beyond that there is no guessing. */
function suggestedAfter(last: Stretch | undefined): Stretch {
  if (!last) return { opens: '12:00', closes: '22:00' };
  const isLunch = last.opens < last.closes && last.closes < '19:00';
  return isLunch ? { opens: '19:00', closes: '23:00' } : { opens: '', closes: '' };
}

interface Props {
  /** Monday is 0. */
  weekday: number;
  stretches: Stretch[];
  /** No day has hours. */
  isAlwaysOpen: boolean;
  onChange: (stretches: Stretch[]) => void;
  onCopy: () => void;
}

export function DayHours({ weekday, stretches, isAlwaysOpen, onChange, onCopy }: Props): ReactNode {
  const t = useTranslations('hours');
  const day = new Date(A_MONDAY_MS + weekday * DAY_MS).toLocaleDateString(useLocale(), {
    weekday: 'long',
    timeZone: 'UTC',
  });
  return (
    <div role="group" aria-label={day} className="flex flex-wrap items-start gap-x-2 py-1.5">
      <p className="w-24 py-3 font-semibold first-letter:uppercase max-lg:flex-1">{day}</p>
      <div className="grid gap-1.5 max-lg:order-last max-lg:w-full lg:flex-1">
        {stretches.length === 0 && (
          <p className="text-soft lg:py-3">{t(isAlwaysOpen ? 'allDay' : 'closed')}</p>
        )}
        {stretches.map((stretch, index) => (
          <div key={index} className="flex flex-wrap items-center gap-x-1.5">
            {(['opens', 'closes'] as const).map((end) => (
              <input
                key={end}
                type="time"
                required
                aria-label={t(end)}
                className="control w-32! px-2! tabular-nums"
                value={stretch[end]}
                onChange={({ target }) =>
                  onChange(stretches.with(index, { ...stretch, [end]: target.value }))
                }
              />
            ))}
            <IconButton
              label={t('remove')}
              icon={X}
              onClick={() => onChange(stretches.toSpliced(index, 1))}
            />
            {stretch.closes !== '' && stretch.closes <= stretch.opens && (
              <p className="text-xs text-soft">
                {t(stretch.closes === stretch.opens ? 'roundTheClock' : 'nextDay')}
              </p>
            )}
          </div>
        ))}
      </div>
      {stretches.length > 0 && (
        <Button tone="quiet" className="px-2!" onClick={onCopy}>
          <CopyCheck className="max-sm:hidden" />
          {t('copy')}
        </Button>
      )}
      <IconButton
        label={t('add')}
        icon={Plus}
        tone="plain"
        className="max-lg:mb-1.5"
        disabled={stretches.length >= MAX_STRETCHES}
        onClick={() => onChange([...stretches, suggestedAfter(stretches.at(-1))])}
      />
    </div>
  );
}
