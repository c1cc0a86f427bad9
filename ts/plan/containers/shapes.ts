import type { ClassDeclaration } from '../../model/declarations.js';
import { classOf, underlying, unqualified } from '../../model/type-operations.js';
import type { Type } from '../../model/types.js';
import { dereferenced } from '../../typemaps/layers.js';
import { hasPerlClass } from '../classes.js';

/** How a container looks in Perl. `entries` is an array of [key, value] pairs. */
export type Shape = 'sequence' | 'fixed' | 'tuple' | 'map' | 'entries' | 'optional';

export interface Container {
  /** Without qualifiers, and with its typedef's name. */
  readonly type: Type;
  readonly name: string;
  readonly shape: Shape;
  /** Without qualifiers. A map has its key, then its value. */
  readonly elements: readonly Type[];
}

const SEQUENCES = ['vector', 'list', 'deque', 'set', 'multiset', 'unordered_set', 'unordered_multiset'];

const SHAPES: ReadonlyMap<string, Shape> = new Map([
  ...SEQUENCES.map((name) => [`std::${name}`, 'sequence'] as const),
  ['std::array', 'fixed'],
  ['std::pair', 'tuple'],
  ['std::tuple', 'tuple'],
  ['std::map', 'map'],
  ['std::unordered_map', 'map'],
  ['std::multimap', 'entries'],
  ['std::unordered_multimap', 'entries'],
  ['std::optional', 'optional'],
]);

const ELEMENT_COUNTS: Readonly<Record<Shape, number>> = { sequence: 1, fixed: 1, optional: 1, map: 2, entries: 2, tuple: Infinity };

export function containerOf(type: Type): Container | undefined {
  const actual = underlying(type);
  const shape = actual.kind === 'named' ? SHAPES.get(actual.name) : undefined;
  if (actual.kind !== 'named' || !shape || !actual.templateArguments) return undefined;
  const given = actual.templateArguments.slice(0, ELEMENT_COUNTS[shape]);
  const elements = given.flatMap((argument) => (argument.kind === 'type' ? [unqualified(argument.type)] : []));
  if (shape === 'tuple' ? elements.length < given.length : elements.length < ELEMENT_COUNTS[shape]) return undefined;
  return { type: unqualified(type), name: actual.name, shape, elements };
}

/** What a parameter or result holds, refers to or points to. */
export function referent(type: Type): Type {
  const { kind } = underlying(type);
  return (kind === 'reference' || kind === 'pointer' ? dereferenced(type) : undefined) ?? type;
}

export function isProxied(type: Type): boolean {
  const declaration = classOf(type);
  return declaration !== undefined && hasPerlClass(declaration);
}

/** SWIG converts a vector or a list that has a %template, in a way that existing code relies on. */
export function isConvertedBySwig({ name, type }: Container): boolean {
  return (name === 'std::vector' || name === 'std::list') && classOf(type) !== undefined;
}

/** SWIG returns these as objects once they have a class. */
export function prefersObject({ name, type }: Container): boolean {
  return (name === 'std::deque' || name === 'std::map' || name === 'std::pair') && isProxied(type);
}

/** The key of a set or a map that sorts with `<`. */
export function keyInDefaultOrder({ type, name, elements }: Container): Type | undefined {
  const actual = underlying(type);
  const comparator = actual.kind === 'named' ? actual.templateArguments?.[elements.length] : undefined;
  const named = comparator?.kind === 'type' ? underlying(comparator.type) : undefined;
  const isDefault = !named || (named.kind === 'named' && named.name === 'std::less');
  return isDefault && /^std::(?:multi)?(?:set|map)$/.test(name) ? elements[0] : undefined;
}

/** The class of the objects that an argument takes, through containers and smart pointers. */
export function classWithin(type: Type): ClassDeclaration | undefined {
  const actual = underlying(referent(type));
  const isHolder = actual.kind === 'named' && (SHAPES.has(actual.name) || /::(?:shared|weak|unique|auto)_ptr$/.test(actual.name));
  const held = isHolder ? actual.templateArguments?.[actual.name.endsWith('map') ? 1 : 0] : undefined;
  return held?.kind === 'type' ? classWithin(held.type) : classOf(actual);
}
