import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { ChannelDto } from '@/lib/api/channels';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { Button } from '../ui/Button';
import { Loaded } from '../ui/Loaded';
import { ErrorNotice } from '../ui/Notice';
import { ProblemNotice } from '../ui/ProblemNotice';
import { useApiQuery } from '../ui/use-api-query';
import { useFormMutation } from '../ui/use-form-mutation';
import { useFormats } from '../ui/use-formats';
import { LOG_REFRESH_MS } from './log-refresh';
import { ChannelSection } from './ChannelSection';

export function Deliveries({ channel }: { channel: ChannelDto }): ReactNode {
  const t = useTranslations();
  const formats = useFormats();
  const { slug } = useOrderStore();
  const { problem, send } = useFormMutation();
  const list = useApiQuery(
    api.channels.deliveries,
    { slug, id: channel.id },
    { refetchEveryMs: LOG_REFRESH_MS },
  );

  const { pollFinding: found } = channel;
  const pollError = found ? t(`channels.findings.${found.code}`, found) : channel.pollError;

  async function retry(id: string): Promise<void> {
    const reply = await send(requestTo(api.channels.retry, { slug, id }));
    if (reply?.ok) toast(t(`channels.status.${reply.data.status}`));
    list.reload();
  }

  return (
    <ChannelSection title={t('channels.deliveries')}>
      <ErrorNotice>
        {channel.rejectedAt &&
          t('channels.rejected', { time: formats.dateTime(channel.rejectedAt) })}
      </ErrorNotice>
      <ErrorNotice>{pollError && t('channels.pollError', { error: pollError })}</ErrorNotice>
      <ProblemNotice problem={problem} />
      <Loaded query={list}>
        {({ deliveries }) => (
          <ul className="divide-y">
            {deliveries.length === 0 && <li className="text-soft">{t('channels.noDeliveries')}</li>}
            {deliveries.map(({ id, at, status, externalId, note, body }) => (
              <li key={id} className="grid grid-cols-1 justify-items-start gap-2 py-2">
                <p className="flex flex-wrap gap-x-3">
                  <span className="text-soft tabular-nums">{formats.dateTime(at)}</span>
                  <b className={status === 'failed' ? 'text-danger' : 'font-medium'}>
                    {t(`channels.status.${status}`)}
                  </b>
                  {externalId && t('order.title', { number: externalId })}
                </p>
                {status === 'too_old' && (
                  <Button onClick={() => retry(id)}>{t('channels.takeIn')}</Button>
                )}
                {body !== null && (
                  <>
                    <p className="whitespace-pre-line text-soft">{note}</p>
                    <pre
                      tabIndex={0}
                      className="max-h-40 w-full overflow-auto rounded-lg bg-lane p-3 text-xs whitespace-pre-wrap"
                    >
                      {body}
                    </pre>
                    <Button onClick={() => retry(id)}>{t('common.tryAgain')}</Button>
                  </>
                )}
              </li>
            ))}
          </ul>
        )}
      </Loaded>
    </ChannelSection>
  );
}
