import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { ChannelDto } from '@/lib/api/channels';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { PAYMENT_METHODS } from '@/lib/domain/order-kinds';
import { Button } from '../ui/Button';
import { SelectField } from '../ui/Field';
import { withValues } from '../ui/form-values';
import { ProblemNotice } from '../ui/ProblemNotice';
import { useFormMutation } from '../ui/use-form-mutation';
import { ChannelSection } from './ChannelSection';

interface Props {
  channel: ChannelDto;
  onSaved: () => void;
}

export function PaymentMethods({ channel, onSaved }: Props): ReactNode {
  const t = useTranslations('channels.methods');
  const common = useTranslations('common');
  const { slug } = useOrderStore();
  const { isBusy, problem, send } = useFormMutation();
  const methods = channel.paymentMethods;

  const save = withValues(async (values) => {
    const paymentMethods = methods.map(({ id }) => ({
      id,
      meaning: PAYMENT_METHODS.find((meaning) => meaning === values[`method ${id}`]) ?? null,
    }));
    const request = requestTo(api.channels.edit, {
      slug,
      id: channel.id,
      body: { paymentMethods },
    });
    if (!(await send(request))?.ok) return;
    toast.success(common('saved'));
    onSaved();
  });

  if (methods.length === 0) return <ChannelSection title={t('title')} help={t('none')} />;
  return (
    <ChannelSection title={t('title')} help={t('help')}>
      <form className="grid gap-3 md:grid-cols-2" onSubmit={save}>
        {methods.map(({ id, label, meaning }) => (
          <SelectField
            key={id}
            label={label}
            hint={id !== label && id}
            name={`method ${id}`}
            defaultValue={meaning ?? ''}
          >
            <option value="">{t('unmarked')}</option>
            {PAYMENT_METHODS.map((choice) => (
              <option key={choice} value={choice}>
                {t(`meaning.${choice}`)}
              </option>
            ))}
          </SelectField>
        ))}
        <div className="col-span-full grid gap-3">
          <ProblemNotice problem={problem} />
          <Button type="submit" className="justify-self-end" aria-busy={isBusy}>
            {t('save')}
          </Button>
        </div>
      </form>
    </ChannelSection>
  );
}
