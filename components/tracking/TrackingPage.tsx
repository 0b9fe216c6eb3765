'use client';

import { Phone } from 'lucide-react';
import type { Locale } from 'next-intl';
import { lazy, Suspense, useEffect, useState, type ComponentType, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Tracking } from '@/lib/api/tracking';
import type { ApiRequest } from '@/lib/client/api-request';
import { formatsFor } from '@/lib/client/formats';
import { telephoneUrl } from '@/lib/client/phone-links';
import { Poller } from '@/lib/client/poller';
import { EntryPage } from '../entry/EntryPage';
import { buttonClass } from '../ui/Button';
import { ConnectionStatus } from '../ui/ConnectionStatus';
import { useInBrowser } from '../ui/use-in-browser';
import { CustomerBill } from './CustomerBill';
import { headlineOf } from './headline';
import { Progress } from './Progress';
import type { MapMessages } from './TrackingMap';
import { fill, type Words } from './words';

/** Fetches a part only once it is shown. If that fails, the rest of the page must still work. */
function late<Props>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  return lazy(async () => ({ default: await load().catch(() => () => null) }));
}

const LateMap = late(async () => (await import('./TrackingMap')).TrackingMap);
const LatePhoto = late(async () => (await import('./DoorPhoto')).DoorPhoto);

interface Props {
  read: ApiRequest<Tracking>;
  photoUrl: string;
  initial: Tracking;
  language: Locale;
  country: string | null;
  words: Words;
  messages: MapMessages;
}

export function TrackingPage(props: Props): ReactNode {
  const { read, photoUrl, initial, language, country, words, messages } = props;
  const [poller] = useState(() => new Poller(read, initial));
  useEffect(() => poller.start(), [poller]);
  const polled = useStore(poller.state);
  const { data: order, isGone } = polled;
  const isInBrowser = useInBrowser();
  if (isGone) return <EntryPage title={words.gone} />;

  const { name, phone, timeZone } = order.restaurant;
  const formats = formatsFor(language, { country, timeZone });
  const { title, time, notes } = headlineOf(words, formats, order);
  const isOnCourse =
    order.status !== 'CANCELLED' && [null, 'TRYING_AGAIN'].includes(order.failedDelivery);
  return (
    <main className="mx-auto grid max-w-lg grid-cols-1 gap-4 p-4 text-base">
      <title>{`${title} · ${name}`}</title>
      <ConnectionStatus
        polled={polled}
        warning={fill(messages.common.noSignal, { time: formats.time(order.serverTime) })}
      >
        <bdi>{name}</bdi> · {fill(words.order, { number: order.displayNumber })}
      </ConnectionStatus>
      <div aria-live="polite" className="grid gap-1">
        <h1 className="text-3xl font-bold">{title}</h1>
        {time && (
          <p className="text-xl font-medium" suppressHydrationWarning>
            {time}
          </p>
        )}
        {notes.map((note, index) => (
          <p key={index} className="text-soft" suppressHydrationWarning>
            {note}
          </p>
        ))}
      </div>
      {phone && (
        <a
          href={telephoneUrl(phone)}
          className={`${buttonClass(isOnCourse ? 'plain' : 'primary')} min-h-13 flex-wrap gap-y-0 py-1`}
        >
          <Phone />
          {words.call} <bdi className="font-normal whitespace-normal tabular-nums">{phone}</bdi>
        </a>
      )}
      {order.position && isInBrowser && (
        <Suspense fallback={<div className="h-72 rounded-xl border bg-lane" />}>
          <LateMap order={order} language={language} messages={messages} />
        </Suspense>
      )}
      {order.hasPhoto && isInBrowser && (
        <Suspense>
          <LatePhoto url={photoUrl} label={words.photo} />
        </Suspense>
      )}
      <CustomerBill order={order} words={words} formats={formats} />
      {isOnCourse && <Progress order={order} words={words} />}
    </main>
  );
}
