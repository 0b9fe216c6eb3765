'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { ApiRequest } from '@/lib/client/api-request';
import { Button, type Tone } from './Button';
import { Dialog, DialogBody, DialogFooter } from './Dialog';
import { withValues, type FormValues } from './form-values';
import { ProblemNotice } from './ProblemNotice';
import { useFormMutation } from './use-form-mutation';

interface Props<T> {
  title: ReactNode;
  /** The words on the button. */
  action: string;
  tone?: Tone;
  requestFor: (values: FormValues) => ApiRequest<T>;
  onDone?: (reply: T) => void;
  onClose: () => void;
  children: ReactNode;
}

/** A dialog that makes one request, and stays open with what was typed if that fails. */
export function FormDialog<T>({
  title,
  action,
  tone = 'primary',
  requestFor,
  onDone,
  onClose,
  children,
}: Props<T>): ReactNode {
  const t = useTranslations('common');
  const { isBusy, problem, send } = useFormMutation();

  const submit = withValues(async (values) => {
    const reply = await send(requestFor(values));
    if (!reply?.ok) return;
    onClose();
    onDone?.(reply.data);
  });

  return (
    <Dialog title={title} onClose={onClose}>
      <form className="contents" onSubmit={submit}>
        <DialogBody>
          {children}
          <ProblemNotice problem={problem} />
        </DialogBody>
        <DialogFooter>
          <Button onClick={onClose}>{t('cancel')}</Button>
          <Button type="submit" tone={tone} aria-busy={isBusy}>
            {action}
          </Button>
        </DialogFooter>
      </form>
    </Dialog>
  );
}
