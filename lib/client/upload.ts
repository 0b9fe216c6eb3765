import type { EndpointTable } from '@/lib/api/endpoints/all-endpoints';
import type { ImportProgress } from '@/lib/api/imports';
import type { Problem } from '@/lib/api/problem';
import type { Route } from './api';
import { urlOf, type QueryOf, type ReplyOf } from './api-request';
import { replyOf, UNREACHABLE, type Reply } from './request';

type ImportEndpoint = EndpointTable['imports'][keyof EndpointTable['imports']];
export type ImportRoute = Route<ImportEndpoint>;
export type ImportQuery = QueryOf<ImportEndpoint>;
export type ImportResult = ReplyOf<ImportEndpoint>;

type Line = ImportProgress | { result: ImportResult } | { problem: Problem };

/** Sends a file to an import route, and follows the lines of progress that end in its result. */
export async function upload(
  route: ImportRoute,
  { slug, query, file }: { slug: string; query: ImportQuery; file: Blob },
  onProgress: (progress: ImportProgress) => void,
  signal?: AbortSignal,
): Promise<Reply<ImportResult>> {
  try {
    const url = urlOf(route, { slug, query: { ...query, progress: true } });
    const response = await fetch(url, { method: route.method, body: file, signal });
    if (!response.ok || !response.body) return await replyOf(Promise.resolve(response));
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    let rest = '';
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      const texts = (rest + part.value).split('\n');
      rest = texts.pop() ?? '';
      for (const line of texts.map((text): Line => JSON.parse(text))) {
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
