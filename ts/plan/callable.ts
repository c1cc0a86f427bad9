import type { Features, FunctionDeclaration } from '../model/declarations.js';
import type { Parameter, Type } from '../model/types.js';
import type { Location } from '../source/location.js';
import type { PerlPackage } from './context.js';
import type { FunctionScope } from './function-scope.js';

export const NOT_NULL = 'SWIG_POINTER_NO_NULL';
export const DESTROYS = 'NACRE_POINTER_DESTROY';

/** A converted argument. */
export interface Argument {
  readonly parameter: Parameter;
  /** What `$1` stands for: the value as its ltype. */
  readonly variable: string;
  /** The same as the parameter's own type, ready to pass. */
  readonly passed: string;
}

/** `expression` yields the result, if there is one. A `statement` assigns it to `result` itself. */
export type Action = { readonly expression: string } | { readonly statement: string };

/** Anything that gets a wrapper (a function, a constructor, a member's accessor), in one shape. */
export interface Callable {
  readonly kind: 'function' | 'method' | 'constructor' | 'destructor' | 'getter' | 'setter';
  readonly owner: PerlPackage;
  readonly lowLevelName: string;
  /** The C names, which typemaps on the result can match. */
  readonly name: string;
  readonly qualifiedName: string;
  readonly location: Location;
  readonly features: Features;
  readonly filter: string | undefined;
  readonly documentation: string;
  readonly declaration: FunctionDeclaration | undefined;
  /** With `self`, if it has one. */
  readonly parameters: readonly Parameter[];
  readonly requiredCount: number;
  /** The wrapper supplies the defaults of missing arguments, instead of leaving them to the C++ compiler. */
  readonly assignsDefaults: boolean;
  readonly result: Type;
  /** The result is a part of `self`. */
  readonly returnsMember: boolean;
  /** What `$disown` stands for, by parameter. */
  readonly pointerFlags: readonly string[];
  /** A director's constructor, whose first argument is the class being constructed. */
  readonly takesClass?: boolean;
  /** Steps that follow once the result is on the stack. */
  readonly afterResult?: readonly string[];
  readonly action: (passed: readonly Argument[], scope: FunctionScope) => Action;
}

export function hasSelf({ kind }: Callable): boolean {
  return kind !== 'function' && kind !== 'constructor';
}
