import { fork, type ChildProcess } from 'node:child_process';
import { on } from 'node:events';
import { join } from 'node:path';
import { Semaphore, withTimeout, type SemaphoreInterface } from 'async-mutex';
import { SECOND_MS } from '@/lib/domain/time';
import { refuse, type Refusal } from '../../platform/refusal';
import { overLimit, type Job, type WorkerMessage } from './reading/messages';

declare module '../../platform/context' {
  interface App {
    fileReaders: FileReaders;
  }
}

const LIMITS = {
  atOnce: 2,
  /** How long a file waits for its turn. */
  queueMs: 60 * SECOND_MS,
  heapMb: 640,
  /** How long a worker may take over its first rows, and then over each further batch. */
  workMs: 90 * SECOND_MS,
};

/** V8 aborts when its heap is full, and the system kills when the machine is. */
function ranOutOfMemory({ signalCode, exitCode }: ChildProcess): boolean {
  return (
    signalCode === 'SIGABRT' ||
    signalCode === 'SIGKILL' ||
    signalCode === 'SIGTRAP' ||
    exitCode === 134
  );
}

/**
 * Reads each file in a process of its own. A thread would not do: its memory limit gives way to the
 * server's own, and running out of memory in one can still end the whole process.
 */
export class FileReaders {
  private readonly script: string;
  private readonly limits: typeof LIMITS;
  private readonly turns: SemaphoreInterface;

  constructor(packageRoot: string, limits: Partial<typeof LIMITS> = {}) {
    this.script = join(packageRoot, 'dist', 'import-worker.js');
    this.limits = { ...LIMITS, ...limits };
    this.turns = withTimeout(new Semaphore(this.limits.atOnce), this.limits.queueMs);
  }

  /** Yields up to a summary or a refusal. The worker is ended as soon as the caller stops listening. */
  async *read<T>(job: Job, bytes: Buffer): AsyncGenerator<WorkerMessage<T>> {
    const turn = await this.turns.acquire().catch(() => null);
    if (!turn) return yield { refusal: busy() };
    const [, release] = turn;
    try {
      yield* this.run(job, bytes);
    } finally {
      release();
    }
  }

  private async *run<T>(job: Job, bytes: Buffer): AsyncGenerator<WorkerMessage<T>> {
    const { heapMb, workMs } = this.limits;
    const worker = fork(this.script, {
      execArgv: [`--max-old-space-size=${heapMb}`],
      stdio: ['pipe', 'ignore', 'ignore', 'ipc'],
    });
    const startClock = (): NodeJS.Timeout => setTimeout(() => worker.kill('SIGKILL'), workMs);
    let clock = startClock();
    // A write fails only if the worker has ended, which is dealt with below.
    const ignore = (): void => {};
    try {
      const messages = on(worker, 'message', { close: ['close'] }) as AsyncIterable<
        [WorkerMessage<T>]
      >;
      worker.stdin?.on('error', ignore).end(bytes);
      worker.send(job, ignore);
      for await (const [message] of messages) {
        if ('summary' in message || 'refusal' in message) return yield message;
        if (!('entries' in message)) {
          yield message;
          continue;
        }
        // The next batch is read while this one is stored. Storing is not the worker's time.
        clearTimeout(clock);
        worker.send('more', ignore);
        yield message;
        clock = startClock();
      }
      if (worker.killed) {
        yield {
          refusal: overLimit(
            'time',
            `Reading the file took over ${workMs / SECOND_MS} seconds. Split it up.`,
          ),
        };
      } else if (ranOutOfMemory(worker)) {
        yield {
          refusal: overLimit(
            'memory',
            `Reading the file needs over ${heapMb} MB of memory. Split it up.`,
          ),
        };
      } else throw new Error(`${this.script} ended with ${worker.signalCode ?? worker.exitCode}.`);
    } finally {
      clearTimeout(clock);
      worker.kill('SIGKILL');
    }
  }
}

function busy(): Refusal {
  return refuse('rate_limited', 'Other files are being imported. Send this one again shortly.', {
    retryAfterSeconds: 30,
  });
}
