import { Minus, Plus, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { IconButton } from '../ui/Button';

interface Props {
  name: string;
  canLessen: boolean;
  onStep: (more: number) => void;
  /** Takes the place of "one fewer" when there is only one. */
  onRemove?: () => void;
  children?: ReactNode;
}

export function Stepper({ name, canLessen, onStep, onRemove, children }: Props): ReactNode {
  const t = useTranslations();
  const isRemoval = !canLessen && onRemove !== undefined;
  return (
    <div className="flex shrink-0 items-start">
      <IconButton
        label={t(isRemoval ? 'common.removeThing' : 'orderForm.oneFewer', { name })}
        icon={isRemoval ? Trash2 : Minus}
        disabled={!canLessen && !isRemoval}
        onClick={isRemoval ? onRemove : () => onStep(-1)}
      />
      {children}
      <IconButton label={t('orderForm.oneMore', { name })} icon={Plus} onClick={() => onStep(1)} />
    </div>
  );
}
