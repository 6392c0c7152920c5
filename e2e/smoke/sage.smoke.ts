import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { checkOf, expectedLines, JOBS, printedLines } from '../../engine/notation/testing/script-cases.ts';
import { SAGE } from '../../engine/notation/write/sage.ts';
import { onPath } from './driver.ts';

test('Sage finds our figures with every kind of script', () => {
  test.skip(!onPath('sage'), 'sage is not on PATH. On Debian: apt-get install sagemath');
  const checks = [...JOBS.map(checkOf), { ...checkOf(JOBS.at(-1)), onlyModulo: true }];
  // One run for all, as Sage is slow to start. Each script has names of its own.
  const runs = checks.map(
    (check) => `exec(preparse(${JSON.stringify(SAGE.write(check))}), dict(globals()))\nprint("---")\n`,
  );
  const file = test.info().outputPath('scripts.sage');
  writeFileSync(file, runs.join(''));
  const { stdout, stderr } = spawnSync('sage', [file], { encoding: 'utf8', timeout: 500_000 });
  expect(stderr).toBe('');
  const outputs = stdout.split('---\n');
  JOBS.forEach((job, i) => {
    expect.soft(printedLines(outputs[i]), JSON.stringify(job)).toEqual(expect.arrayContaining(expectedLines(job)));
  });
  expect(outputs[JOBS.length]).toMatch(/^member modulo 2: \w+\nnote: /);
});
