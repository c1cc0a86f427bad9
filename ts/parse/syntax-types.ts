import type { PlainToken } from '../preprocess/token.js';
import type { Location } from '../source/location.js';

/** An expression is not analysed: it is a non-empty run of balanced tokens. A `>>` that closes two template lists stays one token. */
export type Expression = readonly PlainToken[];

/** A bare name, `A::B` or `F(A)` could be a type or a value; it is given as a type, and `tokens` serves if it is a value after all. */
export type TemplateArgumentSyntax =
  | { readonly kind: 'type'; readonly type: TypeSyntax; readonly tokens: Expression; readonly isPackExpansion: boolean }
  | { readonly kind: 'value'; readonly tokens: Expression; readonly isPackExpansion: boolean };

export interface NameComponent {
  /**
   * An identifier, "~Shape", or an operator with one space after the keyword: "operator +", "operator ()", "operator []",
   * "operator new[]", "operator \"\"_km". Alternative tokens are normalized (`operator and` is "operator &&").
   * A conversion is "operator", with `conversion` set. A leading `decltype(...)` is "decltype", with one value argument.
   */
  readonly name: string;
  /** Empty for `<>`. */
  readonly templateArguments: readonly TemplateArgumentSyntax[] | undefined;
  readonly conversion: TypeSyntax | undefined;
}

/** Unresolved: `::a::b<int>::c` is global, with the scope `a`, `b<int>` and the last component `c`. */
export interface QualifiedName {
  readonly isGlobal: boolean;
  readonly scope: readonly NameComponent[];
  readonly last: NameComponent;
}

export interface QualifierSyntax {
  readonly isConst: boolean;
  readonly isVolatile: boolean;
}

/** `name` is canonical: "unsigned int", "long long", "signed char", "double _Complex", "unsigned __int128", "bool" (also for `_Bool`). */
export interface BuiltinTypeSyntax extends QualifierSyntax {
  readonly kind: 'builtin';
  readonly name: string;
}

export type ClassKeyword = 'struct' | 'union' | 'class';

/** Also `SWIGTYPE`, `enum SWIGTYPE` and special variables such as `$*1_ltype`. `typename` is dropped. */
export interface NamedTypeSyntax extends QualifierSyntax {
  readonly kind: 'named';
  readonly name: QualifiedName;
  readonly keyword: ClassKeyword | 'enum' | undefined;
}

/** The class or enum that the enclosing declaration defines: its `definition`. */
export interface DefinedTypeSyntax extends QualifierSyntax {
  readonly kind: 'defined';
}

/** `auto`, `decltype(auto)` or `Concept auto`. A trailing return type has already replaced its `auto`. */
export interface AutoTypeSyntax extends QualifierSyntax {
  readonly kind: 'auto';
}

/** `decltype(e)` or `typeof(e)`. */
export interface DecltypeSyntax extends QualifierSyntax {
  readonly kind: 'decltype';
  readonly expression: Expression;
}

export interface PointerSyntax extends QualifierSyntax {
  readonly kind: 'pointer';
  readonly target: TypeSyntax;
}

export interface MemberPointerSyntax extends QualifierSyntax {
  readonly kind: 'member-pointer';
  readonly owner: QualifiedName;
  readonly target: TypeSyntax;
}

export interface ReferenceSyntax {
  readonly kind: 'reference';
  readonly isRvalue: boolean;
  readonly target: TypeSyntax;
}

export interface ArraySyntax {
  readonly kind: 'array';
  /** Absent for `[]`. */
  readonly size: Expression | undefined;
  readonly element: TypeSyntax;
}

export interface SignatureSyntax extends QualifierSyntax {
  /** `(void)` is empty. */
  readonly parameters: readonly ParameterSyntax[];
  readonly refQualifier: '' | '&' | '&&';
  /** `noexcept` with no condition or any but `false`. */
  readonly isNoexcept: boolean;
  /** From `throw(...)`, if present. */
  readonly throws: readonly TypeSyntax[] | undefined;
}

export interface FunctionTypeSyntax extends SignatureSyntax {
  readonly kind: 'function';
  /** `void` for constructors and destructors, and the target type for a conversion operator. */
  readonly result: TypeSyntax;
}

export type TypeSyntax =
  | BuiltinTypeSyntax
  | NamedTypeSyntax
  | DefinedTypeSyntax
  | AutoTypeSyntax
  | DecltypeSyntax
  | PointerSyntax
  | MemberPointerSyntax
  | ReferenceSyntax
  | ArraySyntax
  | FunctionTypeSyntax
  | { readonly kind: 'varargs' };

export interface ParameterSyntax {
  readonly location: Location;
  /** "" when unnamed. In a typemap pattern it may be qualified: "Shape::area". */
  readonly name: string;
  /** As written: arrays and functions have not decayed. */
  readonly type: TypeSyntax;
  /** A default argument, or a typemap local's initializer. */
  readonly value: Expression | undefined;
  /** `Args&&... args`. */
  readonly isPack: boolean;
}

interface TemplateParameterBase {
  /** "" when unnamed. */
  readonly name: string;
  readonly isPack: boolean;
  readonly defaultArgument: TemplateArgumentSyntax | undefined;
}

/** `Name T` is given as a value parameter even when `Name` is a concept, which only lookup can tell. */
export type TemplateParameterSyntax =
  | (TemplateParameterBase & { readonly kind: 'type' })
  | (TemplateParameterBase & { readonly kind: 'value'; readonly type: TypeSyntax })
  | (TemplateParameterBase & { readonly kind: 'template'; readonly parameters: readonly TemplateParameterSyntax[] });

export interface CodeBlock {
  readonly location: Location;
  /** `{ }`, `%{ %}` or a string. */
  readonly form: 'braces' | 'verbatim' | 'string';
  /** Without the braces, brackets or quotes. A string's escapes are resolved. */
  readonly text: string;
}
