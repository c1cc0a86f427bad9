import { CONST, canonical, qualified, underlying } from '../../model/type-operations.js';
import { typeKey } from '../../model/type-spelling.js';
import type { Type } from '../../model/types.js';
import { baseOf } from '../../typemaps/layers.js';
import { Matcher } from '../../typemaps/matcher.js';
import { reductions } from '../../typemaps/search-order.js';
import type { TypemapStore } from '../../typemaps/store.js';
import { attributeOf, inputCount, isFromLibrary, type Typemap } from '../../typemaps/typemap.js';
import { containerOf, isProxied, referent, type Container } from './shapes.js';

/** The name under which an element's typemaps are searched, so that some can be for elements alone. */
export const ELEMENT = 'ELEMENT';

export interface MappedElement {
  readonly kind: 'mapped';
  readonly typemap: Typemap;
  /** The element's type, or a const reference to it. */
  readonly matched: Type;
  readonly matcher: Matcher;
}

/** How one element crosses: by one of the runtime's converters, or by the code of a typemap. */
export type Element =
  | { readonly kind: 'scalar' | 'string' | 'pointer' | 'object' | 'unusable' }
  | { readonly kind: 'container'; readonly container: Container }
  | MappedElement;

export interface Search {
  readonly store: TypemapStore;
  readonly method: 'in' | 'out';
  /** See isConvertedBySwig, which ignores the user's typemaps for the types that it can convert itself. */
  readonly followsSwig: boolean;
  /** The element must stay as it is. */
  readonly isConst: boolean;
}

/** Code that reaches for the rest of its wrapper cannot run for an element. */
const NEEDS_WRAPPER = /\b(?:arg\d+|XSRETURN\w*|return)\b|\bST\s*\(\s*[1-9]|\$[2-9]/;

export function classify(type: Type, search: Search): Element {
  const actual = underlying(type);
  if (actual.kind === 'reference' || actual.kind === 'array' || actual.kind === 'function') return { kind: 'unusable' };
  const byValue = mapped(type, search);
  const byReference = mapped({ kind: 'reference', isRvalue: false, target: qualified(type, CONST) }, search);
  const own = [byValue, byReference].find((each) => each && isUsersOwn(each.typemap, type, search));
  if (own) return own;
  const container = containerOf(type);
  if (container) return byValue && isOptedOut(byValue.typemap) ? { kind: 'object' } : { kind: 'container', container };
  const library = byValue && isFromLibrary(byValue.typemap) ? byValue : undefined;
  if (actual.kind === 'named' && actual.name === 'std::string') return { kind: 'string' };
  if (library ? isPlainScalar(library.typemap, type) : isScalar(type)) return { kind: 'scalar' };
  if (actual.kind === 'pointer' && (!library || isPlainPointer(library.typemap))) return { kind: 'pointer' };
  if (!library || (actual.kind === 'named' && isGeneric(library.typemap))) return { kind: 'object' };
  const wouldConsume = search.isConst && attributeOf(library.typemap, 'consumes') !== undefined;
  if (!wouldConsume) return library;
  return search.method === 'out' && byReference ? byReference : { kind: 'unusable' };
}

function mapped(matched: Type, { store, method }: Search): MappedElement | undefined {
  const matcher = new Matcher(store, [{ name: ELEMENT, type: matched }]);
  const typemap = matcher.at(method)?.typemap;
  const isUsable = typemap && inputCount(typemap) === 1 && attributeOf(typemap, 'unsupported') === undefined;
  return isUsable ? { kind: 'mapped', typemap, matched, matcher } : undefined;
}

function isUsersOwn(typemap: Typemap, type: Type, { followsSwig }: Search): boolean {
  if (typemap.pattern[0]?.name === ELEMENT) return true;
  if (isFromLibrary(typemap) || NEEDS_WRAPPER.test(typemap.definition.code)) return false;
  if (isGeneric(typemap) && containerOf(type)) return false;
  return !followsSwig || !(isProxied(referent(type)) || underlying(type).kind === 'builtin');
}

/** Written for SWIGTYPE or `void *`, whatever it has been applied to since. */
export function isGeneric({ definition }: Typemap): boolean {
  const base = definition.pattern[0] && baseOf(definition.pattern[0].type);
  return (base?.kind === 'named' && base.name === 'SWIGTYPE') || (base?.kind === 'builtin' && base.name === 'void');
}

function isPlainPointer(typemap: Typemap): boolean {
  return !isCallback(typemap) && (isGeneric(typemap) || attributeOf(typemap, 'pointer') !== undefined);
}

export function isCallback(typemap: Typemap): boolean {
  return attributeOf(typemap, 'callback') !== undefined;
}

/** A default typemap that %opaque_container or %apply has given to one type. */
function isOptedOut(typemap: Typemap): boolean {
  const target = typemap.pattern[0]?.type;
  return isGeneric(typemap) && target !== undefined && containerOf(target) !== undefined;
}

function isScalar(type: Type): boolean {
  const actual = underlying(type);
  return actual.kind === 'builtin' || (actual.kind === 'named' && actual.meaning.kind === 'enum');
}

/** Not one that %apply has lent to another type, whose conversion the type alone would not tell. */
function isPlainScalar(typemap: Typemap, type: Type): boolean {
  if (attributeOf(typemap, 'scalar') === undefined) return false;
  const pattern = typemap.pattern[0]?.type;
  const written = typemap.writtenFor ?? (pattern && baseOf(pattern));
  if (!written || (typemap.writtenFor === undefined && isScalar(type))) return true;
  const actual = canonical(type);
  const isArithmetic =
    actual.kind === 'builtin' ? !/wchar_t|char\d+_t/.test(actual.name) : actual.kind === 'named' && actual.name.endsWith('_t');
  return isArithmetic && reductions(type).some((step) => typeKey(step) === typeKey(written));
}

/** Whether it can be the key of a Perl hash. */
export function isTextual(element: Element): boolean {
  if (element.kind === 'mapped') return attributeOf(element.typemap, 'object') === undefined;
  return element.kind === 'scalar' || element.kind === 'string';
}
