import type { Location } from '../source/location.js';
import type { PlainToken } from './token.js';

export interface Signature {
  /** Undefined for an object-like macro. The last one of a variadic macro takes the remaining arguments. */
  readonly parameters: readonly string[] | undefined;
  readonly isVariadic: boolean;
}

interface MacroHead extends Signature {
  readonly name: string;
  readonly definedAt: Location;
}

/** A macro of standard C. */
export interface TokenMacro extends MacroHead {
  readonly form: 'tokens';
  readonly body: readonly PlainToken[];
}

/**
 * A %define, or a #define that uses SWIG's extensions. Arguments go into its text wherever a parameter is
 * named, strings and %{ %} blocks included, and the result is read like a file, directives and all.
 */
export interface TextMacro extends MacroHead {
  readonly form: 'text';
  readonly body: string;
  readonly bodyAt: Location;
  readonly keyword: '#define' | '%define';
}

/** __FILE__ and __LINE__. */
export interface PositionMacro extends MacroHead {
  readonly form: 'file' | 'line';
}

export type Macro = TokenMacro | TextMacro | PositionMacro;

/** The arguments of one call, by the parameter's index. */
export interface MacroArguments {
  written(index: number): readonly PlainToken[];
  expanded(index: number): readonly PlainToken[];
}
