// What core-js leaves out, because it belongs to the web and not to the language.

AbortSignal.timeout ??= (delayMs) => {
  const controller = new AbortController();
  setTimeout(() => controller.abort(new DOMException('Timed out', 'TimeoutError')), delayMs);
  return controller.signal;
};

AbortSignal.any ??= (signals) => {
  const controller = new AbortController();
  for (const signal of signals) {
    const follow = (): void => controller.abort(signal.reason);
    if (signal.aborted) follow();
    else signal.addEventListener('abort', follow, { signal: controller.signal });
  }
  return controller.signal;
};

HTMLFormElement.prototype.requestSubmit ??= function (this: HTMLFormElement, submitter) {
  if (submitter) return submitter.click();
  // Unlike submit(), a click on a button validates the form and fires its submit event.
  const button = this.appendChild(document.createElement('button'));
  button.hidden = true;
  button.click();
  button.remove();
};

Element.prototype.checkVisibility ??= function (this: Element, options = {}) {
  const isInvisible =
    (options.visibilityProperty || options.checkVisibilityCSS) &&
    getComputedStyle(this).visibility !== 'visible';
  const isTransparent =
    (options.opacityProperty || options.checkOpacity) && isInsideTransparent(this);
  return this.getClientRects().length > 0 && !isInvisible && !isTransparent;
};

function isInsideTransparent(element: Element | null): boolean {
  if (!element) return false;
  return getComputedStyle(element).opacity === '0' || isInsideTransparent(element.parentElement);
}

export {};
