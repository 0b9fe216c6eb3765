import { CircleCheck, LoaderCircle } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, useState, type ReactNode } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { PairingCode, ScreenList } from '@/lib/api/screens';
import { api } from '@/lib/client/api';
import { requestTo } from '@/lib/client/api-request';
import { serverNow } from '@/lib/client/server-clock';
import { Button } from '../ui/Button';
import { Dialog, DialogBody, DialogFooter } from '../ui/Dialog';
import { Field } from '../ui/Field';
import { withValues } from '../ui/form-values';
import { WarningNotice } from '../ui/Notice';
import { ProblemNotice } from '../ui/ProblemNotice';
import { ReachableUrl } from '../ui/ReachableUrl';
import { useFormMutation } from '../ui/use-form-mutation';
import { Sentence } from '../ui/UserText';

function useHasExpired(pairing: PairingCode | undefined): boolean {
  const [expired, setExpired] = useState<PairingCode>();
  useEffect(() => {
    if (!pairing) return;
    const timer = setTimeout(
      () => setExpired(pairing),
      Date.parse(pairing.expiresAt) - serverNow(),
    );
    return () => clearTimeout(timer);
  }, [pairing]);
  return pairing !== undefined && expired === pairing;
}

function Code({ code }: { code: string }): ReactNode {
  const t = useTranslations('screens');
  return (
    <>
      <ReachableUrl url="/pair">
        {(url) => (
          <>
            <p>{t('pairHelp')}</p>
            <p data-pairing-address className="text-center text-lg font-semibold select-all">
              {url}
            </p>
          </>
        )}
      </ReachableUrl>
      <p data-pairing-code className="text-center text-5xl font-bold tracking-[0.2em]">
        {code}
      </p>
    </>
  );
}

interface Props {
  /** Kept current, so that a tablet turns up among its devices as it pairs. */
  screen: ScreenList['screens'][number];
  onClose: () => void;
}

/** Asks for the tablet's name, shows a code, and then says what became of it. */
export function PairDialog({ screen, onClose }: Props): ReactNode {
  const t = useTranslations();
  const { slug } = useOrderStore();
  const { isBusy, problem, send } = useFormMutation();
  const [name, setName] = useState(screen.name);
  const [pairing, setPairing] = useState<PairingCode>();
  const hasExpired = useHasExpired(pairing);
  const paired = screen.devices.find(({ id }) => id === pairing?.deviceId);
  const isWaiting = pairing && !paired && !hasExpired;

  const getCode = withValues(async () => {
    const reply = await send(
      requestTo(api.screens.invite, { slug, id: screen.id, body: { name } }),
    );
    if (reply?.ok) setPairing(reply.data);
  });

  return (
    <Dialog title={t('screens.pair')} onClose={onClose}>
      <form className="contents" onSubmit={getCode}>
        <DialogBody>
          {!pairing && (
            <Field
              label={t('screens.deviceName')}
              hint={t('screens.deviceNameHint')}
              required
              data-autofocus
              value={name}
              onChange={({ target }) => setName(target.value)}
            />
          )}
          {isWaiting && <Code code={pairing.code} />}
          {hasExpired && !paired && <WarningNotice>{t('screens.expired')}</WarningNotice>}
          {pairing && (paired || isWaiting) && (
            <p role="status" className="flex items-center justify-center gap-2 font-medium">
              {paired ? (
                <CircleCheck className="text-2xl text-good" />
              ) : (
                <LoaderCircle className="animate-spin" />
              )}
              <Sentence userTexts={[name]}>
                {paired ? t('screens.paired', { name: paired.name }) : t('screens.waiting')}
              </Sentence>
            </p>
          )}
          <ProblemNotice problem={problem} />
        </DialogBody>
        {!isWaiting && (
          <DialogFooter>
            <Button tone={paired ? 'primary' : 'plain'} onClick={onClose}>
              {t(paired ? 'screens.done' : 'common.cancel')}
            </Button>
            {!paired && (
              <Button type="submit" tone="primary" aria-busy={isBusy}>
                {t(pairing ? 'screens.getNewCode' : 'screens.getCode')}
              </Button>
            )}
          </DialogFooter>
        )}
      </form>
    </Dialog>
  );
}
