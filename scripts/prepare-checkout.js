import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Runs a program in view of the user, and ends this process if it fails. */
export function runOrExit(program, args, options = {}) {
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: 'inherit', ...options });
  if (status === 0) return;
  console.error(`"${[program, ...args].join(' ')}" ${error ? `cannot be run (${error.code})` : 'failed'}`);
  process.exit(1);
}

/** Takes a fresh clone as far as dist/. */
export function prepareCheckout() {
  const hasDependencies = existsSync(path.join(root, 'node_modules/esbuild'));
  if (!hasDependencies) runOrExit('npm', ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund']);
  runOrExit(process.execPath, ['scripts/build.js']);
}
