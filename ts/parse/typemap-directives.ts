import { atCode, parseCode } from './code-blocks.js';
import { type Cursor, ParseFailure } from './cursor.js';
import { parseDeclarator } from './declarators.js';
import { attributesOf, fragmentsOf, isPerl, type Option, parseOptions } from './directive-options.js';
import { expect, expected } from './failures.js';
import { parameterName, parseParameterList, parseVarargs } from './parameters.js';
import { parseTypeSpecifiers } from './specifiers.js';
import type { Location } from '../source/location.js';
import type { ApplySyntax, ClearSyntax, DirectiveSyntax, PatternSyntax, TypemapCopySyntax, TypemapSyntax } from './syntax.js';

const DEPRECATED_TYPEMAP_LANGUAGE = 124;

export function parseTypemap(cursor: Cursor, location: Location): DirectiveSyntax | undefined {
  const [first, ...options] = parseOptions(cursor, "the typemap's method");
  const second = options[0];
  if (!second || second.value !== undefined) return parseTypemapBody(cursor, location, first.name, options);
  const typemap = parseTypemapBody(cursor, location, second.name, options.slice(1));
  if (!isPerl(first.name)) return undefined;
  cursor.diagnostics.warning(DEPRECATED_TYPEMAP_LANGUAGE, location, 'naming the language in %typemap is deprecated', {
    hint: `write %typemap(${second.name}), inside #ifdef SWIGPERL if the file serves other languages too`,
  });
  return typemap;
}

export function parseTypecheck(cursor: Cursor, location: Location): DirectiveSyntax {
  const [first, ...options] = parseOptions(cursor, 'the precedence');
  return parseTypemapBody(cursor, location, 'typecheck', [{ name: 'precedence', value: first.name, type: undefined }, ...options]);
}

function parseTypemapBody(cursor: Cursor, location: Location, method: string, options: Option[]): TypemapSyntax | TypemapCopySyntax {
  const patterns = parsePatternsWithLocals(cursor);
  if (atCode(cursor)) {
    const attributes = attributesOf(options.filter(({ name }) => name !== 'fragment'));
    return { kind: 'typemap', location, method, patterns, attributes, fragments: fragmentsOf(options), code: parseCode(cursor) };
  }
  const source = cursor.accept('=') ? parsePatternWithLocals(cursor).pattern : undefined;
  if (!cursor.accept(';')) throw expected(cursor, source ? "';' after the typemap to copy" : "the typemap's code, '=' or ';'");
  return { kind: 'typemap-copy', location, method, targets: patterns.map(({ pattern }) => pattern), source };
}

export function parseApply(cursor: Cursor, location: Location): ApplySyntax {
  const source = parsePatternWithLocals(cursor).pattern;
  expect(cursor, '{', 'before the patterns that %apply is for');
  const targets = parsePatternsWithLocals(cursor).map(({ pattern }) => pattern);
  if (!cursor.accept('}')) throw expected(cursor, "',' or '}' after the pattern");
  return { kind: 'apply', location, source, targets };
}

export function parseClear(cursor: Cursor, location: Location): ClearSyntax {
  const targets = parsePatternsWithLocals(cursor).map(({ pattern }) => pattern);
  expect(cursor, ';', 'after %clear');
  return { kind: 'clear', location, targets };
}

export function parseFragment(cursor: Cursor, location: Location): DirectiveSyntax {
  const [first, section, ...options] = parseOptions(cursor, "the fragment's name");
  const name = { name: first.name, type: first.type };
  if (!section && !atCode(cursor)) return { kind: 'fragment-request', location, name };
  if (!section || section.value !== undefined) {
    throw new ParseFailure(location, 'this %fragment names no section', `write %fragment("${first.name}", "header")`);
  }
  return { kind: 'fragment', location, name, section: section.name, dependencies: fragmentsOf(options), code: parseCode(cursor) };
}

function parsePatternsWithLocals(cursor: Cursor): TypemapSyntax['patterns'] {
  const patterns = [parsePatternWithLocals(cursor)];
  while (cursor.accept(',')) patterns.push(parsePatternWithLocals(cursor));
  return patterns;
}

function parsePatternWithLocals(cursor: Cursor): TypemapSyntax['patterns'][number] {
  return { pattern: parsePattern(cursor), locals: cursor.at('(') ? parseParameterList(cursor) : [] };
}

function parsePattern(cursor: Cursor): PatternSyntax {
  const location = cursor.token;
  if (cursor.at('...')) return [parseVarargs(cursor)];
  if (cursor.at('(')) {
    const pattern = parseParameterList(cursor);
    if (pattern.length === 0) throw new ParseFailure(location, "a typemap's pattern cannot be empty");
    return pattern;
  }
  const declarator = parseDeclarator(cursor, parseTypeSpecifiers(cursor), 'pattern');
  return [{ location, name: parameterName(cursor, declarator), type: declarator.type, value: undefined, isPack: false }];
}
