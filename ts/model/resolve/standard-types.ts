import type { Context } from '../context.js';
import { pointerTo, underlying, unknownType, unqualified } from '../type-operations.js';
import { typeKey } from '../type-spelling.js';
import type { NamedType, TemplateArgument, Type } from '../types.js';
import { resolveType } from './types.js';

/** What the standard library's names stand for when the interface does not declare them, as it seldom does. */

type Trait = (context: Context, list: readonly TemplateArgument[]) => Type | undefined;

const SIZED = /^std::(?:w?string(?:_view)?|basic_string|vector|deque|list|array|(?:unordered_)?(?:multi)?(?:map|set))$/;
const STRINGS = new Map([
  ['std::basic_string char', 'string'],
  ['std::basic_string wchar_t', 'wstring'],
  ['std::basic_string_view char', 'string_view'],
]);

function typeAt(list: readonly TemplateArgument[], index: number): Type | undefined {
  const argument = list[index];
  return argument?.kind === 'type' ? argument.type : undefined;
}

function unary(change: (type: Type, context: Context) => Type | undefined): Trait {
  return (context, list) => {
    const type = typeAt(list, 0);
    return type && change(type, context);
  };
}

function withoutQualifiers(type: Type): Type {
  const actual = underlying(type);
  return unqualified(actual) === actual ? type : unqualified(actual);
}

function withoutLayer(kind: 'pointer' | 'reference', type: Type): Type {
  const actual = underlying(type);
  return actual.kind === kind ? actual.target : type;
}

function decay(type: Type): Type {
  const value = withoutLayer('reference', type);
  const actual = underlying(value);
  return actual.kind === 'array' ? pointerTo(actual.element) : actual.kind === 'function' ? pointerTo(value) : withoutQualifiers(value);
}

function integerOfEnum(type: Type, context: Context): Type | undefined {
  const actual = underlying(type);
  const entity = actual.kind === 'named' ? context.entityByMeaning.get(actual.meaning) : undefined;
  return entity?.kind === 'enum' && entity.syntax?.underlying ? resolveType(context, entity.syntax.underlying, entity) : undefined;
}

function conditional({ knownValues }: Context, list: readonly TemplateArgument[]): Type | undefined {
  const condition = list[0]?.kind === 'value' ? knownValues.get(list[0].text) : undefined;
  return condition === undefined ? undefined : typeAt(list, condition === 0n ? 2 : 1);
}

const TRAITS = new Map<string, Trait>([
  // Whether the condition holds is for the compiler, when it picks among the overloads.
  ['std::enable_if', (_, list) => typeAt(list, 1) ?? { kind: 'builtin', name: 'void', isConst: false, isVolatile: false }],
  ['std::conditional', conditional],
  ['std::type_identity', unary((type) => type)],
  ['std::remove_cv', unary(withoutQualifiers)],
  ['std::remove_const', unary(withoutQualifiers)],
  ['std::remove_reference', unary((type) => withoutLayer('reference', type))],
  ['std::remove_pointer', unary((type) => withoutLayer('pointer', type))],
  ['std::remove_cvref', unary((type) => withoutQualifiers(withoutLayer('reference', type)))],
  ['std::decay', unary(decay)],
  ['std::underlying_type', unary(integerOfEnum)],
]);

/** `owner` is what qualifies the name, if that is a type. */
export function withStandardMeaning(context: Context, type: NamedType, owner: NamedType | undefined): Type {
  const { name, templateArguments } = type;
  if (!name.startsWith('std::')) return type;
  if (owner && name.endsWith('::type')) return TRAITS.get(owner.name)?.(context, owner.templateArguments ?? []) ?? type;
  if (templateArguments && name.endsWith('_t')) return TRAITS.get(name.slice(0, -2))?.(context, templateArguments) ?? type;
  const target = owner && name.endsWith('::size_type') && SIZED.test(owner.name) ? unknownType('size_t') : stringClass(context, type);
  return target ? { ...type, meaning: { kind: 'alias', target } } : type;
}

/** `std::basic_string<char>` is the `std::string` that std_string.i declares. */
function stringClass({ fileScope }: Context, { name, templateArguments = [] }: NamedType): Type | undefined {
  const [character, ...others] = templateArguments.map((each) => (each.kind === 'type' ? typeKey(underlying(each.type)) : ''));
  const isPlain = others.every((other) => other.startsWith('std::char_traits<') || other.startsWith('std::allocator<'));
  const std = fileScope.slots.get('std')?.type;
  return isPlain && std?.kind === 'namespace' ? std.members.slots.get(STRINGS.get(`${name} ${character}`) ?? '?')?.tag?.type : undefined;
}
