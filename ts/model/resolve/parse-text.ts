import { parseParameters } from '../../parse/parse.js';
import type { ParameterSyntax } from '../../parse/syntax.js';
import { tokenize } from '../../preprocess/lexer.js';
import type { Token } from '../../preprocess/token.js';
import { Diagnostics } from '../../source/diagnostics.js';
import type { Location } from '../../source/location.js';
import type { Context } from '../context.js';
import type { Site } from '../entities.js';
import type { Parameter } from '../types.js';
import { resolveParameters } from './types.js';

/** Silent: gives nothing if the tokens are no parameter list. */
export function parseQuietly(context: Context, tokens: readonly Token[]): readonly ParameterSyntax[] | undefined {
  return parseParameters(tokens, context.settings, new Diagnostics());
}

export function readParameters(context: Context, text: string, location: Location, site: Site): Parameter[] | undefined {
  const list = parseQuietly(context, tokenize(text, location));
  return list && resolveParameters(context, list, site);
}
