import { builtin, pointerTo } from '../model/type-operations.js';
import type { Type } from '../model/types.js';
import type { FunctionScope } from './function-scope.js';
import type { Release } from './release.js';

const SCRATCH_TYPES: Readonly<Record<string, Type>> = {
  argp: pointerTo(builtin('void')),
  buf: pointerTo(builtin('char')),
  res: builtin('int'),
  ecode: builtin('int'),
  alloc: builtin('int'),
};

/** SWIG's default typemaps leave locals such as `argp1` and `res2` about, and some users' code borrows them. */
export function declareSwigScratch(releases: readonly Release[], parameterCount: number, scope: FunctionScope): void {
  const code = [...scope.steps, ...releases.map((release) => release.code)].join('\n');
  for (const [name, stem = '', number] of code.matchAll(/(?<![\w.>])(argp|buf|res|ecode|alloc)(\d+)\b/g)) {
    const type = SCRATCH_TYPES[stem];
    const isDeclared =
      scope.typeOf(name) !== undefined || new RegExp(`(?:\\b(?!return|else)\\w+\\s+|\\w\\s*\\*+\\s*)${name}\\s*[=;,[]`).test(code);
    if (type && !isDeclared && Number(number) <= parameterCount) scope.declare({ name, type });
  }
}
