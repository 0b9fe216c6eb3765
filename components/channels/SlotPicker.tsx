import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { toast } from 'sonner';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { SlotPreview } from '@/lib/api/channel-checks';
import type { ChannelDto, SlotFields } from '@/lib/api/channels';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { Button } from '../ui/Button';
import { SelectField } from '../ui/Field';
import { Loaded } from '../ui/Loaded';
import { ProblemNotice } from '../ui/ProblemNotice';
import { useApiQuery } from '../ui/use-api-query';
import { useFormMutation } from '../ui/use-form-mutation';
import { useFormats } from '../ui/use-formats';
import { Joined } from '../ui/UserText';
import { ChannelSection } from './ChannelSection';
import { LOG_REFRESH_MS } from './log-refresh';

type PreviewedOrder = SlotPreview['orders'][number];

function Result({ order }: { order: PreviewedOrder }): ReactNode {
  const t = useTranslations();
  const formats = useFormats();
  const { number, type, promisedAt, isDayOnly, unusedDate } = order;
  const when = promisedAt && (isDayOnly ? formats.date : formats.dateTime)(promisedAt);
  return (
    <li>
      <Joined
        parts={[
          t('order.title', { number }),
          t(`order.type.${type}`),
          when ?? t('channels.slots.asap'),
          isDayOnly && t('order.noTimeChosen'),
        ]}
      />
      {unusedDate && (
        <p className="text-warn">
          <Joined parts={[t('order.checkTime'), unusedDate]} />
        </p>
      )}
    </li>
  );
}

/** Each key that the orders have or that is picked, with an example of its value. */
function examplesIn(orders: PreviewedOrder[], picked?: string): [string, string][] {
  const fields = orders.flatMap((order) => order.fields).reverse();
  const examples = new Map(fields.map(({ key, value }) => [key, `${key}: ${value}`]));
  if (picked && !examples.has(picked)) examples.set(picked, picked);
  return [...examples].sort();
}

interface Props {
  channel: ChannelDto;
  onSaved: () => void;
}

/** Lets the owner say which fields hold an order's day and time, and see the result before saving. */
export function SlotPicker({ channel: { id, slotFields }, onSaved }: Props): ReactNode {
  const t = useTranslations('channels.slots');
  const common = useTranslations('common');
  const { slug } = useOrderStore();
  const { isBusy, problem, send } = useFormMutation();
  const [picked, setPicked] = useState<SlotFields>({ dateOrder: 'dmy', ...slotFields });
  const preview = useApiQuery(
    api.channels.previewSlots,
    { slug, id, query: picked },
    { refetchEveryMs: LOG_REFRESH_MS },
  );

  async function save(): Promise<void> {
    if (!(await send(requestTo(api.channels.edit, { slug, id, body: { slotFields: picked } })))?.ok)
      return;
    toast.success(common('saved'));
    onSaved();
  }

  if (preview.data?.orders.length === 0)
    return <ChannelSection title={t('title')} help={t('none')} />;
  return (
    <ChannelSection title={t('title')} help={t('help')}>
      <Loaded query={preview}>
        {({ orders }) => (
          <>
            <div className="grid gap-3 md:grid-cols-2">
              {(['day', 'time', 'type'] as const).map((name) => (
                <SelectField
                  key={name}
                  label={t(name)}
                  value={picked[name] ?? ''}
                  onChange={({ target }) =>
                    setPicked({ ...picked, [name]: target.value || undefined })
                  }
                >
                  <option value="">{t('automatic')}</option>
                  {examplesIn(orders, picked[name]).map(([key, example]) => (
                    <option key={key} value={key}>
                      {example}
                    </option>
                  ))}
                </SelectField>
              ))}
              <SelectField
                label={t('dateOrder')}
                value={picked.dateOrder ?? 'dmy'}
                onChange={({ target }) =>
                  setPicked({ ...picked, dateOrder: target.value === 'mdy' ? 'mdy' : 'dmy' })
                }
              >
                <option value="dmy">{t('dmy')}</option>
                <option value="mdy">{t('mdy')}</option>
              </SelectField>
            </div>
            <ul aria-live="polite" className="grid gap-1.5 rounded-lg bg-lane p-3">
              {orders.map((order, index) => (
                <Result key={index} order={order} />
              ))}
            </ul>
          </>
        )}
      </Loaded>
      <ProblemNotice problem={problem} />
      <Button className="justify-self-end" aria-busy={isBusy} onClick={save}>
        {t('save')}
      </Button>
    </ChannelSection>
  );
}
