import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

function runQuietly(source) {
  const folder = mkdtempSync(join(tmpdir(), 'ticketrail-tool-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const tool = join(folder, 'tool.js');
  writeFileSync(tool, source);
  const caller = `import { runToolQuietly } from './scripts/run.js';
    await runToolQuietly(${JSON.stringify(tool)}, []);
    console.log('next step');`;
  return spawnSync(process.execPath, ['--input-type=module', '-e', caller], { encoding: 'utf8' });
}

test('a build that succeeds shows only its progress', () => {
  const { status, stdout, stderr } = runQuietly('console.log("Route (app)"); console.error("hm")');
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/^\.+ done in \d+ s\.\nnext step\n$/);
});

test('a build that fails shows all that it printed, and nothing follows it', () => {
  const { status, stdout, stderr } = runQuietly(
    'console.log("x".repeat(300_000)); console.error("Module not found"); process.exitCode = 2',
  );
  expect([status, stdout]).toEqual([1, expect.stringMatching(/^\.+ failed\.\n$/)]);
  expect(stderr).toContain('Module not found');
  expect(stderr.match(/x/g)).toHaveLength(300_000);
});
