import { ArrowRight, FlaskConical, Trash2 } from 'lucide-react';
import Link from 'next/link';
import { useTranslations } from 'next-intl';
import { Switch } from 'radix-ui';
import type { ReactNode } from 'react';
import { useMay, useOrdersState, useOrderStore } from '@/contexts/OrdersContext';
import type { LocationDto } from '@/lib/api/location';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { buttonClass, IconButton } from '../ui/Button';
import { useActionMutation } from '../ui/use-action-mutation';
import { showShellDialog } from './shell-dialog';

/** Keeps the sample from being taken for a real restaurant. */
export function SampleBar({ locations }: { locations: LocationDto[] }): ReactNode {
  const t = useTranslations('sample');
  const send = useActionMutation();
  const { slug } = useOrderStore();
  const rushUntil = useOrdersState(({ location }) => location.rushUntil);
  const [mayOperate, isOwner] = [useMay('operate'), useMay('own')];
  const real = locations.find((other) => !other.isSample);

  const switchRush = (on: boolean): unknown =>
    send(requestTo(api.locations.switchRush, { slug, body: { on } }));

  return (
    <div className="flex items-center gap-x-2 border-b pr-1 pl-4 sm:pr-2">
      <p className="flex min-w-0 flex-1 items-center gap-2 font-medium whitespace-nowrap text-soft">
        <FlaskConical />
        <span className="truncate md:hidden">{t('short')}</span>
        <span className="truncate max-md:hidden">{t('label')}</span>
      </p>
      {mayOperate && (
        <label className="flex min-h-11 cursor-pointer items-center gap-2 px-2 font-semibold whitespace-nowrap">
          <Switch.Root
            checked={rushUntil !== null}
            onCheckedChange={switchRush}
            className="w-10 rounded-full bg-edge p-0.5 data-[state=checked]:bg-accent"
          >
            <Switch.Thumb className="block size-5 rounded-full bg-surface transition-transform data-[state=checked]:translate-x-4" />
          </Switch.Root>
          {t('rush')}
        </label>
      )}
      {real && (
        <Link
          href={`/l/${real.slug}/board`}
          prefetch={false}
          className={`${buttonClass('quiet')} max-lg:hidden`}
        >
          <span className="max-w-64 truncate">{t('goToReal', { name: real.name })}</span>
          <ArrowRight />
        </Link>
      )}
      {isOwner && (
        <IconButton
          label={t('delete')}
          icon={Trash2}
          onClick={() => showShellDialog('deleteSample')}
        />
      )}
    </div>
  );
}
