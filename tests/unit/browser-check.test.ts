import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'acorn';
import { expect, onTestFinished, test } from 'vitest';
import { HIDE_MESSAGE, watchScript } from '@/components/unsupported/watch-script';
import { checkScript } from '@/scripts/browser-check/check-script.js';
import { checkStyles } from '@/scripts/browser-check/check-styles.js';
import { isHarmless } from '@/scripts/browser-check/harmless.js';

const featuresOf = (findings) =>
  findings.filter((finding) => !isHarmless(finding)).map(({ feature }) => feature);

test.each([
  ['class A { static { a() } }', 'class static block'],
  ['/(?<=a)b/.test(c)', 'lookbehind'],
  ['new RegExp("(?<!a)" + b)', 'lookbehind'],
  ['const part = `(?<=${a})b`', 'lookbehind'],
  ['/[a--b]/v', 'syntax: Invalid regular expression flag'],
  ['new RegExp(a, "gv")', 'the v flag'],
  ['{ using a = b() }', 'syntax'],
  ['requestIdleCallback(a)', 'requestIdleCallback'],
  ['window.requestIdleCallback(a)', 'requestIdleCallback'],
  ['if (a) new OffscreenCanvas(1, 1)', 'OffscreenCanvas'],
  ['function a() { if (self.OffscreenCanvas) b() } new OffscreenCanvas(1, 1)', 'OffscreenCanvas'],
  ['const later = a && self.requestIdleCallback', 'requestIdleCallback'],
  ['Promise.try(a)', 'Promise.try'],
  ['new Intl.DurationFormat()', 'Intl.DurationFormat'],
  ['navigator.wakeLock.request()', 'navigator.wakeLock'],
  ['a.b().showPopover()', '.showPopover'],
  ['new Intl.PluralRules(a, { roundingMode: "floor" })', 'Intl.PluralRules({ roundingMode })'],
  ['a.style.color = "color-mix(in srgb, red, blue)"', 'color-mix()'],
])('the script %s is refused', (source, feature) => {
  expect(featuresOf(checkScript(source))).toEqual([expect.stringContaining(feature)]);
});

test.each([
  'class A { static a = 1; #b() { return this.c?.d ?? /(?<name>e)/d } }',
  'a.toSorted().with(0, 1); Object.groupBy(a, b); AbortSignal.timeout(1); c.requestSubmit()',
  'Iterator.from(a).toArray(); a.at(-1); structuredClone(a); CSS.escape(a)',
  'typeof requestIdleCallback === "function" ? requestIdleCallback(a) : setTimeout(a)',
  'a && self.requestIdleCallback && self.requestIdleCallback(b); (c = navigator.connection) && d',
  '(window.requestIdleCallback || setTimeout)(a)',
  'navigator.wakeLock?.request(); a.showPopover?.()',
  'function a() { if (!("OffscreenCanvas" in window)) return; new OffscreenCanvas(1, 1) }',
])('the script %s passes', (source) => {
  expect(checkScript(source)).toEqual([]);
});

const TINT =
  '@supports (color: color-mix(in lab, red, red)) { a { color: color-mix(in oklab, currentcolor 25%, transparent) } }';

test.each([
  ['a { color: color-mix(in srgb, red, blue) }', 'color-mix()'],
  [':root { --a: red; --a: light-dark(red, blue) }', 'light-dark()'],
  ['a { color: red; color: light-dark(var(--a), blue) }', 'light-dark()'],
  ['a { color: rgb(from red r g b) }', 'relative colour'],
  [`a { color: currentcolor } ${TINT}`, 'tint without a fallback'],
  ['a { b { color: red } }', 'nesting'],
  ['a { @media print { color: red } }', 'nesting'],
  ['@media (width >= 40rem) { a { color: red } }', 'media range syntax'],
  ['@container (min-width: 1px) { a { color: red } }', '@container'],
  ['@property --a { syntax: "*"; inherits: false }', '@property'],
  ['@layer b { a { grid-template-rows: subgrid } }', 'grid-template-rows: subgrid'],
  ['a { overflow: clip }', 'overflow: clip'],
  ['a { height: calc(2lh + 1px) }', 'unit lh'],
  ['a { width: 50cqw }', 'unit cqw'],
  ['a { user-select: none }', 'user-select'],
  ['a { backdrop-filter: blur(1px) }', 'backdrop-filter'],
  ['a:user-invalid, a[aria-invalid] { color: red }', ':user-invalid in a list'],
])('the style %s is refused', (source, feature) => {
  expect(featuresOf(checkStyles(source))).toEqual([feature]);
});

test.each([
  '@layer b { a:has(b):focus-visible { height: 100dvh; inset: 0 } }',
  'a { -webkit-user-select: none; user-select: none }',
  'a { overflow: hidden; overflow: clip }',
  '@supports (overflow: clip) { a { overflow: clip } }',
  `a { color: #b31d2640 } ${TINT}`,
  '.a\\:open\\& { content: "2lh color-mix(" }',
])('the style %s passes', (source) => {
  expect(checkStyles(source)).toEqual([]);
});

test('the command fails on a build with a finding, and names the file', () => {
  const build = mkdtempSync(join(tmpdir(), 'ticketrail-build-'));
  onTestFinished(() => rmSync(build, { recursive: true }));
  mkdirSync(join(build, 'static/chunks'), { recursive: true });
  writeFileSync(join(build, 'build-manifest.json'), '{"polyfillFiles": []}');
  writeFileSync(join(build, 'static/chunks/vendor.js'), 'class A { static {} }');
  const { status, stderr } = spawnSync(process.execPath, ['scripts/check-browsers.js', build], {
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([1, expect.stringContaining('static block, in vendor.js')]);
});

test('the scripts behind the message for old browsers are ES5, whatever its words', () => {
  const titles = { old: '</script>', missing: '"\\', unreadable: 'ñ' };
  const watch = watchScript({ nonce: 'a', release: 'b', healthUrl: '/', titles });
  for (const source of [HIDE_MESSAGE, watch]) {
    expect(() => parse(source, { ecmaVersion: 5 })).not.toThrow();
    expect(source).not.toMatch(/<\/script|\/_next\/static/);
  }
});
