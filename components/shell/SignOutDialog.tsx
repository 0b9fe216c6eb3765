import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { useOrderStore } from '@/contexts/OrdersContext';
import type { Problem } from '@/lib/api/problem';
import { countUnsent, signOut } from '@/lib/client/sign-out';
import { Button } from '../ui/Button';
import { Dialog, DialogBody, DialogFooter } from '../ui/Dialog';
import { ProblemNotice } from '../ui/ProblemNotice';
import { closeShellDialog } from './shell-dialog';

export function SignOutDialog(): ReactNode {
  const t = useTranslations('account');
  const store = useOrderStore();
  const [count] = useState(() => countUnsent(store));
  const [problem, setProblem] = useState<Problem | null>(null);
  const [isBusy, setBusy] = useState(false);

  async function discard(): Promise<void> {
    if (isBusy) return;
    setBusy(true);
    setProblem(await signOut(store.viewerId));
    setBusy(false);
  }

  return (
    <Dialog title={t('unsentTitle')} onClose={closeShellDialog}>
      <DialogBody>
        <p>{t('unsentHelp', { count })}</p>
        <ProblemNotice problem={problem} />
      </DialogBody>
      <DialogFooter>
        <Button data-autofocus onClick={closeShellDialog}>
          {t('staySignedIn')}
        </Button>
        <Button tone="danger" aria-busy={isBusy} onClick={discard}>
          {t('discardAndSignOut')}
        </Button>
      </DialogFooter>
    </Dialog>
  );
}
