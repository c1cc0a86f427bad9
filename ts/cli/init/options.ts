import { statSync } from 'node:fs';
import path from 'node:path';
import yargs from 'yargs';
import { splitWords } from '../arguments.js';
import { asksForHelp } from '../check/command.js';
import { Failure } from '../failure.js';
import { writeOut } from '../terminal.js';
import { distributionName } from './skeleton.js';

const HELP_WIDTH = 120;
const MODULE_NAME = /^[A-Za-z_]\w*(?:::[A-Za-z_]\w*)*$/;

export interface InitOptions {
  readonly moduleName: string;
  readonly folder: string;
  readonly headers: readonly string[];
  readonly existingInterface: string | undefined;
  readonly sources: readonly string[];
  readonly cplusplus: boolean;
  readonly packages: readonly string[];
  /** The folders of headers that were named by a relative path, and so are the author's own. */
  readonly ownDirs: readonly string[];
  readonly cflags: readonly string[];
  readonly libs: readonly string[];
  readonly author: string | undefined;
}

/** Rewrites a compiler's spellings, and `--libs -lz`, in which the parser would see flags of its own. */
function inParserSpelling(argv: readonly string[]): string[] {
  const attached = argv.join('\0').replace(/(^|\0)(--libs|--cflags)\0/g, '$1$2=').split('\0');
  return attached.map((word) => (word === '-c++' ? '--c++' : word.replace(/^-([ID])(?=.)/, '-$1=').replace(/^-[lL]./, '--libs=$&')));
}

function parser(argv: readonly string[]) {
  const list = { type: 'string', array: true, nargs: 1, default: [] as string[], defaultDescription: 'none' } as const;
  return yargs(inParserSpelling(argv))
    .scriptName('nacre init')
    .usage('Usage: $0 Foo::Bar (--header FILE | --interface FILE) [options]\n\nWrites a CPAN distribution in Foo-Bar/.')
    .parserConfiguration({ 'greedy-arrays': false, 'parse-positional-numbers': false })
    .options({
      header: { ...list, describe: 'A header to wrap: a name that the compiler finds, or a file to copy' },
      interface: { ...list, describe: 'An interface file to start from' },
      source: { ...list, describe: 'A C or C++ file to copy and compile into the module' },
      libs: { ...list, describe: 'Flags for the linker, such as --libs=-lz' },
      cflags: { ...list, describe: 'Flags for the compiler' },
      'pkg-config': { ...list, describe: 'A package that gives both kinds of flags' },
      I: { ...list, describe: 'A folder of headers; from a relative one, they are copied' },
      D: { ...list, describe: 'A macro to define' },
      'c++': { type: 'boolean', default: false, describe: 'The headers are C++' },
      dir: { ...list, describe: 'Where to write, instead of Foo-Bar/' },
      author: { ...list, describe: '"Name <address>"; by default, from git' },
    })
    .wrap(HELP_WIDTH)
    .help(false)
    .version(false)
    .strictOptions()
    .fail((message) => {
      throw new Failure(message, "'nacre init --help' lists the options");
    });
}

export function isFile(file: string): boolean {
  return statSync(file, { throwIfNoEntry: false })?.isFile() ?? false;
}

function existingFile(file: string): string {
  if (!isFile(file)) throw new Failure(`There is no file ${file}`);
  return path.resolve(file);
}

/** Each flag is one word with its value. */
function flagsIn(texts: readonly string[]): string[] {
  return texts.flatMap(splitWords).join('\0').replace(/(^|\0)(-[ILl])\0/g, '$1$2').split('\0').filter(Boolean);
}

/** The distribution is built in another folder, where a relative path would mean something else. */
function anchored(linkerFlag: string): string {
  if (/^-L./.test(linkerFlag)) return `-L${path.resolve(linkerFlag.slice(2))}`;
  return /^[^-].*\.(?:a|so|dylib)$/.test(linkerFlag) ? path.resolve(linkerFlag) : linkerFlag;
}

function isOwnFolderFlag(flag: string): boolean {
  return flag.startsWith('-I') && (!path.isAbsolute(flag.slice(2)) || path.resolve(flag.slice(2)) === process.cwd());
}

/** Undefined when all that was asked for is the help, which has been printed. */
export async function readInitOptions(argv: readonly string[]): Promise<InitOptions | undefined> {
  const commandLine = parser(argv);
  if (asksForHelp(argv)) {
    writeOut(`${await commandLine.getHelp()}\n`);
    return undefined;
  }
  const given = commandLine.parseSync();
  const [moduleName = '', extra] = given._.map(String);
  if (!MODULE_NAME.test(moduleName)) throw new Failure(`Expected a module name such as Foo::Bar${moduleName && `, not "${moduleName}"`}`);
  if (extra !== undefined) throw new Failure(`Unexpected "${extra}"; each header needs its own --header`);
  if (given.header.length + given.interface.length === 0) throw new Failure('Say what to wrap, with --header or --interface');
  if (given.interface.length > 1) throw new Failure('A module has one --interface');
  const cflags = [...given.I.map((folder) => `-I${folder}`), ...given.D.map((macro) => `-D${macro}`), ...flagsIn(given.cflags)];
  return {
    moduleName,
    folder: given.dir.at(-1) ?? distributionName(moduleName),
    headers: given.header,
    existingInterface: given.interface.map(existingFile)[0],
    sources: given.source.map(existingFile),
    cplusplus: given['c++'],
    packages: given['pkg-config'],
    ownDirs: cflags.filter(isOwnFolderFlag).map((flag) => path.resolve(flag.slice(2))),
    cflags: cflags.filter((flag) => !isOwnFolderFlag(flag)),
    libs: flagsIn(given.libs).map(anchored),
    author: given.author.at(-1),
  };
}
