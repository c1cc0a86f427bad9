import type { ClassDeclaration, EnumDeclaration } from './declarations.js';

export interface Qualifiers {
  readonly isConst: boolean;
  readonly isVolatile: boolean;
}

/** `name` is the canonical spelling: "unsigned int", "long", "long long", "signed char", "double _Complex". */
export interface BuiltinType extends Qualifiers {
  readonly kind: 'builtin';
  readonly name: string;
}

export type Meaning =
  /** One step only, because typemaps are searched at every step of a typedef chain. */
  | { readonly kind: 'alias'; readonly target: Type }
  | { readonly kind: 'class'; readonly declaration: ClassDeclaration }
  /** An enum that is only mentioned (`enum E x`) has no declaration. */
  | { readonly kind: 'enum'; readonly declaration: EnumDeclaration | undefined }
  /** Never declared; or, with `isClass`, only forward-declared or a template that no %template instantiates. */
  | { readonly kind: 'unknown'; readonly isClass?: true };

export type TemplateArgument = { readonly kind: 'type'; readonly type: Type } | { readonly kind: 'value'; readonly text: string };

export interface NamedType extends Qualifiers {
  readonly kind: 'named';
  /** Fully qualified, without a leading `::` and without the last component's template arguments. */
  readonly name: string;
  /** With the defaults filled in when the template is known. */
  readonly templateArguments: readonly TemplateArgument[] | undefined;
  /** Present when C needs it (`struct stat`), and in the pattern `enum SWIGTYPE`. */
  readonly keyword: 'struct' | 'union' | 'class' | 'enum' | undefined;
  readonly meaning: Meaning;
  /** Written with a leading `::`, which the wrapper keeps in case a using-directive makes the name ambiguous. */
  readonly isRooted?: boolean;
}

export interface PointerType extends Qualifiers {
  readonly kind: 'pointer';
  readonly target: Type;
}

export interface MemberPointerType extends Qualifiers {
  readonly kind: 'member-pointer';
  readonly owner: Type;
  readonly target: Type;
}

export interface ReferenceType {
  readonly kind: 'reference';
  readonly isRvalue: boolean;
  readonly target: Type;
}

export interface ArrayType {
  readonly kind: 'array';
  /** A C expression that is valid at file scope, "ANY" in a pattern, or "" for `[]`. */
  readonly size: string;
  readonly element: Type;
}

export interface FunctionType extends Qualifiers {
  readonly kind: 'function';
  readonly result: Type;
  readonly parameters: readonly Parameter[];
  readonly refQualifier: '' | '&' | '&&';
  readonly isNoexcept: boolean;
}

/** The `...` that ends a parameter list. */
export interface VarargsType {
  readonly kind: 'varargs';
}

export type Type = BuiltinType | NamedType | PointerType | MemberPointerType | ReferenceType | ArrayType | FunctionType | VarargsType;

export interface Parameter {
  /** "" when unnamed. */
  readonly name: string;
  readonly type: Type;
  /** A default argument or a typemap local's initializer, with names qualified for use at file scope. */
  readonly value?: string | undefined;
}
