import type { Cursor } from './cursor.js';

function words(list: string): ReadonlySet<string> {
  return new Set(list.split(' '));
}

export const BUILTIN_WORDS = words(
  'void char short int long float double signed unsigned bool _Bool _Complex __complex__ __signed __signed__ ' +
    '__int8 __int16 __int32 __int64 __int128',
);

export const CONST_WORDS = words('const __const __const__');
export const VOLATILE_WORDS = words('volatile __volatile __volatile__');

/** Words that change nothing about how a declaration is wrapped. */
export const IGNORED_WORDS = words(
  '__restrict __restrict__ __extension__ _Noreturn _Nullable _Nonnull _Null_unspecified __unaligned __ptr32 __ptr64 ' +
    '__cdecl __stdcall __fastcall __thiscall __vectorcall',
);

/** The same, with a parenthesized argument. */
export const IGNORED_CALLS = words('__attribute__ __attribute __declspec _Alignas alignas __asm__ __asm asm _Pragma __pragma');

export const TYPEOF_WORDS = words('decltype __decltype typeof __typeof __typeof__');

/** C++'s other spellings of operators. */
export const ALTERNATIVE_TOKENS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    and: '&&',
    and_eq: '&=',
    bitand: '&',
    bitor: '|',
    compl: '~',
    not: '!',
    not_eq: '!=',
    or: '||',
    or_eq: '|=',
    xor: '^',
    xor_eq: '^=',
  }),
);

/** `bool` is missing because older C defines it. */
const C_RESERVED = words(
  'void char short int long float double signed unsigned const volatile struct union enum typedef static extern sizeof return',
);

const CPLUSPLUS_RESERVED = words(
  'class typename template namespace using virtual friend public protected private new delete throw noexcept true false nullptr ' +
    'this alignof typeid static_cast const_cast dynamic_cast reinterpret_cast not compl',
);

/** Whether the current token can name something. */
export function atIdentifier(cursor: Cursor): boolean {
  return cursor.atKind('identifier') && !C_RESERVED.has(cursor.text) && !(cursor.cplusplus && CPLUSPLUS_RESERVED.has(cursor.text));
}

export const CPLUSPLUS_ONLY_WORDS = words(
  'class template namespace using virtual friend public protected private operator typename explicit constexpr mutable noexcept throw',
);

/** Words in an expression after which another word may come. */
export const PREFIX_WORDS: ReadonlySet<string> = new Set([
  ...BUILTIN_WORDS,
  ...ALTERNATIVE_TOKENS.keys(),
  ...words('new delete sizeof alignof throw typename template operator struct union class enum const volatile __extension__'),
  ...words('mutable constexpr consteval static noexcept requires co_await auto'),
]);

/** Words in an expression that may follow an operand. */
export const INFIX_WORDS: ReadonlySet<string> = new Set([...ALTERNATIVE_TOKENS.keys(), 'const', 'volatile', 'requires']);
