/**
 * Findings that have been looked into. `near` narrows one to the code round it, in which only
 * strings and the names of properties survive minifying.
 * @type {{ features: string[], near?: RegExp, because: string }[]}
 */
const HARMLESS = [
  {
    features: ['.startViewTransition'],
    near: /try ?{[^}]*startViewTransition\({update:/,
    because: 'React catches the failure, and draws without a transition.',
  },
  {
    features: ['navigation'],
    near: /navigation\.transition/,
    because: 'React makes this function only where `navigation` exists.',
  },
  {
    features: ['Intl.Segmenter'],
    near: /typeof Intl\?void 0:Intl\.Segmenter/,
    because: 'Recharts tests the value, and splits its labels more simply without it.',
  },
  { features: ['.when'], near: /_zod/, because: 'A method of zod’s own.' },
  {
    features: ['Notification'],
    near: /Notification\.requestPermission/,
    because: 'The menu item is disabled where there are no notifications.',
  },
  {
    features: ['Notification.requestPermission', 'Notification.permission', '.showNotification'],
    near: /"Notification" ?in window|notifications\.|serviceWorker\.getRegistration/,
    because: 'Reached only after a test for `Notification`.',
  },
  {
    features: ['@property'],
    near: /^@property --tw-/,
    because: 'Tailwind also sets each initial value in a plain rule.',
  },
  {
    features: ['overflow: clip', 'field-sizing'],
    near: /^\.(?:overflow-clip|field-sizing-content){/,
    because: 'app/globals.css has a fallback for each class.',
  },
  {
    features: ['container-type', '@container'],
    near: /^\.\\@container{|\\@max-\\\[6rem\\]\\:hidden/,
    because: 'A narrow bar on the timeline cuts its words short, where it would hide them.',
  },
  {
    features: [':open', ':popover-open'],
    near: /:is\(\[open]/,
    because: ':is() passes over what it cannot read, and [open] does the work.',
  },
  {
    features: ['tint without a fallback', 'unit lh'],
    near: /::placeholder{|::-webkit-date-and-time-value{/,
    because: 'From Tailwind’s reset. `control` sets a field’s height and its placeholder’s colour.',
  },
  { features: ['content-visibility'], because: 'It only saves work.' },
  { features: ['break-after: avoid'], because: 'A heading may end a printed page.' },
  { features: ['overflow-anchor'], because: 'It turns off what Safari never does.' },
  {
    features: [
      ...['@page', ':selection', ':user-invalid', 'overscroll-behavior-y', 'resize'],
      ...['scrollbar-color', 'scrollbar-width'],
    ],
    because: 'Without these, the browser’s own look and behaviour serve.',
  },
];

/**
 * @param {import('./support.js').Finding} finding
 * @returns {boolean}
 */
export function isHarmless({ feature, excerpt }) {
  return HARMLESS.some(
    ({ features, near }) => features.includes(feature) && (!near || near.test(excerpt)),
  );
}
