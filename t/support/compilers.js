// Compiles a few modules, which between them use the whole runtime, in each language standard.
import path from 'node:path';
import { TIMEOUT_MS, compile, fixtures, generate, missingProgram, readFixture, scratchFolder } from './modules.js';

const CHOSEN = ['safety/scalars.i', 'safety/lifetimes.i', 'safety/unwinding.i', 'upcalls/callbacks.i', 'upcalls/directors.i'];

/** Some warnings come only from the optimizer, which is too slow to run for every standard. */
const C_BUILDS = [['-std=c99', '-O2'], ['-std=c17', '-fsyntax-only']];
const CXX_BUILDS = [['-std=c++11', '-O2'], ...[14, 17, 20].map((year) => [`-std=c++${year}`, '-fsyntax-only'])];

export function testCompilers(t, compilers, debianPackage) {
  const skip = missingProgram(compilers[1], debianPackage);
  t.setTimeout(TIMEOUT_MS);
  for (const name of CHOSEN) {
    t.test(name, { skip }, async (t) => {
      const fixture = readFixture(path.join(fixtures, name));
      const folder = scratchFolder(t);
      const { wrapper } = generate(fixture, folder);
      for (const cflags of fixture.flags.includes('-c++') ? CXX_BUILDS : C_BUILDS) {
        // MakeMaker names Perl's headers with -I, which hides no warning from their macros.
        const options = { compilers, cflags: [...cflags, '-Wno-unused-command-line-argument'], headers: '-I' };
        const compiled = compile({ ...fixture, cflags: [] }, wrapper, folder, options);
        t.ok(compiled.ok, cflags.join(' '), { output: compiled.output });
      }
    });
  }
}
