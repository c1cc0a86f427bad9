import type { Location } from '../source/location.js';

export type TokenKind =
  /** Keywords too. May contain `$`, as in `$1_type` or `temp$argnum`; `$*1_ltype` and `$&1_type` are one token. */
  | 'identifier'
  | 'number'
  /** With its prefix and quotes, as written. */
  | 'string'
  | 'character'
  /** Longest match, so `>>` is one token. A byte that fits no other kind is one of these. */
  | 'punctuator'
  /** `%name` where no macro has that name. In code, `a %b` lexes this way too. */
  | 'directive'
  /** `%{ ... %}`; `text` is what stands between the brackets. */
  | 'verbatim'
  /** `%#if ...` and the like, meant for the C compiler; `text` is the line without the `%`. */
  | 'passed-line';

export interface PlainToken extends Location {
  readonly kind: TokenKind;
  readonly text: string;
  /** The white space and comments before the token. Code blocks are rebuilt from `space + text`. */
  readonly space: string;
}

/** An object-like `#define`, which may be a constant; `text` is its name. */
export interface DefineToken extends Location {
  readonly kind: 'define';
  readonly text: string;
  readonly space: string;
  /** The body with macros expanded. Never empty. */
  readonly value: readonly PlainToken[];
}

/**
 * Opens the tokens of a %include or %import, or the declarations of an %inline block (which
 * follow that block's `%inline` and verbatim tokens). `text` is the path as found.
 */
export interface EnterToken extends Location {
  readonly kind: 'enter';
  readonly text: string;
  readonly space: string;
  readonly how: 'include' | 'import' | 'inline';
  /** As in %import(module="name"). */
  readonly options: ReadonlyMap<string, string>;
}

export interface BoundaryToken extends Location {
  /** `leave` closes an `enter`; `end` is the last token of all. */
  readonly kind: 'leave' | 'end';
  readonly text: '';
  readonly space: string;
}

export type Token = PlainToken | DefineToken | EnterToken | BoundaryToken;

export function isPlain(token: Token): token is PlainToken {
  return token.kind !== 'define' && token.kind !== 'enter' && token.kind !== 'leave' && token.kind !== 'end';
}
