import { groupEnd } from './brackets.js';
import type { Cursor } from './cursor.js';
import { atDecoration, skipDecorations } from './decorations.js';
import { parseBracketed } from './expressions.js';
import { expect, expected } from './failures.js';
import { BUILTIN_WORDS, CONST_WORDS, VOLATILE_WORDS } from './keywords.js';
import { atName, isMemberPointerAt, parseName } from './names.js';
import { parseSignature, parseSignatureUnlessInitializer } from './parameters.js';
import { parseTypeSpecifiers } from './specifiers.js';
import type { QualifiedName, QualifierSyntax, SignatureSyntax, TypeSyntax } from './syntax.js';

/**
 * A `declaration` must have a name and a `type` has none; for the others it is optional.
 * In a typemap's `pattern`, the parentheses of `int x (int temp)` hold locals.
 */
export type DeclaratorPlace = 'declaration' | 'parameter' | 'pattern' | 'type';

export interface Declarator {
  type: TypeSyntax;
  name: QualifiedName | undefined;
  /** The indices of the name's first token, and of the token after its last. */
  nameStart: number;
  nameEnd: number;
  isPack: boolean;
}

/** One pointer, reference, array or function, waiting for the type that it is built on. */
type Layer = (inner: TypeSyntax) => TypeSyntax;

export function parseType(cursor: Cursor): TypeSyntax {
  return parseDeclarator(cursor, parseTypeSpecifiers(cursor), 'type').type;
}

/** The type in `operator char const *()`, which takes no parentheses. */
export function parseConversionType(cursor: Cursor): TypeSyntax {
  cursor.descend();
  const base = parseTypeSpecifiers(cursor);
  cursor.ascend();
  return parsePointers(cursor).reduce((type, layer) => layer(type), base);
}

export function parseDeclarator(cursor: Cursor, base: TypeSyntax, place: DeclaratorPlace): Declarator {
  const declarator: Declarator = { type: base, name: undefined, nameStart: cursor.index, nameEnd: cursor.index, isPack: false };
  for (const layer of parseLayers(cursor, declarator, place, true)) declarator.type = layer(declarator.type);
  return declarator;
}

/** In the order in which they apply to the base type. */
function parseLayers(cursor: Cursor, declarator: Declarator, place: DeclaratorPlace, isOutermost: boolean): Layer[] {
  const layers = parsePointers(cursor);
  let inner: Layer[] | undefined;
  if (cursor.at('(') && (place === 'declaration' || opensGroup(cursor, place))) {
    cursor.advance();
    cursor.descend();
    inner = parseLayers(cursor, declarator, place, false);
    cursor.ascend();
    expect(cursor, ')', 'to close the declarator');
  } else parseDeclaredName(cursor, declarator, place);
  const prefixCount = layers.length;
  for (;;) {
    skipDecorations(cursor);
    const followsGroup = inner !== undefined && layers.length === prefixCount;
    let suffix: Layer | undefined;
    if (cursor.at('[')) suffix = parseArray(cursor);
    else if (!cursor.at('(') || (place === 'pattern' && isOutermost && !followsGroup && atLastParentheses(cursor))) break;
    else if (place !== 'declaration' || !isOutermost || followsGroup) suffix = parseFunction(cursor, parseSignature(cursor));
    else {
      const signature = parseSignatureUnlessInitializer(cursor);
      if (!signature) break;
      suffix = parseFunction(cursor, signature);
    }
    layers.splice(prefixCount, 0, suffix);
    cursor.checkNesting(cursor.depth + layers.length);
  }
  if (inner) cursor.checkNesting(cursor.depth + layers.push(...inner));
  return layers;
}

function atLastParentheses(cursor: Cursor): boolean {
  return cursor.textAt(groupEnd(cursor, cursor.index) ?? -1) !== '(';
}

function parseDeclaredName(cursor: Cursor, declarator: Declarator, place: DeclaratorPlace): void {
  if (place === 'type') return;
  if (place === 'parameter') declarator.isPack = cursor.accept('...');
  if (atName(cursor) || (place === 'declaration' && cursor.at('compl'))) {
    declarator.nameStart = cursor.index;
    declarator.name = parseName(cursor);
    declarator.nameEnd = cursor.index;
  } else if (place === 'declaration') throw expected(cursor, 'a name to declare');
}

/** Where the name is optional, `(` may also start the parameters of an unnamed function type. */
function opensGroup(cursor: Cursor, place: DeclaratorPlace): boolean {
  const next = cursor.peek();
  if (next === '*' || next === '&' || next === '&&' || next === '(') return true;
  if (next === '[') return cursor.peek(2) !== '[';
  if (atDecoration(cursor, 1) || isMemberPointerAt(cursor, cursor.index + 1)) return true;
  if (place === 'type' || !cursor.peekIsIdentifier() || BUILTIN_WORDS.has(next)) return false;
  // A function returns neither a function nor an array, so in `int (f)(int)` and `int (a[2])[3]` the word is a name.
  if (cursor.peek(2) === ')') return cursor.peek(3) === '(' || cursor.peek(3) === '[';
  return cursor.peek(2) === '[' && cursor.tokenAt(cursor.index + 3).kind === 'number';
}

function parsePointers(cursor: Cursor): Layer[] {
  const layers: Layer[] = [];
  for (;;) {
    skipDecorations(cursor);
    const { text } = cursor;
    if (text === '*' || text === '*=') {
      cursor.advanceCharacter();
      const { isConst, isVolatile } = parseQualifiers(cursor);
      layers.push((target) => ({ kind: 'pointer', target, isConst, isVolatile }));
    } else if (text === '&' || text === '&&' || (cursor.cplusplus && (text === 'bitand' || text === 'and'))) {
      cursor.advance();
      parseQualifiers(cursor);
      layers.push((target) => ({ kind: 'reference', target, isRvalue: text === '&&' || text === 'and' }));
    } else if (text !== 'operator' && isMemberPointerAt(cursor, cursor.index)) {
      const owner = parseName(cursor);
      expect(cursor, '::');
      expect(cursor, '*');
      const { isConst, isVolatile } = parseQualifiers(cursor);
      layers.push((target) => ({ kind: 'member-pointer', owner, target, isConst, isVolatile }));
    } else return layers;
    cursor.checkNesting(cursor.depth + layers.length);
  }
}

export function parseQualifiers(cursor: Cursor): QualifierSyntax {
  let isConst = false;
  let isVolatile = false;
  for (skipDecorations(cursor); cursor.atKind('identifier'); skipDecorations(cursor)) {
    if (CONST_WORDS.has(cursor.text)) isConst = true;
    else if (VOLATILE_WORDS.has(cursor.text)) isVolatile = true;
    else if (!cursor.at('_Atomic') && !(cursor.at('restrict') && (!cursor.cplusplus || cursor.peekIsIdentifier()))) break;
    cursor.advance();
  }
  return { isConst, isVolatile };
}

/** What C allows before the size of an array parameter, or in its place. */
const ARRAY_WORDS: ReadonlySet<string> = new Set(['static', 'const', 'volatile', 'restrict', '__restrict', '__restrict__', '*']);

function parseArray(cursor: Cursor): Layer {
  const inside = parseBracketed(cursor);
  const first = inside?.findIndex(({ text }, i) => !ARRAY_WORDS.has(text) || (text === '*' && i + 1 < inside.length)) ?? -1;
  const size = first < 0 ? undefined : inside?.slice(first);
  return (element) => ({ kind: 'array', size, element });
}

function parseFunction(cursor: Cursor, { parameters, isConst, isVolatile, refQualifier, isNoexcept, throws }: SignatureSyntax): Layer {
  let trailing: TypeSyntax | undefined;
  if (cursor.accept('->')) {
    cursor.descend();
    trailing = parseType(cursor);
    cursor.ascend();
  }
  return (result) => ({ kind: 'function', result: trailing ?? result, parameters, isConst, isVolatile, refQualifier, isNoexcept, throws });
}
