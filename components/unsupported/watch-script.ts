// These scripts go into the HTML as they stand here, and must run where nothing else does. So they
// are ES5, and text that no compiler rewrites.
import POLYFILLED from '@/lib/client/polyfills/features.json';

/** Keeps the empty board behind the message from screen readers and the keyboard too. */
export const HIDE_PAGE = '[data-unsupported]~*{visibility:hidden}';

/** Runs before the message is parsed. Where no script can run, the message is therefore shown. */
export const HIDE_MESSAGE = `document.head.insertAdjacentHTML('beforeend', '<style id="unsupported-style">[data-unsupported]{display:none}</style>')`;

const TICK_MS = 250;
/** Ticks to wait once every script has arrived or failed. A busy device makes each tick longer. */
const PATIENCE = { hopeless: 4, hydrating: 24 };
const TICKS_BETWEEN_RELOADS = 120;

/** Safari has had all three since 15.4, and no polyfill supplies them. */
const IS_TOO_OLD = `function isTooOld() {
  return !(window.structuredClone && window.CSSLayerBlockRule && CSS.supports('selector(:has(a))'));
}`;

const NEEDS_POLYFILLS = `function needsPolyfills() {
  var features = ${JSON.stringify(POLYFILLED)};
  return Object.keys(features).some(function (path) {
    var owner = path.split('.').reduce(function (object, key) { return object && object[key]; }, window);
    return !owner || features[path].some(function (name) { return !(name in owner); });
  });
}`;

/** The message goes back into the page if React has removed it. */
const SHOW = `function show(reason) {
  if (document.body.contains(box) && box.getAttribute('data-unsupported') === reason) return;
  box.setAttribute('data-unsupported', reason);
  box.querySelector('h1').textContent = settings.titles[reason];
  style.textContent = '${HIDE_PAGE}';
  if (!document.body.contains(box)) document.body.insertBefore(box, document.body.firstChild);
}`;

/** Nobody stands by a screen on the wall to reload it. */
const RELOAD_IF_SERVER_ANSWERS = `function reloadIfServerAnswers() {
  fetch(settings.healthUrl).then(function (reply) { if (reply.ok) location.reload(); }, function () {});
}`;

/**
 * Next's scripts come earlier in the HTML, and can fail before these listeners exist. So a failure
 * that is heard only shortens the wait: the proof is a page that has loaded and does not start.
 */
const LISTEN = `function noteSettled(event) {
  if (event.target.tagName === 'SCRIPT') settled.push(event.target);
}
document.addEventListener('load', noteSettled, true);
document.addEventListener('error', noteSettled, true);
addEventListener('load', function () { settled = [].slice.call(document.scripts); });
addEventListener('error', function (event) {
  if (event.target.tagName === 'SCRIPT') failure = 'missing';
  else if (event.error instanceof SyntaxError) failure = failure || 'unreadable';
}, true);`;

/**
 * React removes the message when it starts. That ends the watch, unless what it drew is an error
 * page for want of a script. Scripts that fail later are their callers' business.
 */
const TICK = `function tick() {
  if (isTooOld()) return show('old');
  var isLoaded = document.readyState === 'complete';
  var hasStarted = !document.body.contains(box);
  var isBroken = !document.querySelector('html[data-release]') || document.querySelector('[data-broken]');
  isBeyondRepair = isBeyondRepair || (hasStarted && isBroken && failure) || (lacksPolyfills && isLoaded && needsPolyfills());
  if (hasStarted && !isBeyondRepair) return isLoaded || !lacksPolyfills ? clearInterval(timer) : null;
  var isFetching = [].some.call(document.scripts, function (script) {
    return script.src && settled.indexOf(script) < 0;
  });
  waited = isBeyondRepair || (isLoaded && !isFetching) ? waited + 1 : 0;
  var patience = window.isHydrating ? ${PATIENCE.hydrating} : ${PATIENCE.hopeless};
  if (isBeyondRepair || waited > patience) show(failure || 'missing');
  if (waited && waited % ${TICKS_BETWEEN_RELOADS} === 0) reloadIfServerAnswers();
}`;

/**
 * A written script stops the parser until it has run. A page's own code waits for data at the end
 * of the HTML, so the polyfills always come first. The address is in two parts because
 * lib/client/offline-copy.ts fetches every whole one that it finds in the HTML.
 */
const LOAD_POLYFILLS = `var lacksPolyfills = settings.release && !isTooOld() && needsPolyfills();
if (lacksPolyfills) {
  document.write('<script nonce="' + settings.nonce + '" src="/_next/' + 'static/' + settings.release + '/polyfills.js"></scr' + 'ipt>');
}`;

export interface WatchSettings {
  nonce: string;
  /** Null in development, for which no polyfills are built. */
  release: string | null;
  healthUrl: string;
  titles: Record<'old' | 'missing' | 'unreadable', string>;
}

/** Loads the polyfills where they are needed, and shows the message if the page does not start. */
export function watchScript(settings: WatchSettings): string {
  return `(function (settings) {
    var box = document.querySelector('[data-unsupported]');
    var style = document.getElementById('unsupported-style');
    var settled = [], waited = 0, failure, isBeyondRepair;
    ${[IS_TOO_OLD, NEEDS_POLYFILLS, SHOW, RELOAD_IF_SERVER_ANSWERS, TICK].join('')}
    if (isTooOld()) show('old');
    var timer = setInterval(tick, ${TICK_MS});
    ${LISTEN}
    ${LOAD_POLYFILLS}
  })(${JSON.stringify(settings).replaceAll('<', '\\u003c')})`.replace(/\n\s*/g, '');
}
