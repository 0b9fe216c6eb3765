import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import type { ApiRequest } from '@/lib/client/api-request';
import { Button } from '../ui/Button';
import { Dialog, DialogBody, DialogFooter } from '../ui/Dialog';
import { withValues } from '../ui/form-values';
import { ErrorNotice } from '../ui/Notice';
import { useProblemText } from '../ui/ProblemNotice';
import { useFormMutation } from '../ui/use-form-mutation';

interface Props<T> {
  title: string;
  /** Closing asks first if this is no longer what the dialog opened with. */
  draft: object;
  /** What must be put right before saving. It is shown once Save has been pressed. */
  fault?: string;
  request: ApiRequest<T>;
  onSaved?: (reply: T) => void;
  onClose: () => void;
  children: ReactNode;
}

/** A long form, which a stray tap beside it must not throw away. */
export function DraftDialog<T>({
  title,
  draft,
  fault,
  request,
  onSaved,
  onClose,
  children,
}: Props<T>): ReactNode {
  const t = useTranslations();
  const textOf = useProblemText();
  const { isBusy, problem, send } = useFormMutation();
  const [opening] = useState(draft);
  const [hasTried, setTried] = useState(false);
  const [isLeaving, setLeaving] = useState(false);
  const error = (hasTried && fault) || (problem && textOf(problem));

  const save = withValues(async () => {
    setTried(true);
    const reply = fault ? null : await send(request);
    if (!reply?.ok) return;
    onClose();
    onSaved?.(reply.data);
  });

  return (
    <Dialog isWide title={title} onClose={() => (draft === opening ? onClose() : setLeaving(true))}>
      <form className="contents" onSubmit={save}>
        <DialogBody className="grid-cols-1">{children}</DialogBody>
        <DialogFooter>
          <div className="basis-full empty:hidden">
            <ErrorNotice>{error}</ErrorNotice>
          </div>
          <Button onClick={onClose}>{t('common.cancel')}</Button>
          <Button type="submit" tone="primary" aria-busy={isBusy}>
            {t('common.save')}
          </Button>
        </DialogFooter>
      </form>
      {isLeaving && (
        <Dialog title={t('menu.unsaved')} onClose={() => setLeaving(false)}>
          <DialogFooter>
            <Button onClick={onClose}>{t('menu.discard')}</Button>
            <Button tone="primary" data-autofocus onClick={() => setLeaving(false)}>
              {t('menu.keepEditing')}
            </Button>
          </DialogFooter>
        </Dialog>
      )}
    </Dialog>
  );
}
