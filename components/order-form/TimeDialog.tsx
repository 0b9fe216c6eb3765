import { CalendarOff, Clock } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useOrdersState } from '@/contexts/OrdersContext';
import { addDays, fromWallClock, toWallClock } from '@/lib/domain/business-day';
import { slotsOn } from '@/lib/domain/opening-hours';
import { MINUTE_MS } from '@/lib/domain/time';
import { Button } from '../ui/Button';
import { Dialog, DialogBody } from '../ui/Dialog';
import { Field } from '../ui/Field';
import { withValues } from '../ui/form-values';
import { EmptyNotice } from '../ui/Notice';
import { useCoarseNow } from '../ui/use-clock';
import { useFormats } from '../ui/use-formats';
import type { FormState } from './form-state';
import { PickButton } from './PickButton';

const DAYS_OFFERED = 7;

interface Props {
  form: FormState;
  soonestMs: number;
}

/** The time to tell the caller. */
export function TimeButton({
  form,
  soonestMs,
  onClick,
}: Props & { onClick: () => void }): ReactNode {
  const t = useTranslations('orderForm');
  const formats = useFormats();
  const nowMs = useCoarseNow();
  const { promisedAt } = form.draft;
  const { timeZone } = form.ordering;
  const promisedMs = promisedAt ? +fromWallClock(promisedAt, timeZone) : soonestMs;
  const time = formats.timeFrom(nowMs, promisedMs);
  return (
    <Button icon={Clock} className="tabular-nums" onClick={onClick}>
      <span className="sr-only">{t('changeTime')} </span>
      {promisedAt
        ? time
        : t('inMinutes', { minutes: Math.round((soonestMs - nowMs) / MINUTE_MS), time })}
    </Button>
  );
}

export function TimeDialog({
  form,
  soonestMs,
  onClose,
}: Props & { onClose: () => void }): ReactNode {
  const t = useTranslations('orderForm');
  const formats = useFormats();
  const location = useOrdersState((state) => state.location);
  const { draft, original, set } = form;
  const wallClockOf = (ms: number): string => toWallClock(ms, location.timeZone);
  const today = wallClockOf(useCoarseNow()).slice(0, 10);
  const days = Array.from({ length: DAYS_OFFERED }, (_, index) => addDays(today, index));
  const [day, setDay] = useState(days.find((each) => draft.promisedAt.startsWith(each)) ?? today);
  // After midnight, last night's hours may still be running.
  const openDays = day === today ? [addDays(today, -1), today] : [day];
  const slots = [...new Set(openDays.flatMap((each) => slotsOn(each, location, soonestMs)))];
  const dayLabel = (each: string, index: number): string =>
    [t('today'), t('tomorrow')][index] ??
    formats.date(+fromWallClock(`${each}T12:00`, location.timeZone));

  function choose(promisedAt: string): void {
    set({ promisedAt });
    onClose();
  }

  return (
    <Dialog isWide title={t('when')} onClose={onClose}>
      <DialogBody className="h-[34rem] content-start">
        <PickButton
          data-autofocus
          isPicked={!draft.promisedAt}
          detail={formats.time(soonestMs)}
          onClick={() => choose(original ? wallClockOf(soonestMs) : '')}
        >
          {t('soonest')}
        </PickButton>
        <div role="group" aria-label={t('day')} className="flex flex-wrap gap-1.5">
          {days.map((each, index) => (
            <PickButton key={each} isPicked={each === day} onClick={() => setDay(each)}>
              {dayLabel(each, index)}
            </PickButton>
          ))}
        </div>
        {slots.length === 0 && <EmptyNotice icon={CalendarOff}>{t('closed')}</EmptyNotice>}
        <div
          role="group"
          aria-label={t('slot')}
          className="grid grid-cols-[repeat(auto-fill,minmax(6rem,1fr))] gap-1.5"
        >
          {slots.map((slotMs) => (
            <PickButton
              key={slotMs}
              className="justify-center px-1! tabular-nums"
              isPicked={wallClockOf(slotMs) === draft.promisedAt}
              onClick={() => choose(wallClockOf(slotMs))}
            >
              {formats.time(slotMs)}
            </PickButton>
          ))}
        </div>
        <form
          className="flex items-end gap-2"
          onSubmit={withValues(({ time = '' }) => choose(time))}
        >
          <Field
            label={t('promisedAt')}
            name="time"
            type="datetime-local"
            required
            min="2000-01-01T00:00"
            max="2099-12-31T00:00"
            defaultValue={draft.promisedAt}
          />
          <Button type="submit">{t('useTime')}</Button>
        </form>
      </DialogBody>
    </Dialog>
  );
}
