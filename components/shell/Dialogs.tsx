import type { ComponentType, ReactNode } from 'react';
import { OrderDialogs } from '../order/OrderDialogs';
import { DeleteSampleDialog } from './DeleteSampleDialog';
import { PasswordDialog } from './PasswordDialog';
import { useShellDialog, type ShellDialog } from './shell-dialog';
import { ShortcutSheet } from './ShortcutSheet';
import { SignOutDialog } from './SignOutDialog';
import { useMay } from '@/contexts/OrdersContext';
import { useMenuAndZones } from '../order-form/use-ordering';

const SHELL_DIALOGS: Record<ShellDialog, ComponentType> = {
  shortcuts: ShortcutSheet,
  password: PasswordDialog,
  deleteSample: DeleteSampleDialog,
  signOut: SignOutDialog,
};

/** Keeps the menu and zones on the device, since an order may have to be taken once it is cut off. */
function KeptMenu(): ReactNode {
  useMenuAndZones();
  return null;
}

export function Dialogs(): ReactNode {
  const { dialog } = useShellDialog();
  const Shown = dialog && SHELL_DIALOGS[dialog];
  return (
    <>
      {useMay('operate') && <KeptMenu />}
      <OrderDialogs />
      {Shown && <Shown />}
    </>
  );
}
