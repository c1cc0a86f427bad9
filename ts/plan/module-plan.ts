import type { ModuleName } from '../model/declarations.js';
import type { PublicInterface } from './public-interface.js';

export interface LocalPlan {
  readonly name: string;
  /** With its initializer, and without the semicolon. */
  readonly declaration: string;
  /** Its destructor must run even if Perl jumps over it. */
  readonly isProtected: boolean;
}

/** The freearg typemaps, as a function of their own that can run after a `die`. */
export interface ReleasePlan {
  /** The locals whose addresses it is given. */
  readonly captured: readonly string[];
  /** Each runs if the conversion of its argument had begun. */
  readonly stages: readonly string[];
  /** Those that only the wrapper itself can run, because they use names that a typemap declared there. */
  readonly onFailure: readonly string[];
}

/** A C function made of typemap code. */
export interface BodyPlan {
  readonly kind: 'body';
  readonly form: 'wrapper' | 'variable' | 'check';
  readonly symbol: string;
  /** It has none but the default typemaps, which need neither an XSUB's locals nor the `fail` label. */
  readonly isBare: boolean;
  readonly locals: readonly LocalPlan[];
  readonly steps: readonly string[];
  readonly release: ReleasePlan | undefined;
  /** It has a catch block of the user's, which a croak might jump out of. */
  readonly repairsCatches: boolean;
}

export interface OverloadRule {
  readonly symbol: string;
  readonly fewest: number;
  readonly most: number;
  /** For each argument, a place in the module's checks, counted from 1; 0 takes anything. */
  readonly checks: readonly number[];
}

export interface DispatcherPlan {
  readonly kind: 'dispatcher';
  readonly symbol: string;
  readonly rules: readonly OverloadRule[];
}

/** Code that is complete already. The user's is not handed the interpreter, as ours is. */
export interface CodePlan {
  readonly kind: 'user-code' | 'own-code';
  readonly code: string;
}

export type WrapperSectionItem = BodyPlan | DispatcherPlan | CodePlan;

/** A name in the low-level package. From `aliasAt` on it is also a name in `packageIndex`: 0 for the module's, then its classes. */
export interface SymbolPlan {
  readonly name: string;
  readonly packageIndex: number;
  readonly aliasAt: number;
}

export type SubRole = 'low-level' | 'aliased' | 'accessor' | 'constructor' | 'named-constructor';

export interface SubPlan extends SymbolPlan {
  readonly symbol: string;
  readonly role: SubRole;
  /** The parameter names, or the overloads, for error messages. */
  readonly usage: string;
  readonly fewest: number;
  /** Infinity with varargs. */
  readonly most: number;
  readonly isPlain: boolean;
  readonly writesArguments: boolean;
  readonly takesClass: boolean;
}

export interface VariablePlan extends SymbolPlan {
  readonly getter: string;
  readonly setter: string | undefined;
}

export interface ConstantPlan extends SymbolPlan {
  /** `computed` has a function for its value; the others a C constant expression. */
  readonly table: 'integer' | 'number' | 'string' | 'computed';
  readonly value: string;
  readonly isUtf8: boolean;
}

export interface NativePlan extends SymbolPlan {
  readonly symbol: string;
}

export interface ClassPlan {
  readonly packageName: string;
  readonly basePackages: readonly string[];
  /** The low-level sub that DESTROY must go through, if the user has put code around the destructor. */
  readonly destructorSub: string | undefined;
}

/** The methods that may serve a Perl operator; see nacre_operator in the runtime. */
export interface OperatorPlan {
  readonly packageIndex: number;
  readonly operator: string;
  readonly kind: 'binary' | 'unary' | 'assigning';
  readonly direct?: string;
  readonly mirrored?: string;
  readonly commuted?: string;
  readonly negated?: string;
  readonly negatedMirrored?: string;
}

export interface CastPlan {
  /** A place in the module's types. */
  readonly target: number;
  /** The body of a function of `void *from`, or undefined if the address stays as it is. */
  readonly conversion: string | undefined;
  /** It comes from %types, and does not lead on to the target's own casts. */
  readonly isTerminal: boolean;
}

export interface TypePlan {
  /** The mangled name, then those of its typedefs. */
  readonly names: readonly string[];
  readonly spellings: readonly string[];
  readonly proxyClass: string | undefined;
  readonly isWrappedHere: boolean;
  /** It has a %destructor, so Perl can own one that has no proxy class. */
  readonly isHandle: boolean;
  readonly casts: readonly CastPlan[];
  /** The body of a function of `void *address`. */
  readonly destruction: string | undefined;
}

export interface ExportPlan {
  readonly byDefault: readonly string[];
  /** The first is `all`. */
  readonly tags: readonly { readonly name: string; readonly members: readonly string[] }[];
  /** The constants that are subs only because they are exported. */
  readonly constantSubs: readonly string[];
}

export interface ModulePlan {
  readonly module: ModuleName;
  readonly lowLevelPackage: string;
  readonly version: string | undefined;
  readonly imports: readonly string[];
  readonly cplusplus: boolean;
  readonly staticLink: boolean;
  readonly constantSubs: boolean;
  readonly exports: ExportPlan;
  readonly runtimeParts: readonly string[];
  /** Names that Perl's headers must not have as macros, and those of them that are declared outside classes. */
  readonly declaredNames: ReadonlySet<string>;
  readonly fileScopeNames: ReadonlySet<string>;
  readonly sections: Readonly<Record<'begin' | 'runtime' | 'header' | 'init' | 'perl', readonly string[]>>;
  readonly wrappers: readonly WrapperSectionItem[];
  readonly checks: readonly string[];
  readonly subs: readonly SubPlan[];
  readonly natives: readonly NativePlan[];
  readonly variables: readonly VariablePlan[];
  readonly constants: readonly ConstantPlan[];
  readonly classes: readonly ClassPlan[];
  /** From %feature("shadow"), by package index. */
  readonly packageCode: readonly (readonly string[])[];
  readonly operators: readonly OperatorPlan[];
  readonly types: readonly TypePlan[];
  /** Absent with -nopod. */
  readonly publicInterface: PublicInterface | undefined;
}
