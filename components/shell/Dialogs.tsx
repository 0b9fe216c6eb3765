import type { ComponentType, ReactNode } from 'react';
import { OrderDialogs } from '../order/OrderDialogs';
import { DeleteSampleDialog } from './DeleteSampleDialog';
import { PasswordDialog } from './PasswordDialog';
import { useShellDialog, type ShellDialog } from './shell-dialog';
import { ShortcutSheet } from './ShortcutSheet';
import { SignOutDialog } from './SignOutDialog';

const SHELL_DIALOGS: Record<ShellDialog, ComponentType> = {
  shortcuts: ShortcutSheet,
  password: PasswordDialog,
  deleteSample: DeleteSampleDialog,
  signOut: SignOutDialog,
};

export function Dialogs(): ReactNode {
  const { dialog } = useShellDialog();
  const Shown = dialog && SHELL_DIALOGS[dialog];
  return (
    <>
      <OrderDialogs />
      {Shown && <Shown />}
    </>
  );
}
