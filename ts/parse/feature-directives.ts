import type { Location } from '../source/location.js';
import { atCode, parseCode, parseString } from './code-blocks.js';
import type { Cursor } from './cursor.js';
import { attributesOf, isPerl, parseOptionalWord, parseOptions } from './directive-options.js';
import { expect, expected } from './failures.js';
import type { CodeBlock, FeatureSyntax, RenameSyntax } from './syntax.js';
import { parseTarget } from './targets.js';

const DEPRECATED_EXCEPT = 103;

export function parseRename(cursor: Cursor, location: Location, directive: string): RenameSyntax {
  const kind = directive === '%rename' ? 'rename' : 'namewarn';
  if (!cursor.at('(')) {
    // The older order: %rename old "new";
    const target = parseTarget(cursor);
    const value = cursor.atKind('identifier') ? cursor.advance().text : parseString(cursor);
    expect(cursor, ';', `after ${directive}`);
    return { kind, location, value, attributes: [], target };
  }
  const [first, ...options] = parseOptions(cursor, kind === 'rename' ? 'the new name' : 'the warning');
  const target = parseTarget(cursor);
  expect(cursor, ';', 'after the name');
  return { kind, location, value: first.name, attributes: attributesOf(options), target };
}

export function parseFeature(cursor: Cursor, location: Location): FeatureSyntax {
  const [{ name }, ...options] = parseOptions(cursor, "the feature's name");
  const given = options[0]?.value === undefined ? options.shift()?.name : undefined;
  // Once the value is known, a string can only be the target.
  const hasTarget = cursor.atKind('string') ? given !== undefined : !cursor.at(';') && !atCode(cursor) && !cursor.atKind('number');
  const target = hasTarget ? parseTarget(cursor) : undefined;
  let value: CodeBlock = { location, form: 'string', text: given ?? '1' };
  if (given === undefined && atCode(cursor)) value = parseCode(cursor);
  else if (given === undefined && cursor.atKind('number')) value = { location, form: 'string', text: cursor.advance().text };
  else if (!cursor.accept(';')) throw expected(cursor, given === undefined ? "the feature's value or ';'" : "';' after the feature");
  return { kind: 'feature', location, name, value, attributes: attributesOf(options), target };
}

export function parseExcept(cursor: Cursor, location: Location): FeatureSyntax | undefined {
  const language = parseOptionalWord(cursor, 'the language');
  const value: CodeBlock = cursor.accept(';') ? { location, form: 'string', text: '' } : parseCode(cursor);
  const isOurs = !language || isPerl(language);
  const message = isOurs ? '%except is deprecated' : `%except is deprecated, and this one is ignored because it is for ${language}`;
  cursor.diagnostics.warning(DEPRECATED_EXCEPT, location, message, { hint: 'use %exception' });
  return isOurs ? { kind: 'feature', location, name: 'except', value, attributes: [], target: undefined } : undefined;
}
