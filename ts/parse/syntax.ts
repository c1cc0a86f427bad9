import type { Location } from '../source/location.js';
import type { DirectiveSyntax } from './syntax-directives.js';
import type { ClassKeyword, CodeBlock, Expression, QualifiedName, TemplateParameterSyntax, TypeSyntax } from './syntax-types.js';

export type * from './syntax-directives.js';
export type * from './syntax-types.js';

export type AccessSyntax = 'public' | 'protected' | 'private';

export interface BaseSyntax {
  readonly location: Location;
  readonly name: QualifiedName;
  /** Absent when left to the class keyword's default. */
  readonly access: AccessSyntax | undefined;
  readonly isVirtual: boolean;
  readonly isPackExpansion: boolean;
}

export interface ClassSyntax {
  readonly kind: 'class';
  readonly location: Location;
  readonly keyword: ClassKeyword;
  /** Absent when anonymous. Qualified in `class A::B { }`; with template arguments in a specialization. */
  readonly name: QualifiedName | undefined;
  readonly isFinal: boolean;
  readonly bases: readonly BaseSyntax[];
  readonly members: readonly Statement[];
  readonly documentation: string;
}

export interface EnumeratorSyntax {
  readonly location: Location;
  readonly name: string;
  readonly value: Expression | undefined;
  readonly documentation: string;
}

export interface EnumSyntax {
  readonly kind: 'enum';
  readonly location: Location;
  readonly name: QualifiedName | undefined;
  readonly isScoped: boolean;
  readonly underlying: TypeSyntax | undefined;
  /** Absent in an opaque declaration such as `enum class E : int;`. */
  readonly enumerators: readonly EnumeratorSyntax[] | undefined;
  readonly documentation: string;
}

export interface Specifiers {
  readonly isTypedef: boolean;
  readonly isStatic: boolean;
  readonly isExtern: boolean;
  readonly isInline: boolean;
  readonly isVirtual: boolean;
  readonly isExplicit: boolean;
  readonly isFriend: boolean;
  readonly isMutable: boolean;
  /** `constexpr` or `consteval`. The type does not get the `const` that this implies for a variable. */
  readonly isConstexpr: boolean;
  readonly isConsteval: boolean;
  readonly isThreadLocal: boolean;
}

export interface DeclaratorSyntax {
  readonly location: Location;
  /** Qualified in an out-of-class definition or a friend. An unnamed bit-field has no declarator. */
  readonly name: QualifiedName;
  /** Whatever has no return type and is no destructor or conversion is a `constructor`, whatever its name. */
  readonly role: 'plain' | 'constructor' | 'destructor' | 'conversion';
  /** The whole type; a function's is of the kind `function`. */
  readonly type: TypeSyntax;
  /** What follows `=`; in `int x{1}` the braces are included, and in `int x(1)` the parentheses. */
  readonly initializer: Expression | undefined;
  readonly bitWidth: Expression | undefined;
  /** How a function ends: `;`, `{ }`, `= 0`, `= delete` or `= default`. */
  readonly ending: 'none' | 'body' | 'pure' | 'deleted' | 'defaulted';
  /** Kept only inside %extend. */
  readonly body: CodeBlock | undefined;
  /** `override` or `final`, which imply that it is virtual. */
  readonly isOverride: boolean;
  readonly isFinal: boolean;
  readonly documentation: string;
}

/** Functions, variables, typedefs, and class and enum definitions. `using A = T;` is given as a typedef. */
export interface DeclarationSyntax {
  readonly kind: 'declaration';
  readonly location: Location;
  readonly specifiers: Specifiers;
  /** What the declarators' `defined` type stands for. With no name and no declarators, an anonymous struct or union member. */
  readonly definition: ClassSyntax | EnumSyntax | undefined;
  readonly declarators: readonly DeclaratorSyntax[];
}

/** `struct S;` or `enum E;`. A friend class leaves no statement. */
export interface ForwardSyntax {
  readonly kind: 'forward';
  readonly location: Location;
  readonly keyword: ClassKeyword | 'enum';
  readonly name: QualifiedName;
}

/** Explicit instantiations and deduction guides leave no statement. */
export interface TemplateSyntax {
  readonly kind: 'template';
  readonly location: Location;
  /** Empty in a full specialization. */
  readonly parameters: readonly TemplateParameterSyntax[];
  readonly declaration: DeclarationSyntax | ForwardSyntax | TemplateSyntax | ConceptSyntax;
}

export interface ConceptSyntax {
  readonly kind: 'concept';
  readonly location: Location;
  readonly name: string;
}

/** `namespace a::b { }` is given as one inside the other. */
export interface NamespaceSyntax {
  readonly kind: 'namespace';
  readonly location: Location;
  /** "" when anonymous. */
  readonly name: string;
  readonly isInline: boolean;
  readonly body: readonly Statement[];
}

export interface NamespaceAliasSyntax {
  readonly kind: 'namespace-alias';
  readonly location: Location;
  readonly name: string;
  readonly target: QualifiedName;
}

/** `using A::b;`, `using namespace A;` and `using enum A;`. */
export interface UsingSyntax {
  readonly kind: 'using' | 'using-namespace' | 'using-enum';
  readonly location: Location;
  readonly name: QualifiedName;
}

/** `extern "C" { }`, or `extern "C"` before one declaration. */
export interface LinkageSyntax {
  readonly kind: 'linkage';
  readonly location: Location;
  readonly language: string;
  readonly body: readonly Statement[];
}

export interface AccessLabelSyntax {
  readonly kind: 'access';
  readonly location: Location;
  readonly access: AccessSyntax;
}

/** An object-like #define. One that stands inside a declaration or an enum comes just after it. */
export interface DefineSyntax {
  readonly kind: 'define';
  readonly location: Location;
  readonly name: string;
  readonly value: Expression;
  readonly documentation: string;
}

/**
 * Where a %include, %import or %inline starts and stops. They are markers and not containers,
 * because a file may open a brace that another closes; in source order they always pair up.
 */
export interface EnterSyntax {
  readonly kind: 'enter';
  readonly location: Location;
  readonly how: 'include' | 'import' | 'inline';
  readonly path: string;
  readonly options: ReadonlyMap<string, string>;
}

export interface LeaveSyntax {
  readonly kind: 'leave';
  readonly location: Location;
}

export interface ExtendSyntax {
  readonly kind: 'extend';
  readonly location: Location;
  /** Absent inside the class itself. */
  readonly name: QualifiedName | undefined;
  readonly members: readonly Statement[];
}

export type Statement =
  | DeclarationSyntax
  | ForwardSyntax
  | TemplateSyntax
  | NamespaceSyntax
  | NamespaceAliasSyntax
  | UsingSyntax
  | LinkageSyntax
  | AccessLabelSyntax
  | DefineSyntax
  | EnterSyntax
  | LeaveSyntax
  | ExtendSyntax
  | DirectiveSyntax;

export interface SyntaxTree {
  readonly statements: readonly Statement[];
}
