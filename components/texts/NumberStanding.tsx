import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { Button } from '../ui/Button';
import { useActionMutation } from '../ui/use-action-mutation';
import { useApiQuery } from '../ui/use-api-query';

interface Props {
  number: string;
  /** Otherwise it is not shown while texts are off. */
  isAlwaysShown?: boolean;
}

/** Whether a number gets texts, and the way to stop or allow them. */
export function NumberStanding({ number, isAlwaysShown }: Props): ReactNode {
  const t = useTranslations('texts');
  const send = useActionMutation();
  const { slug } = useOrderStore();
  const refetchOn = useOrdersState(({ revisions }) => revisions.texts ?? revisions.all);
  const { data, isOutdated } = useApiQuery(
    api.texts.checkNumber,
    { slug, query: { number } },
    { refetchOn },
  );
  if (!data || isOutdated || !(data.areTextsOn || isAlwaysShown)) return null;

  const { obstacle, isBlocked } = data;
  const body = { number, isOptedOut: !isBlocked };
  return (
    <div className="flex flex-wrap items-center justify-between gap-x-3 gap-y-1">
      <p className="text-soft">
        {obstacle ? t('getsNone', { reason: t(`reasons.${obstacle}`) }) : t('getsTexts')}
      </p>
      {(isBlocked || obstacle === null || obstacle === 'country') && (
        <Button onClick={() => send(requestTo(api.texts.setOptOut, { slug, body }))}>
          {t(isBlocked ? 'allow' : 'stop')}
        </Button>
      )}
    </div>
  );
}
