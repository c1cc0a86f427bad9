import type { Location } from '../source/location.js';
import { skipGroup } from './brackets.js';
import { atCode, parseCode, parseString } from './code-blocks.js';
import { documentationOf } from './comments.js';
import { type Cursor, ParseFailure } from './cursor.js';
import { parseDeclarator, parseType } from './declarators.js';
import { attributesOf, parseOptionalWord, parseOptions } from './directive-options.js';
import { parseExpression } from './expressions.js';
import { expect, expected, expectIdentifier } from './failures.js';
import { parseExcept, parseFeature, parseRename } from './feature-directives.js';
import { parseName } from './names.js';
import { parseTypeSpecifiers } from './specifiers.js';
import { parseBlock } from './statements.js';
import type { Statement, TypeSyntax, TypesSyntax } from './syntax.js';
import { skipClassKey } from './targets.js';
import { parseApply, parseClear, parseFragment, parseTypecheck, parseTypemap } from './typemap-directives.js';
import { unknownDirective } from './unknown-directives.js';

/** Called with the cursor after the directive's name. */
type DirectiveParser = (cursor: Cursor, location: Location, directive: string) => Statement | undefined;

const BAD_CONSTANT = 305;

const SECTIONS: ReadonlyMap<string, string> = new Map([
  ['%begin', 'begin'],
  ['%runtime', 'runtime'],
  ['%header', 'header'],
  ['%inline', 'header'],
  ['%wrapper', 'wrapper'],
  ['%init', 'init'],
  ['%perlcode', 'perl'],
]);

const PARSERS: ReadonlyMap<string, DirectiveParser> = new Map<string, DirectiveParser>([
  ...[...SECTIONS.keys(), '%insert'].map((name) => [name, parseInsert] as const),
  ['%apply', parseApply],
  ['%clear', parseClear],
  ['%constant', parseConstantOrWarn],
  ['%echo', parseMessage],
  ['%except', parseExcept],
  ['%extend', parseExtend],
  ['%feature', parseFeature],
  ['%fragment', parseFragment],
  ['%module', parseModule],
  ['%namewarn', parseRename],
  ['%native', parseNative],
  ['%pragma', parsePragma],
  ['%rename', parseRename],
  ['%template', parseInstantiation],
  ['%typecheck', parseTypecheck],
  ['%typemap', parseTypemap],
  ['%types', parseTypes],
  ['%warn', parseMessage],
]);

export function parseDirective(cursor: Cursor): Statement | undefined {
  const location = cursor.token;
  if (cursor.atKind('verbatim')) return { kind: 'insert', location, section: 'header', code: parseCode(cursor) };
  const parser = PARSERS.get(cursor.text);
  if (!parser) throw unknownDirective(location, PARSERS.keys());
  return parser(cursor, location, cursor.advance().text);
}

function parseInsert(cursor: Cursor, location: Location, directive: string): Statement {
  const section = SECTIONS.get(directive) ?? parseOptions(cursor, "the section's name")[0].name;
  return { kind: 'insert', location, section, code: parseCode(cursor) };
}

function parseModule(cursor: Cursor, location: Location): Statement {
  const attributes = cursor.at('(') ? attributesOf(parseOptions(cursor, 'an option')) : [];
  return { kind: 'module', location, name: parseModuleName(cursor), options: new Map(attributes.map(({ name, value }) => [name, value])) };
}

function parseModuleName(cursor: Cursor): string {
  if (cursor.atKind('string')) return parseString(cursor);
  if (!cursor.atKind('identifier')) throw expected(cursor, "the module's name");
  let name = cursor.advance().text;
  while (cursor.at('::') && cursor.token.space === '' && cursor.peekIsIdentifier()) name += cursor.advance().text + cursor.advance().text;
  return name;
}

function parseExtend(cursor: Cursor, location: Location): Statement {
  skipClassKey(cursor);
  const name = cursor.at('{') ? undefined : parseName(cursor);
  return { kind: 'extend', location, name, members: parseBlock(cursor, 'extension') };
}

function parseInstantiation(cursor: Cursor, location: Location): Statement {
  if (!cursor.cplusplus) throw new ParseFailure(location, '%template needs C++', 'pass -c++');
  const perlName = parseOptionalWord(cursor, "the instance's name");
  if (perlName === undefined) throw expected(cursor, "'(' after %template", 'write %template(Name) name<arguments>;');
  skipClassKey(cursor);
  const name = parseName(cursor);
  expect(cursor, ';', 'after %template');
  return { kind: 'instantiation', location, perlName, name };
}

/** The `int (*name)(int)` of %constant and %native; or a name with no type. */
function parseOptionallyTyped(cursor: Cursor): { readonly name: string; readonly type: TypeSyntax | undefined } {
  if (cursor.peek() === '=' || cursor.peek() === ';') return { name: expectIdentifier(cursor, 'a name'), type: undefined };
  cursor.accept('extern');
  const { name, type } = parseDeclarator(cursor, parseTypeSpecifiers(cursor), 'declaration');
  return { name: name?.last.name ?? '', type };
}

/** A %constant that cannot be read is only a warning, as it is in SWIG. */
function parseConstantOrWarn(cursor: Cursor, location: Location): Statement | undefined {
  const constant = cursor.attempt(() => parseConstant(cursor, location));
  if (constant) return constant;
  const start = cursor.index;
  while (!cursor.at(';') && !cursor.at('}') && !cursor.atEnd() && !cursor.token.space.includes('\n')) {
    if (cursor.at('{')) skipGroup(cursor);
    else cursor.advance();
  }
  if (!cursor.accept(';')) {
    cursor.moveTo(start);
    return parseConstant(cursor, location);
  }
  cursor.diagnostics.warning(BAD_CONSTANT, location, 'this %constant cannot be read, and is ignored', {
    hint: 'write %constant type name = value;',
  });
  return undefined;
}

function parseConstant(cursor: Cursor, location: Location): Statement {
  const { space } = cursor.tokenAt(cursor.index - 1);
  const { name, type } = parseOptionallyTyped(cursor);
  const value = cursor.accept('=') ? parseExpression(cursor) : undefined;
  if (!type && !value) throw expected(cursor, `'=' and a value for '${name}'`);
  expect(cursor, ';', 'after %constant');
  return { kind: 'constant', location, name, type, value, documentation: documentationOf(space, cursor.spaceAfterPrevious()) };
}

function parseNative(cursor: Cursor, location: Location): Statement {
  const [{ name: perlName }] = parseOptions(cursor, "the function's Perl name");
  const { name: cName, type } = parseOptionallyTyped(cursor);
  if (type && type.kind !== 'function') throw new ParseFailure(location, `%native declaration '${cName}' is not a function`);
  expect(cursor, ';', 'after %native');
  return { kind: 'native', location, perlName, cName };
}

function parseTypes(cursor: Cursor, location: Location): Statement {
  expect(cursor, '(', 'after %types');
  const entries: TypesSyntax['entries'][number][] = [];
  while (!cursor.at(')')) {
    const { type } = parseDeclarator(cursor, parseTypeSpecifiers(cursor), 'parameter');
    entries.push({ type, convertsTo: cursor.accept('=') ? parseType(cursor) : undefined });
    if (!cursor.accept(',')) break;
  }
  expect(cursor, ')', 'after the types');
  return { kind: 'types', location, entries, code: atCode(cursor) ? parseCode(cursor) : undefined };
}

function parsePragma(cursor: Cursor, location: Location): Statement {
  const language = parseOptionalWord(cursor, 'the language');
  const name = expectIdentifier(cursor, "the pragma's name");
  let value: string | undefined;
  if (cursor.accept('=')) value = cursor.atKind('identifier') || cursor.atKind('number') ? cursor.advance().text : parseCode(cursor).text;
  return { kind: 'pragma', location, language, name, value };
}

function parseMessage(cursor: Cursor, location: Location, directive: string): Statement {
  return { kind: directive === '%echo' ? 'echo' : 'warn', location, text: parseCode(cursor).text };
}
