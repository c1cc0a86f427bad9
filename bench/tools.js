import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { root } from '../scripts/prepare-checkout.js';

export const generators = { nacre: [process.execPath, path.join(root, 'dist/nacre.js')], swig: ['swig'] };

// Node reads this file of certificates at every start, though the generator never uses the network.
const environment = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

export function run([program, ...args], cwd, env = {}) {
  const result = spawnSync(program, args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 28, env: { ...environment, ...env } });
  if (result.status !== 0) throw new Error(`${[program, ...args].join(' ')}\n${result.error ?? ''}${result.stderr?.slice(-2000)}`);
  return result.stdout;
}

export function secondsTaken(command, cwd) {
  const start = process.hrtime.bigint();
  run(command, cwd);
  return Number(process.hrtime.bigint() - start) / 1e9;
}

/** The wall time in seconds and the peak resident memory in megabytes of a whole process. */
export function costOf(command, cwd) {
  const seconds = secondsTaken(['/usr/bin/time', '-f', '%M', '-o', 'peak', ...command], cwd);
  return { seconds, megabytes: Number(fs.readFileSync(path.join(cwd, 'peak'), 'utf8')) / 1024 };
}

export function folderIn(parent, name) {
  fs.mkdirSync(path.join(parent, name), { recursive: true });
  return path.join(parent, name);
}

const perlFlags = run(['perl', '-MConfig', '-e', 'print "@Config{qw(ccflags cccdlflags)} -I$Config{archlibexp}/CORE"']).split(/\s+/);

export function compileCommand(source, module, folder, flags) {
  const output = path.join(folderIn(folder, `auto/${module}`), `${module}.so`);
  return [source.endsWith('.c') ? 'gcc' : 'g++', '-shared', '-w', ...perlFlags, source, '-o', output, ...flags];
}

/** Takes turns among the contenders, so that a slow spell of the machine falls on all alike, and keeps each one's best. */
export function bestOf(rounds, contenders, measure) {
  const best = {};
  for (let round = 0; round < rounds; round++) {
    for (const contender of contenders) best[contender] = Math.min(best[contender] ?? Infinity, measure(contender));
  }
  return best;
}
