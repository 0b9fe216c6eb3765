import { Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { IconButton } from '../ui/Button';
import { FormDialog } from '../ui/FormDialog';

interface Props {
  /** Names the button and the dialog. */
  title: string;
  consequence: string;
  action: string;
  path: string;
  onDone: () => void;
}

/** Deletes something, after saying what that will mean. */
export function RemoveButton({ title, consequence, action, path, onDone }: Props): ReactNode {
  const [isAsking, setAsking] = useState(false);
  return (
    <>
      <IconButton label={title} icon={Trash2} onClick={() => setAsking(true)} />
      {isAsking && (
        <FormDialog
          title={title}
          action={action}
          tone="danger"
          requestFor={() => ({ method: 'DELETE', path })}
          onDone={onDone}
          onClose={() => setAsking(false)}
        >
          <p>{consequence}</p>
        </FormDialog>
      )}
    </>
  );
}
