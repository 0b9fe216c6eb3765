import type { KeyboardEvent } from 'react';

const STOPS = 'input:not([type=radio]:not(:checked)), textarea, select, [data-action=save-order]';

/** Enter goes on to the next field, so that nothing is sent half taken. Ctrl+Enter saves. */
export function handleEnter(event: KeyboardEvent<HTMLFormElement>): void {
  const { target, currentTarget: form } = event;
  if (event.key !== 'Enter' || event.defaultPrevented || event.shiftKey) return;
  if (event.nativeEvent.isComposing || !(target instanceof HTMLElement)) return;
  if (event.ctrlKey || event.metaKey) {
    event.preventDefault();
    form.requestSubmit();
  } else if (!(target instanceof HTMLButtonElement)) {
    event.preventDefault();
    const stops = [...form.querySelectorAll<HTMLElement>(STOPS)];
    const later = stops.slice(stops.indexOf(target) + 1);
    later.find((stop) => !stop.closest('[data-seldom]'))?.focus();
  }
}

export function isPlainEnter(event: KeyboardEvent): boolean {
  const { key, ctrlKey, metaKey, defaultPrevented, nativeEvent } = event;
  return key === 'Enter' && !ctrlKey && !metaKey && !defaultPrevented && !nativeEvent.isComposing;
}
