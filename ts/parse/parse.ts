import type { Token } from '../preprocess/token.js';
import type { Diagnostics } from '../source/diagnostics.js';
import { Cursor, ParseFailure } from './cursor.js';
import { expected } from './failures.js';
import { parseBareParameters } from './parameters.js';
import { report } from './recovery.js';
import { parseFile } from './statements.js';
import type { ParameterSyntax, SyntaxTree } from './syntax.js';

export interface ParseOptions {
  readonly cplusplus: boolean;
}

/** A statement with an error is reported and left out of the tree. */
export function parse(tokens: readonly Token[], { cplusplus }: ParseOptions, diagnostics: Diagnostics): SyntaxTree {
  const last = tokens.at(-1);
  return { statements: last ? parseFile(new Cursor(tokens, last, cplusplus, diagnostics)) : [] };
}

/** Reads a parameter list that has no parentheses, as written: `void` is one parameter. Gives nothing after an error. */
export function parseParameters(
  tokens: readonly Token[],
  { cplusplus }: ParseOptions,
  diagnostics: Diagnostics,
): readonly ParameterSyntax[] | undefined {
  const last = tokens.at(-1);
  if (!last) return [];
  const cursor = new Cursor(tokens, last, cplusplus, diagnostics);
  try {
    const parameters = cursor.atEnd() ? [] : parseBareParameters(cursor);
    if (!cursor.atEnd()) throw expected(cursor, "',' after the parameter");
    return parameters;
  } catch (failure) {
    if (!(failure instanceof ParseFailure)) throw failure;
    report(cursor, failure);
    return undefined;
  }
}
