import { readFileSync } from 'node:fs';
import yargsParser from 'yargs-parser';
import { decodeSource } from '../source/encoding.js';
import { describeSystemError } from '../source/file-search.js';
import { extraWarnings } from '../source/warning-filter.js';
import { Failure } from './failure.js';
import { type Flag, type FlagForm, flagGroups, type FlagName, ignoredFlags, otherLanguages, shorthands, withdrawnFlags } from './flags.js';

export interface Arguments {
  readonly files: readonly string[];
  has(name: FlagName): boolean;
  all(name: FlagName): string[];
  last(name: FlagName): string | undefined;
}

const forms: ReadonlyMap<string, FlagForm> = new Map(Object.values<readonly Flag[]>(flagGroups).flat().map(([name, form]) => [name, form]));

/** Parses with yargs's parser alone, which starts in a fraction of the time of the whole library. */
export function parseArguments(argv: readonly string[]): Arguments {
  const names = [...forms.keys()];
  const { flags, files } = toLongFlags(withResponseFiles(argv, 0));
  const parsed: Record<string, unknown> = yargsParser(flags, {
    boolean: [...names.filter((name) => forms.get(name) === 'switch'), 'omit-library', 'debug-model'],
    string: names.filter((name) => forms.get(name) !== 'switch'),
    configuration: { 'camel-case-expansion': false, 'dot-notation': false, 'parse-numbers': false },
  });
  const values = (name: FlagName): unknown[] => [parsed[name] ?? []].flat();
  const all = (name: FlagName): string[] => values(name).map((value) => String(value).slice(valueMark.length));
  return { files, has: (name) => (values(name).at(-1) ?? false) !== false, all, last: (name) => all(name).at(-1) };
}

/** Put before each value, so that the parser neither strips its quotes nor takes it for a flag. */
const valueMark = ':';

/** Rewrites SWIG's spellings, with one dash and attached values, as `--name=value`. */
function toLongFlags(words: string[]): { flags: string[]; files: string[] } {
  const flags: string[] = [];
  const files: string[] = [];
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    if (word === '--') files.push(...words.splice(0));
    else if (word.startsWith('-')) flags.push(...longFormOf(word, words));
    else if (word !== '') files.push(word);
  }
  return { flags, files };
}

function longFormOf(word: string, rest: string[]): readonly string[] {
  const [, name = '', assigned] = /^--?([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
  const form = forms.get(name);
  if (assigned === undefined) {
    if (Object.hasOwn(shorthands, name)) return shorthands[name] ?? [];
    if (ignoredFlags.includes(name)) return [];
    if (name === 'Wextra') return [`--w=${valueMark}+${extraWarnings.join(',+')}`];
    if (name === 'debug-module' || name === 'debug-top') return rest.shift() === undefined ? [] : ['--debug-model'];
    if (form === 'switch') return [`--${name}`];
    if (form === 'optional' && (rest[0]?.startsWith('-') ?? true)) return [`--${name}=${valueMark}`];
    // What a makefile's -I$(EMPTY) leaves must not swallow the next flag or the input.
    if (form === 'attached' && (rest[0] === undefined || /^-|\.(i|swg)$/.test(rest[0])) && name !== 'l') return [];
  }
  if (form && form !== 'switch') {
    const value = assigned ?? rest.shift();
    if (value === undefined) throw new Failure(`Option ${word} needs a value`);
    return [`--${name}=${valueMark}${value}`];
  }
  const letter = word.charAt(1);
  const fits = letter === 'w' ? /^-w[\d+-]/.test(word) : !otherLanguages.includes(name);
  if (forms.get(letter) === 'attached' && fits) return [`--${letter}=${valueMark}${word.slice(2)}`];
  throw unknownFlag(word, name);
}

function unknownFlag(word: string, name: string): Failure {
  if (otherLanguages.includes(name)) return new Failure(`Option ${word} asks for another language, and Nacre generates Perl only`);
  if (Object.hasOwn(withdrawnFlags, name)) return new Failure(`Option ${word} is not supported`, withdrawnFlags[name]);
  const letters = (text: string): string => [...new Set(text.toLowerCase().replace(/[-_]/g, ''))].sort().join('');
  const known = [...forms.keys(), ...Object.keys(shorthands)];
  const near = known.find((flag) => letters(flag) === letters(name)) ?? known.find((flag) => name.length > 3 && flag.startsWith(name));
  return new Failure(`Unrecognized option ${word}`, near && near !== name ? `did you mean -${near}?` : "'nacre --help' lists the options");
}

function withResponseFiles(argv: readonly string[], depth: number): string[] {
  return argv.flatMap((word) => {
    if (!word.startsWith('@')) return [word];
    if (depth > 20) throw new Failure(`Option file '${word.slice(1)}' names itself`);
    return withResponseFiles(splitWords(readOptionFile(word.slice(1))), depth + 1);
  });
}

function readOptionFile(path: string): string {
  try {
    return Buffer.from(decodeSource(readFileSync(path)), 'latin1').toString('utf8');
  } catch (error) {
    throw new Failure(`Unable to read option file '${path}': ${describeSystemError(error)}`);
  }
}

/** Splits at white space, except within quotes or after a backslash. */
export function splitWords(text: string): string[] {
  return (text.match(/(?:\\.|"(?:\\.|[^"\\])*"|'[^']*'|\S)+/gs) ?? []).map((word) =>
    word.replace(/\\(.)|"((?:\\.|[^"\\])*)"|'([^']*)'/gs, (_whole, escaped?: string, double?: string, single?: string) => {
      return escaped ?? double?.replace(/\\(.)/gs, '$1') ?? single ?? '';
    }),
  );
}
