/** The programs that build a module on this machine: perl, its C compiler and pkg-config. */
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { splitWords } from '../arguments.js';
import { Failure } from '../failure.js';

const CONFIG_KEYS = 'cc ccflags cccdlflags lddlflags perllibs archlibexp';
const SHOWN_LINES = 15;

export interface Toolchain {
  readonly cc: readonly string[];
  readonly cxx: readonly string[];
  /** What any C file that is part of a Perl module is compiled with. */
  readonly perlFlags: readonly string[];
  readonly perlHeaders: string;
  readonly sharedFlags: readonly string[];
  /** The libraries that perl itself brings into the process. */
  readonly perlLibs: readonly string[];
}

/** How a module is built, apart from its wrapper. */
export interface BuildOptions {
  readonly cplusplus: boolean;
  readonly cflags: readonly string[];
  readonly libs: readonly string[];
  readonly sources: readonly string[];
}

/** Runs a program with no shell. If it fails, so does the command, with `problem` and the program's errors. */
export function run(command: readonly string[], problem: string, input = ''): { stdout: string; stderr: string } {
  const [program = '', ...args] = command;
  const result = spawnSync(program, args, { input, encoding: 'utf8', maxBuffer: Infinity, env: { ...process.env, LC_ALL: 'C' } });
  if (result.status === 0) return result;
  if (result.status === null && result.signal === null) throw new Failure(`${problem}: cannot run ${program}`);
  const lines = result.stderr.trim().split('\n');
  const firstError = Math.max(0, lines.findIndex((line) => /\berror\b/.test(line)) - 1);
  throw new Failure(`${problem}:\n${lines.slice(firstError, firstError + SHOWN_LINES).join('\n')}`);
}

export function perlProgram(): string {
  return process.env.NACRE_PERL ?? 'perl';
}

export function findToolchain(): Toolchain {
  const script = `print join "\\n", @Config{qw(${CONFIG_KEYS})}`;
  const answer = run([perlProgram(), '-MConfig', '-e', script], 'Perl is needed to say how modules are compiled').stdout;
  const [cc = '', ccflags = '', picFlags = '', sharedFlags = '', perlLibs = '', archlib = ''] = answer.split('\n');
  const perlHeaders = path.join(archlib, 'CORE');
  return {
    cc: splitWords(cc),
    cxx: splitWords(process.env.CXX ?? 'c++'),
    perlFlags: [...splitWords(`${ccflags} ${picFlags}`), `-I${perlHeaders}`],
    perlHeaders,
    sharedFlags: splitWords(sharedFlags),
    perlLibs: splitWords(perlLibs),
  };
}

export function isCxxSource(file: string): boolean {
  return /\.(?:cc|cpp|cxx|c\+\+|C)$/.test(file);
}

/** The compiler, told to read its standard input or the files that follow as one language. */
export function compilerFor(toolchain: Toolchain, cplusplus: boolean): string[] {
  return cplusplus ? [...toolchain.cxx, '-x', 'c++'] : [...toolchain.cc, '-x', 'c'];
}

/** Where the compiler looks for <header.h>. */
export function systemIncludeDirs(toolchain: Toolchain, cplusplus: boolean): string[] {
  const { stderr } = run([...compilerFor(toolchain, cplusplus), '-E', '-v', '-'], 'The compiler does not work');
  const list = /^#include <\.\.\.>.*\n([^]*?)^End of search/m.exec(stderr)?.[1] ?? '';
  return list.split('\n').flatMap((line) => (line.trim() === '' ? [] : [path.resolve(line.trim())]));
}

export function packageFlags(packages: readonly string[], which: 'cflags' | 'libs'): string[] {
  const program = process.env.PKG_CONFIG ?? 'pkg-config';
  return packages.flatMap((name) => splitWords(run([program, `--${which}`, name], `pkg-config cannot find the package ${name}`).stdout));
}

/** The -I and -D among a compiler's flags, each as one word, for the generator. */
export function preprocessorFlags(cflags: readonly string[]): string[] {
  const joined = `\0${cflags.join('\0')}`.replace(/\0(?:-isystem\0?|-I\0)/g, '\0-I').replaceAll('\0-D\0', '\0-D');
  return joined.split('\0').filter((flag) => /^-[ID]./.test(flag));
}
