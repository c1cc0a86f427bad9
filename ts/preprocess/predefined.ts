import { unicodeToBytes } from '../source/encoding.js';
import { swigVersion } from '../source/installation.js';
import type { SourceFile } from '../source/location.js';
import { commandLinePath } from './definitions.js';

/** The values of -std=, with what they make __cplusplus or __STDC_VERSION__. */
export const standards: ReadonlyMap<string, string | undefined> = new Map(
  Object.entries({
    'c++98': '199711L',
    'c++03': '199711L',
    'c++11': '201103L',
    'c++14': '201402L',
    'c++17': '201703L',
    'c++20': '202002L',
    'c++23': '202302L',
    c89: undefined,
    c90: undefined,
    c95: '199409L',
    c99: '199901L',
    c11: '201112L',
    c17: '201710L',
    c18: '201710L',
    c23: '202311L',
  }),
);

export function builtInDefinitions(cplusplus: boolean, standard: string | undefined): SourceFile {
  const version = swigVersion
    .split('.')
    .map((part) => part.padStart(2, '0'))
    .join('');
  const definitions = ['SWIG 1', 'SWIGPERL 1', 'SWIGPERL5 1', 'NACRE 1', '__STDC__ 1', `SWIG_VERSION 0x${version}`];
  const level = standard?.startsWith('c++') === cplusplus ? standards.get(standard) : undefined;
  if (cplusplus) definitions.push(`__cplusplus ${level ?? '199711L'}`);
  else if (level) definitions.push(`__STDC_VERSION__ ${level}`);
  return { path: '<built-in>', text: definitions.map((line) => `#define ${line}\n`).join(''), isLibrary: true, includedFrom: undefined };
}

/** -D and -U as the lines that they stand for. The last -D of a name wins. */
export function commandLineDefinitions(defines: readonly string[], undefines: readonly string[]): SourceFile {
  const lines = defines.map((define) => {
    const [, head = '', value = '1'] = /^([^=]*)(?:=(.*))?$/s.exec(define) ?? [];
    return `#undef ${head.replace(/\W.*/s, '') || '_'}\n#define ${head} ${value.replaceAll('\n', ' ')}\n`;
  });
  const text = unicodeToBytes([...lines, ...undefines.map((name) => `#undef ${name}\n`)].join(''));
  return { path: commandLinePath, text, isLibrary: false, includedFrom: undefined };
}
