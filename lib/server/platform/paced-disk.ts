import { fdatasyncSync } from 'node:fs';
import { lstat, open, readdir, rm, type FileHandle } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

// Every move waits for the disk, behind whatever else the file system has to write or free. So work
// on large files goes in small steps, each flushed, and then rests for as long as the disk took.

const WRITE_STEP_BYTES = 2 * 1024 ** 2;
const FREE_STEP_BYTES = 8 * 1024 ** 2;

/** Called between the steps of long work. It may throw, to stop that work. */
export type OnStep = () => void;

export async function flushAndRest(file: FileHandle): Promise<void> {
  const start = performance.now();
  await file.datasync();
  await sleep(performance.now() - start);
}

/** For a callback that cannot be awaited. It stops the whole process, so a server must not call it. */
export function flushAndRestSync(file: FileHandle): void {
  const start = performance.now();
  fdatasyncSync(file.fd);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, performance.now() - start);
}

/** Writes a new file that only its owner may read, and flushes it. */
export async function writePaced(
  path: string,
  chunks: AsyncIterable<Buffer>,
  onStep?: OnStep,
): Promise<void> {
  const file = await open(path, 'wx', 0o600);
  try {
    let unflushedBytes = 0;
    for await (const chunk of chunks) {
      await file.writeFile(chunk);
      onStep?.();
      unflushedBytes += chunk.length;
      if (unflushedBytes < WRITE_STEP_BYTES) continue;
      await flushAndRest(file);
      unflushedBytes = 0;
    }
    await file.sync();
  } finally {
    await file.close();
  }
}

async function shrink(path: string, bytes: number, onStep?: OnStep): Promise<void> {
  // A file that may not be written to can still be deleted.
  const file = await open(path, 'r+').catch(() => null);
  if (!file) return;
  try {
    for (let left = bytes - FREE_STEP_BYTES; left > 0; left -= FREE_STEP_BYTES) {
      await file.truncate(left);
      // ext4 frees blocks as it commits its journal, and a change of size forces a commit.
      await flushAndRest(file);
      onStep?.();
    }
  } finally {
    await file.close();
  }
}

/** Deletes a file or a folder, if it is there. Freeing 2 GB at once can hold the disk for a second. */
export async function removePaced(path: string, onStep?: OnStep): Promise<void> {
  const stats = await lstat(path).catch(() => null);
  if (!stats) return;
  try {
    if (stats.isDirectory()) {
      for (const name of await readdir(path)) await removePaced(join(path, name), onStep);
    } else if (stats.isFile() && stats.nlink === 1 && stats.size > FREE_STEP_BYTES) {
      // A file with a second name is not shrunk, since that name keeps its content.
      await shrink(path, stats.size, onStep);
    }
  } finally {
    await rm(path, { recursive: true, force: true });
  }
}

/** Makes a file, or a rename in a folder, survive a power cut. Windows cannot do this for folders. */
export async function flush(path: string): Promise<void> {
  if (process.platform === 'win32') return;
  const handle = await open(path);
  try {
    await handle.sync();
  } catch (error) {
    // Nor can some network shares.
    if (!['EINVAL', 'ENOTSUP'].includes(String((error as NodeJS.ErrnoException).code))) throw error;
  } finally {
    await handle.close();
  }
}
