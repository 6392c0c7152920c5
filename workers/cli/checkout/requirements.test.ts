import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { missingPackages, refusalOfNode, thisPlatform } from './requirements.mjs';

test('a Node that the build tools do not support is refused by name', () => {
  for (const version of ['18.20.4', '20.18.3', '21.7.3', '22.11.0', '23.6.0'])
    expect(refusalOfNode(version)).toContain(`this is Node ${version}`);
  for (const version of ['20.19.0', '22.12.0', '24.0.0', '25.1.0']) expect(refusalOfNode(version)).toBeNull();
});

test('a missing binary for this platform is missing, and one for another platform is not', () => {
  const [locked, installed] = ['package-lock.json', 'node_modules/.package-lock.json'].map((file) =>
    JSON.parse(readFileSync(file, 'utf8')),
  );
  expect(missingPackages(locked, installed, thisPlatform())).toEqual([]);
  const binaries = Object.keys(installed.packages).filter((path) => path.includes('@rolldown/binding-'));
  for (const path of binaries) delete installed.packages[path];
  const missing = missingPackages(locked, installed, thisPlatform());
  expect(missing).toHaveLength(1);
  expect(binaries).toContain(missing[0]);
});

test('a checkout that asks for CRLF still gets LF', () => {
  const folder = mkdtempSync(join(tmpdir(), 'line-ends-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const git = (...words) => execFileSync('git', ['-c', 'core.autocrlf=true', ...words], { cwd: folder, stdio: 'pipe' });
  copyFileSync('.gitattributes', join(folder, '.gitattributes'));
  writeFileSync(join(folder, 'source.ts'), 'one\ntwo\n');
  git('init');
  git('add', '.');
  git('checkout-index', '--prefix=copy/', 'source.ts');
  expect(readFileSync(join(folder, 'copy/source.ts'), 'utf8')).toBe('one\ntwo\n');
});
