import { builtin, qualified, unknownType } from '../model/type-operations.js';
import type { NamedType, Type } from '../model/types.js';

/** The library's stand-in for an integer type whose width and sign only the C compiler knows. */
export const ANY_INTEGER = 'NACRE_INTEGER';

const FIXED_WIDTH: ReadonlyMap<string, string> = new Map([
  ['int8_t', 'signed char'],
  ['uint8_t', 'unsigned char'],
  ['int16_t', 'short'],
  ['uint16_t', 'unsigned short'],
  ['int32_t', 'int'],
  ['uint32_t', 'unsigned int'],
  ['int64_t', 'long long'],
  ['uint64_t', 'unsigned long long'],
]);

const PLATFORM_WIDTH = /^(?:u?int(?:_(?:least|fast)(?:8|16|32|64)|ptr|max)|ssize|off|off64|time|pid|uid|gid|mode)_t$/;

/** What a standard typedef means when the interface does not say. It affects only the search for typemaps. */
export function assumedMeaning(type: NamedType): Type | undefined {
  if (!type.name.endsWith('_t')) return undefined;
  const name = type.name.startsWith('std::') ? type.name.slice('std::'.length) : type.name;
  if (name !== type.name && (name === 'size_t' || name === 'ptrdiff_t')) return qualified(unknownType(name), type);
  const fixed = FIXED_WIDTH.get(name);
  if (fixed) return qualified(builtin(fixed), type);
  return PLATFORM_WIDTH.test(name) ? qualified(unknownType(ANY_INTEGER), type) : undefined;
}
