import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const command = fileURLToPath(new URL('../../dist/nacre.js', import.meta.url));

/** A directory holding `files`, and ways to run the command in it and to look at the result. */
export function workspace(t, files) {
  const directory = t.testdir(files);
  const list = () => readdirSync(directory, { recursive: true }).filter((name) => statSync(join(directory, name)).isFile()).sort();
  return {
    directory,
    read: (name) => readFileSync(join(directory, name), 'latin1'),
    /** `written` lists the files that were not there before. */
    nacre(args, environment = {}) {
      const before = list();
      const env = { ...process.env, NODE_OPTIONS: '', SWIG_FEATURES: '', SWIG_LIB: '', ...environment };
      const words = Array.isArray(args) ? args : args.split(' ');
      const { status, stdout, stderr } = spawnSync(process.execPath, [command, ...words], { cwd: directory, env, encoding: 'utf8' });
      return { status, stdout, stderr, written: list().filter((name) => !before.includes(name)) };
    },
  };
}
