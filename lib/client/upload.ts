import type { ImportProgress } from '@/lib/api/imports';
import type { Problem } from '@/lib/api/problem';
import { apiUrl, replyOf, UNREACHABLE, type Reply } from './request';

type Line<T> = ImportProgress | { result: T } | { problem: Problem };

/** Sends a file to an import route, and follows the lines of progress that end in its result. */
export async function upload<T>(
  path: string,
  file: Blob,
  onProgress: (progress: ImportProgress) => void,
  signal?: AbortSignal,
): Promise<Reply<T>> {
  try {
    const response = await fetch(apiUrl(`${path}&progress=true`), {
      method: 'POST',
      body: file,
      signal,
    });
    if (!response.ok || !response.body) return await replyOf(Promise.resolve(response));
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    let rest = '';
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      const texts = (rest + part.value).split('\n');
      rest = texts.pop() ?? '';
      for (const line of texts.map((text): Line<T> => JSON.parse(text))) {
        if ('result' in line) return { ok: true, status: 200, data: line.result };
        if ('problem' in line) return { ok: false, problem: line.problem };
        onProgress(line);
      }
    }
  } catch {
    // Cut off, which is the same as a stream that ends without a result.
  }
  return { ok: false, problem: UNREACHABLE };
}
