import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import { api } from '@/lib/client/api';
import { isOnLocalNetwork, isOwnComputer } from '@/lib/domain/hosts';
import { SelectField } from './Field';
import { Skeleton, WarningNotice } from './Notice';
import { useApiQuery } from './use-api-query';

interface Props {
  /** A whole link, or a path on this server. */
  url: string;
  /** It will be opened away from the restaurant. */
  isForOutside?: boolean;
  children: (url: string) => ReactNode;
}

/**
 * Shows an address that is meant for another device. One that works only on this computer gives way
 * to the server's network address, if it knows one, and gets a warning either way.
 */
export function ReachableUrl({ url, isForOutside, children }: Props): ReactNode {
  const t = useTranslations('addresses');
  const { slug } = useOrderStore();
  const { data, problem } = useApiQuery(api.locations.addresses, { slug });
  const [picked, setPicked] = useState<string>();
  if (!data && !problem) return <Skeleton className="h-24" />;

  const given = new URL(
    url.startsWith('/') ? (data?.baseUrl ?? location.origin) + url : url,
    location.origin,
  );
  const host = given.hostname;
  if (!isOwnComputer(host) && !data?.containerHosts.includes(host)) {
    return (
      <>
        {children(given.href)}
        {isForOutside && isOnLocalNetwork(host) && <p className="text-soft">{t('wifiOnly')}</p>}
      </>
    );
  }

  const offers = data?.networkUrls ?? [];
  const origin = picked ?? offers[0];
  const advice = origin ? 'replaced' : data?.isLoopbackOnly ? 'loopbackOnly' : 'unknown';
  return (
    <>
      <WarningNotice>
        {t('unreachable', { host })} {t(advice)} {origin && isForOutside && t('wifiOnly')}
      </WarningNotice>
      {offers.length > 1 && (
        <SelectField
          label={t('pick')}
          value={origin}
          onChange={({ target }) => setPicked(target.value)}
        >
          {offers.map((offer) => (
            <option key={offer}>{offer}</option>
          ))}
        </SelectField>
      )}
      {children((origin ?? given.origin) + given.pathname + given.search)}
    </>
  );
}
