// This folder is plain JavaScript, typed by comments, because it runs before any dependency is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { missingPackages, refusalOfNode, thisPlatform } from './requirements.mjs';

export const root = fileURLToPath(new URL('../../..', import.meta.url));

/**
 * @param {string} path a JSON file, from the root of the checkout
 * @returns {import('./requirements.mjs').Lockfile}
 */
function readLockfile(path) {
  const file = join(root, path);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
}

/**
 * @param {string} message
 * @returns {never}
 */
function stop(message) {
  console.error(message);
  process.exit(1);
}

/**
 * Installs the locked dependencies unless they are in place. npm talks on standard error, which keeps
 * standard output for outcomes.
 * @returns {void}
 */
export function installDependencies() {
  const refusal = refusalOfNode(process.versions.node);
  if (refusal) stop(refusal);
  const [locked, installed] = ['package-lock.json', 'node_modules/.package-lock.json'].map(readLockfile);
  if (missingPackages(locked, installed, thisPlatform()).length === 0) return;

  console.error('Installing dependencies…');
  const command =
    'npm install --global=false --dry-run=false --include=dev --no-save --ignore-scripts --no-audit --no-fund --loglevel=error';
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) stop(`Could not install the dependencies: "${command}" failed.`);
}
