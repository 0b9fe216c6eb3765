import { useMay } from '@/contexts/OrdersContext';
import { useOrderCommands } from '../order/order-commands';
import { showPrompt } from '../order/prompts';
import { useShortcuts } from '../ui/use-shortcuts';
import { showShellDialog } from './shell-dialog';

/** The keys that work on every screen. */
export function GlobalShortcuts(): null {
  const commands = useOrderCommands();
  useShortcuts({
    '?': () => showShellDialog('shortcuts'),
    u: () => commands.undoLast(),
    n: useMay('create') ? () => showPrompt({ kind: 'new' }) : undefined,
  });
  return null;
}
