import { Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import type { ApiRequest } from '@/lib/client/api-request';
import { IconButton } from '../ui/Button';
import { FormDialog } from '../ui/FormDialog';
import { Sentence } from '../ui/UserText';

interface Props {
  name: string;
  /** A credential is revoked rather than removed. */
  verb?: 'remove' | 'revoke';
  consequence: string;
  request: ApiRequest;
  onDone?: () => void;
}

/** Deletes something, after saying what that will mean. */
export function RemoveButton({
  name,
  verb = 'remove',
  consequence,
  request,
  onDone,
}: Props): ReactNode {
  const t = useTranslations('common');
  const [isAsking, setAsking] = useState(false);
  const title = t(`${verb}Thing`, { name });
  return (
    <>
      <IconButton label={title} icon={Trash2} onClick={() => setAsking(true)} />
      {isAsking && (
        <FormDialog
          title={<Sentence userTexts={[name]}>{title}</Sentence>}
          action={t(verb)}
          tone="danger"
          requestFor={() => request}
          onDone={onDone}
          onClose={() => setAsking(false)}
        >
          <p>{consequence}</p>
        </FormDialog>
      )}
    </>
  );
}
