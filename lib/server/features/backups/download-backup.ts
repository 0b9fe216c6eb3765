import { open, type FileHandle } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import type { BackupFailure } from '@/lib/api/backups';
import { SECOND_MS } from '@/lib/domain/time';
import type { RequestContext } from '../../platform/http/request-context';
import { removePaced } from '../../platform/paced-disk';
import { refuse, type Outcome, type Refusal } from '../../platform/refusal';
import { failureOf } from './backup-failure';
import { backupFolder, makeScratchFolder } from './backup-folder';
import { currentBackup, isHere } from './backup-list';
import { backupName } from './backup-names';

const PREPARING = 'preparing a download';
const CHUNK_BYTES = 256 * 1024;
/** Well within the minute of silence after which proxies give up. */
const MAX_SILENCE_MS = 10 * SECOND_MS;

type Prepared = FileHandle | BackupFailure;

function within<T>(ms: number, promise: Promise<T>): Promise<T | null> {
  return Promise.race([promise, sleep(ms, null, { ref: false })]);
}

/**
 * Streams a file once it is ready. Until then it sends empty gzip members, which keep the connection
 * open and unpack to nothing. `onEnd` is called however the stream ends.
 */
export function streamWhenReady(
  ready: Promise<Prepared>,
  onEnd: () => void,
  maxSilenceMs = MAX_SILENCE_MS,
): ReadableStream<Uint8Array> {
  let file: Prepared | null = null;
  async function nextChunk(): Promise<Uint8Array> {
    file ??= await within(maxSilenceMs, ready);
    if (!file) return gzipSync('');
    if ('reason' in file) throw new Error(file.detail);
    const { buffer, bytesRead } = await file.read({ buffer: Buffer.alloc(CHUNK_BYTES) });
    return buffer.subarray(0, bytesRead);
  }
  return new ReadableStream({
    async pull(controller) {
      const chunk = await nextChunk().catch((error: unknown) => {
        onEnd();
        throw error;
      });
      if (chunk.length > 0) return controller.enqueue(chunk);
      onEnd();
      controller.close();
    },
    cancel: onEnd,
  });
}

function notTaken({ detail }: BackupFailure): Refusal {
  return refuse('unavailable', `The backup could not be taken: ${detail}`);
}

async function respond(
  { method, signal }: Request,
  name: string,
  ready: Promise<Prepared>,
  onEnd: () => void,
): Outcome<Response> {
  // Next neither reads nor cancels a body that it has nobody to send to.
  signal.addEventListener('abort', onEnd);
  if (signal.aborted || method === 'HEAD') {
    onEnd();
    return new Response(null);
  }
  const early = await within(MAX_SILENCE_MS, ready);
  if (early && 'reason' in early) {
    onEnd();
    return notTaken(early);
  }
  return new Response(streamWhenReady(ready, onEnd), {
    headers: {
      'Content-Type': 'application/gzip',
      'Content-Disposition': `attachment; filename="${name}"`,
      ...(early && { 'Content-Length': String((await early.stat()).size) }),
    },
  });
}

/** Takes a backup for this download alone, and deletes it afterwards. */
async function downloadNew({ app, request }: RequestContext): Outcome<Response> {
  const { backups, settings, packageRoot } = app;
  if (backups.isBusyWith(PREPARING)) {
    return refuse('rate_limited', 'A backup is being prepared for another download.', {
      retryAfterSeconds: 30,
    });
  }
  const name = backupName('on-request', app.now());
  let scratch: string;
  try {
    scratch = makeScratchFolder(app);
  } catch (error) {
    return notTaken(failureOf(error));
  }
  const file = join(scratch, name);
  const ended = new AbortController();
  const worker = backups.inWorker(
    { do: 'take', site: { settings, packageRoot }, file },
    ended.signal,
  );
  backups.start(PREPARING, async () => void (await worker.outcome));
  const ready = worker.outcome.then<Prepared>((failure) => failure ?? open(file).catch(failureOf));
  return respond(request, name, ready, () => {
    ended.abort();
    backups.start(`deleting ${scratch}`, async () => {
      const prepared = await ready;
      if (!('reason' in prepared)) await prepared.close();
      await removePaced(scratch);
    });
  });
}

/** The last good backup or, if this server lacks that or a restore has replaced its data, a new one. */
export async function downloadBackup(context: RequestContext, personId: string): Outcome<Response> {
  const { app, request } = context;
  app.log.info({ personId }, 'Downloading a backup');
  const latest = await currentBackup(app.db, app.now());
  if (!latest || !isHere(app, latest)) return downloadNew(context);
  const file = await open(join(backupFolder(app), latest.name)).catch(() => null);
  if (!file) return downloadNew(context);
  return respond(
    request,
    latest.name,
    Promise.resolve(file),
    () => void file.close().catch(() => {}),
  );
}
