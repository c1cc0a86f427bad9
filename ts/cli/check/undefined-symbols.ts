/**
 * Finds what a module would fail to load for. The wrapper is really compiled, because only the compiler
 * knows which symbols it needs: a declared function may be a macro, inline, virtual or renamed by an asm label.
 */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Loader, MissingSymbol } from './loader.js';
import { type BuildOptions, type Toolchain, compilerFor, isCxxSource, run } from './toolchain.js';

const DEFINED_BY_PERL = /^(?:Perl|perl_|PL_)/;
const IS_MACH_O = process.platform === 'darwin';

export interface UndefinedSymbols {
  readonly missing: readonly MissingSymbol[];
  /** The wrapper's, from which to learn who needs each symbol. */
  readonly assembly: string;
}

export function findUndefinedSymbols(wrapper: string, build: BuildOptions, toolchain: Toolchain, loader: Loader): UndefinedSymbols {
  const scratch = path.dirname(wrapper);
  const toAssembly = (source: string, index: number): string => {
    const output = path.join(scratch, `unit${index}.s`);
    const isCxx = index === 0 ? build.cplusplus : isCxxSource(source);
    const cflags = build.cflags.filter((flag) => isCxx || !/^-std=\w+\+\+/.test(flag));
    const flags = ['-S', '-w', ...cflags, ...toolchain.perlFlags, '-O0'];
    run([...compilerFor(toolchain, isCxx), ...flags, source, '-o', output], `${index === 0 ? 'The wrapper' : source} does not compile`);
    return output;
  };
  const units = [wrapper, ...build.sources].map(toAssembly);

  const driver = build.cplusplus || build.sources.some(isCxxSource) ? toolchain.cxx : toolchain.cc;
  const runPaths = build.libs.flatMap((flag) => (/^-L./.test(flag) ? [`-Wl,-rpath,${path.resolve(flag.slice(2))}`] : []));
  const link = (name: string, inputs: readonly string[]): string => {
    const output = path.join(scratch, name);
    run([...driver, ...toolchain.sharedFlags, ...inputs, ...build.libs, ...runPaths, '-o', output], 'The module does not link');
    return output;
  };
  // The module cannot be loaded outside perl, so an empty library with the same dependencies stands in for it.
  const module = link('module.so', units);
  const standIn = link('stand-in.so', [...(IS_MACH_O ? [] : ['-Wl,--no-as-needed']), ...toolchain.perlLibs]);
  return { missing: loader(standIn, neededSymbols(module)), assembly: readFileSync(path.join(scratch, 'unit0.s'), 'latin1') };
}

/** What the sources and static libraries left for the loader to find. Weak references may stay undefined. */
function neededSymbols(module: string): string[] {
  const { stdout } = run(['nm', '-P', IS_MACH_O ? '-g' : '-D', module], 'The symbols of the module cannot be listed');
  const names = Array.from(stdout.matchAll(/^([^\s@]+)\S* U\b/gm), ([, name = '']) => (IS_MACH_O ? name.slice(1) : name));
  return names.filter((name) => !DEFINED_BY_PERL.test(name));
}
