import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const TIMEOUT = 900_000;

const DEBIAN_PACKAGES = {
  'zlib.h': 'zlib1g-dev',
  'sqlite3.h': 'libsqlite3-dev',
  'tinyxml2.h': 'libtinyxml2-dev',
  'clang++': 'clang',
  cpanm: 'cpanminus',
  'pkg-config': 'pkg-config',
  'Module::Build': 'libmodule-build-perl',
};

/** Without what tap and npm add, which would load tap into every node that a test starts. */
const cleanEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(?:NODE_OPTIONS|NODE_V8|_?TAP|npm_|PERL_M[MB]_OPT|NACRE_|MAKE)/.test(name)),
);

/** A folder and an environment in which to run shell commands. */
export class Place {
  constructor(folder, env = {}) {
    fs.mkdirSync(folder, { recursive: true });
    this.folder = folder;
    this.env = { ...cleanEnvironment, ...env };
  }

  /** Its name has a space in it, and its parent's has none. */
  static temporary(t, env) {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'nacre-'));
    t.teardown(() => fs.rmSync(folder, { recursive: true, force: true }));
    return new Place(path.join(folder, 'with space'), env);
  }

  at(folder, env = {}) {
    return new Place(this.path(folder), { ...this.env, ...env });
  }

  path(file) {
    return path.resolve(this.folder, file);
  }

  has(file) {
    return fs.existsSync(this.path(file));
  }

  read(file) {
    return fs.readFileSync(this.path(file), 'latin1');
  }

  /** The texts are one character a byte. */
  write(files) {
    for (const [file, text] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.path(file)), { recursive: true });
      fs.writeFileSync(this.path(file), text, 'latin1');
    }
    return this;
  }

  attempt(script) {
    const { status, stdout } = spawnSync('/bin/sh', ['-ec', `exec 2>&1\n${script}`], { cwd: this.folder, env: this.env, encoding: 'utf8' });
    return { status, output: stdout };
  }

  run(script) {
    const { status, output } = this.attempt(script);
    if (status !== 0) throw new Error(`"${script.slice(0, 200)}" exited with ${status}:\n${output.slice(-2000)}`);
    return output;
  }
}

/** A `nacre` on PATH that runs the bundle in `packageRoot`. */
export function withNacre(place, packageRoot = root) {
  place.write({ 'bin/nacre': `#!/bin/sh\nexec '${process.execPath}' '${packageRoot}/dist/nacre.js' "$@"\n` }).run('chmod +x bin/nacre');
  return place.at('.', { PATH: `${place.path('bin')}:${place.env.PATH}` });
}

/** What a clone would hold, with the changes that are not yet committed. */
export function copyCheckout(target) {
  const listed = spawnSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: root, encoding: 'utf8' });
  for (const file of listed.stdout.split('\0').filter((name) => name && fs.existsSync(path.join(root, name)))) {
    fs.cpSync(path.join(root, file), target.path(file));
  }
  return target;
}

/** A PATH that has every program of the real one but those that match. */
export function pathWithout(place, unwanted) {
  for (const folder of process.env.PATH.split(':').filter((entry) => fs.existsSync(entry))) {
    for (const name of fs.readdirSync(folder)) {
      const isLinked = fs.lstatSync(place.path(name), { throwIfNoEntry: false });
      if (!isLinked && !unwanted.test(name)) fs.symlinkSync(path.resolve(folder, name), place.path(name));
    }
  }
  return place.folder;
}

/** The options of a test that needs these headers, programs and Perl modules. In CI it never skips. */
export function needing(...things) {
  const probeFor = (thing) => {
    if (thing.endsWith('.h')) return `echo '#include <${thing}>' | c++ -x c++ -E -`;
    return thing.includes('::') ? `perl -M${thing} -e1` : `command -v ${thing}`;
  };
  const absent = process.env.CI ? [] : things.filter((thing) => spawnSync('sh', ['-c', probeFor(thing)], { stdio: 'ignore' }).status !== 0);
  return { timeout: TIMEOUT, skip: absent.length > 0 && `needs ${absent.map((thing) => DEBIAN_PACKAGES[thing]).join(' and ')}` };
}

export function codeBlocks(page, language) {
  const text = fs.readFileSync(path.join(root, 'docs', page), 'utf8');
  return Array.from(text.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm')), (match) => match[1]);
}
