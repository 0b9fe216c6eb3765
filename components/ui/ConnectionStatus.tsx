import { WifiOff } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Polled } from '@/lib/client/poller';

const FIRST_ANSWER_WAIT = '8s';

interface Props {
  polled: Polled<unknown>;
  /** Laid over the top of the page while it is stale. */
  warning: string;
  children: ReactNode;
}

export function ConnectionStatus({ polled, warning, children }: Props): ReactNode {
  const { connection, isStarting } = polled;
  return (
    <div data-connection={connection} className="text-soft">
      {children}
      {connection === 'stale' && (
        <p
          role="alert"
          style={{ animationDelay: isStarting ? FIRST_ANSWER_WAIT : undefined }}
          className="fixed inset-x-0 top-0 z-20 flex animate-belated items-center justify-center gap-2 bg-alarm p-3 text-base font-semibold text-white"
        >
          <WifiOff />
          {warning}
        </p>
      )}
    </div>
  );
}
