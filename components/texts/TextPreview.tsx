import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrdersState } from '@/contexts/OrdersContext';
import type { Language } from '@/lib/domain/languages';
import type { Occasion } from '@/lib/domain/texts/occasions';
import { sizeOfText } from '@/lib/domain/texts/segments';
import { fillWording } from '@/lib/domain/texts/wording';
import { wordingValues } from '@/lib/domain/texts/wording-values';
import { useCoarseNow } from '../ui/use-clock';

/** As long as a real one, so that the count of segments is right. */
const EXAMPLE_TOKEN = 'k3Vq8ZtR1mYb6LwN0cXs4HdJ7fGp2AeU';

interface Props {
  occasion: Occasion;
  language: Language;
  linkOrigin: string | null;
  wording: string;
}

export function TextPreview({ occasion, language, linkOrigin, wording }: Props): ReactNode {
  const t = useTranslations('texts');
  const location = useOrdersState((state) => state.location);
  const nowMs = useCoarseNow();
  const example = {
    displayNumber: '42',
    customerName: 'Ana',
    link: linkOrigin && `${linkOrigin}/t/${EXAMPLE_TOKEN}`,
    expectedMs: nowMs,
    isDayOnly: false,
  };
  const body = fillWording(
    wording,
    wordingValues(occasion, { ...location, language }, example, nowMs),
  );
  const { segments, costly } = sizeOfText(body);
  return (
    <figure className="grid min-w-0 content-start gap-1">
      <figcaption className="font-medium">
        {t('preview')}
        <span className="font-normal text-soft"> · {t('segments', { count: segments })}</span>
      </figcaption>
      <p
        dir="auto"
        className="rounded-2xl rounded-bl-sm bg-lane px-3.5 py-2.5 wrap-anywhere whitespace-pre-line"
      >
        {body}
      </p>
      {costly.length > 0 && (
        <p className="text-xs text-warn">
          {t('costly', { characters: costly.slice(0, 8).join(' ') })}
        </p>
      )}
    </figure>
  );
}
