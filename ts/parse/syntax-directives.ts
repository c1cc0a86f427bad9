import type { Location } from '../source/location.js';
import type { CodeBlock, Expression, ParameterSyntax, QualifiedName, SignatureSyntax, TypeSyntax } from './syntax-types.js';

/** `name=value` in a directive's parentheses. Names may repeat. */
export interface AttributeSyntax {
  /** As written: "numinputs", "match$name", "notregexmatch$parentNode$name". */
  readonly name: string;
  /** Without quotes; "1" for a name that stands alone. */
  readonly value: string;
}

/** What %rename, %namewarn or %feature applies to. */
export interface TargetSyntax {
  /** The text of a target that was written as a string, such as a regular expression. */
  readonly literal: string | undefined;
  /** Absent for `""` and for a string that is no name. In `*::f` the scope is one component named "*"; in `A::*` the last one is. */
  readonly name: QualifiedName | undefined;
  /** With default arguments, if written. */
  readonly signature: SignatureSyntax | undefined;
}

export type PatternSyntax = readonly ParameterSyntax[];

export interface FragmentNameSyntax {
  readonly name: string;
  readonly type: TypeSyntax | undefined;
}

export interface ModuleSyntax {
  readonly kind: 'module';
  readonly location: Location;
  /** "Foo::Bar" */
  readonly name: string;
  readonly options: ReadonlyMap<string, string>;
}

/** `%{ %}`, %inline's code and %insert with its short forms; %perlcode is the section "perl". */
export interface InsertSyntax {
  readonly kind: 'insert';
  readonly location: Location;
  readonly section: string;
  /** The form `string` is `%insert("section") "file"`: its text is a path. */
  readonly code: CodeBlock;
}

/** %typecheck(P) is the method "typecheck" with the attribute precedence=P. Old-style typemaps for other languages are dropped. */
export interface TypemapSyntax {
  readonly kind: 'typemap';
  readonly location: Location;
  readonly method: string;
  readonly patterns: readonly { readonly pattern: PatternSyntax; readonly locals: readonly ParameterSyntax[] }[];
  /** Without "fragment". */
  readonly attributes: readonly AttributeSyntax[];
  /** One a name: fragment="a,b" gives two. */
  readonly fragments: readonly FragmentNameSyntax[];
  readonly code: CodeBlock;
}

/** `%typemap(in) T = U;`, or `%typemap(in) T;` which has no source and deletes. */
export interface TypemapCopySyntax {
  readonly kind: 'typemap-copy';
  readonly location: Location;
  readonly method: string;
  readonly targets: readonly PatternSyntax[];
  readonly source: PatternSyntax | undefined;
}

export interface ApplySyntax {
  readonly kind: 'apply';
  readonly location: Location;
  readonly source: PatternSyntax;
  readonly targets: readonly PatternSyntax[];
}

export interface ClearSyntax {
  readonly kind: 'clear';
  readonly location: Location;
  readonly targets: readonly PatternSyntax[];
}

export interface FragmentSyntax {
  readonly kind: 'fragment';
  readonly location: Location;
  readonly name: FragmentNameSyntax;
  readonly section: string;
  readonly dependencies: readonly FragmentNameSyntax[];
  readonly code: CodeBlock;
}

export interface FragmentRequestSyntax {
  readonly kind: 'fragment-request';
  readonly location: Location;
  readonly name: FragmentNameSyntax;
}

export interface RenameSyntax {
  readonly kind: 'rename' | 'namewarn';
  readonly location: Location;
  /** The new name or format ("$ignore", "%(lowercase)s"); for %namewarn, the warning ("314:text"). */
  readonly value: string;
  readonly attributes: readonly AttributeSyntax[];
  readonly target: TargetSyntax;
}

/** Also `%except`, as the feature "except" with no target. */
export interface FeatureSyntax {
  readonly kind: 'feature';
  readonly location: Location;
  readonly name: string;
  /** A value in the parentheses, or a number or identifier, has the form `string`. With no value it is "1"; "" clears. */
  readonly value: CodeBlock;
  readonly attributes: readonly AttributeSyntax[];
  /** Absent for a feature that applies to everything. */
  readonly target: TargetSyntax | undefined;
}

/** `%template(perlName) name<arguments>;` */
export interface InstantiationSyntax {
  readonly kind: 'instantiation';
  readonly location: Location;
  /** "" for `%template()`. */
  readonly perlName: string;
  readonly name: QualifiedName;
}

export interface ConstantSyntax {
  readonly kind: 'constant';
  readonly location: Location;
  readonly name: string;
  /** Absent in `%constant NAME = value;`. */
  readonly type: TypeSyntax | undefined;
  /** Absent in `%constant int f(int);` and `%constant int x;`, where the name is its own value. */
  readonly value: Expression | undefined;
  readonly documentation: string;
}

export interface TypesSyntax {
  readonly kind: 'types';
  readonly location: Location;
  readonly entries: readonly { readonly type: TypeSyntax; readonly convertsTo: TypeSyntax | undefined }[];
  readonly code: CodeBlock | undefined;
}

export interface NativeSyntax {
  readonly kind: 'native';
  readonly location: Location;
  readonly perlName: string;
  readonly cName: string;
}

/** `%pragma(language) name = "value";` */
export interface PragmaSyntax {
  readonly kind: 'pragma';
  readonly location: Location;
  readonly language: string | undefined;
  readonly name: string;
  readonly value: string | undefined;
}

/** `%echo "text"` and `%warn "901:text"`. The parser does not report them. */
export interface MessageSyntax {
  readonly kind: 'echo' | 'warn';
  readonly location: Location;
  readonly text: string;
}

export type DirectiveSyntax =
  | ModuleSyntax
  | InsertSyntax
  | TypemapSyntax
  | TypemapCopySyntax
  | ApplySyntax
  | ClearSyntax
  | FragmentSyntax
  | FragmentRequestSyntax
  | RenameSyntax
  | FeatureSyntax
  | InstantiationSyntax
  | ConstantSyntax
  | TypesSyntax
  | NativeSyntax
  | PragmaSyntax
  | MessageSyntax;
