function withParams(changes: Record<string, string | null>): URL {
  const url = new URL(location.href);
  for (const [name, value] of Object.entries(changes)) {
    if (value) url.searchParams.set(name, value);
    else url.searchParams.delete(name);
  }
  return url;
}

/** Next follows the History API, so `useSearchParams` sees this without a trip to the server. */
export function replaceParams(changes: Record<string, string | null>): void {
  history.replaceState(null, '', withParams(changes));
}

export function openOrder(id: string): void {
  history.pushState({ opensOrder: true }, '', withParams({ order: id }));
}

/** Closing is Back, unless the order was reached by a link and Back would leave the page. */
export function closeOrder(): void {
  if (history.state?.opensOrder) history.back();
  else replaceParams({ order: null });
}
