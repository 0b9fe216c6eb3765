import Image from 'next/image';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { RiderPage, RiderStop } from '@/lib/api/rider-page';
import { api } from '@/lib/client/api';
import { urlOf } from '@/lib/client/api-request';
import type { Formats } from '@/lib/client/formats';

interface Props {
  stop: RiderStop;
  page: RiderPage;
  token: string;
  formats: Formats;
}

/** A delivered stop on the rider's page, with what the restaurant has on record of its doorstep. */
export function DeliveredStop({ stop, page, token, formats }: Props): ReactNode {
  const t = useTranslations('rider');
  const proof = page.proofs.find(({ orderId }) => orderId === stop.id);
  const facts = [
    proof?.isLeftAtDoor && t('leftAtDoor'),
    proof?.tip && t('door.tipped', { amount: formats.money(proof.tip, stop.currency) }),
    proof?.photoState === 'missing' && t('door.missing'),
  ];
  const photoUrl = urlOf(api.proof.riderPhoto, { token, id: stop.id });
  return (
    <>
      {proof?.photoState === 'stored' && (
        <a href={photoUrl} target="_blank" rel="noreferrer" className="shrink-0">
          <Image
            unoptimized
            width={44}
            height={44}
            src={photoUrl}
            alt={t('door.photo')}
            className="size-11 rounded-lg object-cover"
          />
        </a>
      )}
      <p className="min-w-0 flex-1 text-soft">
        <span>{t('done', { number: stop.displayNumber })}</span>
        <span className="block text-sm" suppressHydrationWarning>
          {facts.filter(Boolean).join(' · ')}
        </span>
      </p>
    </>
  );
}
