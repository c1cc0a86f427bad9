/** `nacre check`: reports what a module wraps and its libraries do not define. */
import path from 'node:path';
import { Diagnostics } from '../../source/diagnostics.js';
import { renderReports } from '../../source/render.js';
import { toReports } from '../../source/report.js';
import { splitWords } from '../arguments.js';
import { optionsFromArgv } from '../command-line.js';
import { Failure } from '../failure.js';
import { writeError, writeOut } from '../terminal.js';
import { type Finding, traceSymbols } from './findings.js';
import { generateInto } from './generator.js';
import { openLoader } from './loader.js';
import { withScratchFolder } from './scratch.js';
import { findToolchain, packageFlags, preprocessorFlags, systemIncludeDirs } from './toolchain.js';
import { findUndefinedSymbols } from './undefined-symbols.js';
import { ignoreDirective } from './wrapped.js';

const HELP = `Usage: nacre check [options] [the generator's options] FILE.i

Reports each wrapped function and variable that the libraries do not define, with the
%ignore that leaves it out. The libraries are loaded, in a child process, so their code runs.

  --libs FLAGS        Flags for the linker, such as --libs=-lz
  --cflags FLAGS      Flags for the compiler
  --pkg-config NAME   A package that gives both kinds of flags
  --source FILE       A C or C++ file that is compiled into the module
  -c++                The interface is C++

The exit status is 0 when all is defined, and otherwise 1.
`;

const OWN_OPTION = /^--(libs|cflags|pkg-config|source)(?:=([^]*))?$/;
/** To the generator, -l names an interface file. */
const LINKER_FLAG = /^-L.|^-l(?!.*\.(?:i|swg)$)./;

type Arguments = Record<'libs' | 'cflags' | 'pkg-config' | 'source' | 'generator', string[]>;

/** The generator's flags are passed on as they came, which an option parser would not allow. */
function sortArguments(argv: readonly string[]): Arguments {
  const sorted: Arguments = { libs: [], cflags: [], 'pkg-config': [], source: [], generator: [] };
  const words = argv.values();
  for (const word of words) {
    const match = OWN_OPTION.exec(word);
    if (!match) {
      sorted[LINKER_FLAG.test(word) ? 'libs' : 'generator'].push(word === '--c++' ? '-c++' : word);
      continue;
    }
    const option = match[1] as keyof Arguments;
    const value = match[2] ?? words.next().value;
    if (value === undefined) throw new Failure(`${word} needs a value`);
    sorted[option].push(...(option === 'libs' || option === 'cflags' ? splitWords(value) : [value]));
  }
  return sorted;
}

function describe(findings: readonly Finding[], cplusplus: boolean): Diagnostics {
  const diagnostics = new Diagnostics();
  for (const { symbol, culprit, isOwnSymbol } of findings) {
    if (!culprit) {
      const message = `The module's own code needs '${symbol.readable}', which no library defines`;
      diagnostics.error(undefined, message, { hint: 'name its library with --libs, or its file with --source' });
      continue;
    }
    const { location, qualifiedName } = culprit.declaration;
    const message = isOwnSymbol
      ? `No library defines '${symbol.readable}'`
      : `'${qualifiedName}' needs '${symbol.readable}', which no library defines`;
    const hint = `link its library, or put this before the declaration: ${ignoreDirective(culprit, cplusplus)}`;
    diagnostics.error(location, message, { hint });
  }
  return diagnostics;
}

function check(given: Arguments, scratch: string): number {
  const { cplusplus = false, input: file } = optionsFromArgv(given.generator);
  const loader = openLoader(scratch);
  const toolchain = findToolchain();
  const cflags = [...given.cflags, ...packageFlags(given['pkg-config'], 'cflags')];
  const systemFlags = systemIncludeDirs(toolchain, cplusplus).map((folder) => `-I${folder}`);
  const { model, wrapper } = generateInto(scratch, optionsFromArgv([...given.generator, ...preprocessorFlags(cflags), ...systemFlags]));
  const build = {
    cplusplus,
    cflags: ['-I.', `-I${path.dirname(file)}`, ...preprocessorFlags(given.generator), ...cflags],
    libs: [...given.libs, ...packageFlags(given['pkg-config'], 'libs')],
    sources: given.source,
  };
  const findings = traceSymbols(model, findUndefinedSymbols(wrapper, build, toolchain, loader));
  // One at a time, because a long list of errors is cut short, and each of these holds a line that the user needs.
  for (const report of toReports(describe(findings, cplusplus).reported)) writeError(renderReports([report]));
  if (findings.length === 0) writeOut(`${file}: everything that ${model.module.name} wraps is defined\n`);
  return findings.length === 0 ? 0 : 1;
}

export function asksForHelp(argv: readonly string[]): boolean {
  return argv.some((word) => /^(?:--?help|-h)$/.test(word));
}

export async function runCheck(argv: string[]): Promise<number> {
  if (!asksForHelp(argv)) return withScratchFolder((scratch) => check(sortArguments(argv), scratch));
  writeOut(HELP);
  return 0;
}
