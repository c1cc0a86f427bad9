import type {
  ClassKeyword,
  ClassSyntax,
  ConstantSyntax,
  DeclarationSyntax,
  DeclaratorSyntax,
  DefineSyntax,
  DirectiveSyntax,
  EnumeratorSyntax,
  EnumSyntax,
  ExtendSyntax,
  FeatureSyntax,
  InstantiationSyntax,
  ModuleSyntax,
  NamespaceSyntax,
  QualifiedName,
  RenameSyntax,
  Specifiers,
  TemplateArgumentSyntax,
  TemplateParameterSyntax,
  TemplateSyntax,
  TypeSyntax,
  UsingSyntax,
} from '../parse/syntax.js';
import type { Location } from '../source/location.js';
import type { Access, ClassDeclaration, ModuleName } from './declarations.js';
import type { Scope } from './scope.js';
import type { NamedType, Parameter, TemplateArgument, Type } from './types.js';

/** The stage's working data: what names stand for, before types are resolved and rules applied. Fields that can change are memos. */

export type Mutable<T> = { -readonly [K in keyof T]: T[K] };

/** Where a name is used. Lookup prefers what was declared before `position`. */
export interface Site {
  readonly scope: Scope;
  readonly position: number;
  /** In template arguments, the template's own scope, where SWIG looks for what it cannot otherwise find. */
  readonly lastResort?: Scope;
  /** In a result type, the function's parameters, which `decltype` may name. */
  readonly functionParameters?: readonly Parameter[];
}

export interface ImportedFile {
  module: ModuleName | undefined;
}

/** What a declaration takes from its surroundings. */
export interface Placed extends Site {
  /** How many %rename and %feature rules precede it. */
  readonly time: number;
  readonly access: Access;
  readonly origin: ImportedFile | undefined;
  readonly hasCLinkage: boolean;
  readonly isExtension: boolean;
}

export interface NamespaceEntity {
  readonly kind: 'namespace';
  readonly position: number;
  readonly members: Scope;
}

/** A namespace alias or a using-declaration: another name for whatever `target` names. */
export interface Redirection extends Site {
  readonly kind: 'redirection';
  readonly target: QualifiedName;
  isBusy: boolean;
}

export interface AliasEntity extends Placed {
  readonly kind: 'alias';
  readonly name: string;
  readonly location: Location;
  readonly syntax: TypeSyntax;
  readonly defined: Type | undefined;
  type: Type | undefined;
}

/** A template parameter with its argument, or a pack with all of its arguments. */
export interface Binding {
  readonly kind: 'binding';
  readonly position: number;
  readonly isPack: boolean;
  readonly values: readonly TemplateArgument[];
}

export interface ResolvedBase {
  readonly location: Location;
  readonly type: Type;
  readonly entity: ClassEntity | undefined;
  readonly access: Access;
  readonly isAccessImplied: boolean;
  readonly isCyclic: boolean;
  readonly isVirtual: boolean;
}

export interface Instance {
  readonly template: TemplateEntity;
  readonly values: readonly TemplateArgument[];
  /** The arguments with typedefs and constants reduced, in angle brackets. */
  readonly key: string;
  isExpanded: boolean;
  /** The primary template or the specialization that fits. */
  chosen: TemplateDefinition | undefined;
  /** The %template that names it, or else the first one. */
  request: InstantiationEntry | undefined;
}

export interface ClassEntity {
  readonly kind: 'class';
  readonly position: number;
  readonly name: string;
  keyword: ClassKeyword;
  readonly type: Mutable<NamedType>;
  readonly members: Scope;
  readonly declaration: Mutable<ClassDeclaration>;
  readonly instance: Instance | undefined;
  /** `typedef const struct { } X`: its only name is const. */
  isAlwaysConst?: boolean;
  access: Access;
  definition: ClassDefinition | undefined;
  /** From %extend blocks that precede the definition. */
  readonly earlyEntries: Entry[];
  readonly entries: Entry[];
  bases: readonly ResolvedBase[] | 'resolving' | undefined;
  /** How many levels of bases it has, once they are resolved. */
  ancestry: number;
}

export interface ClassDefinition extends Placed {
  readonly syntax: ClassSyntax;
  /** The X of `typedef struct tag { } X`. */
  readonly typedefName: string | undefined;
  /** From a header or %inline. What an interface file restates may leave members out. */
  readonly isComplete: boolean;
}

export interface EnumEntity extends Placed {
  readonly kind: 'enum';
  readonly name: string;
  readonly type: NamedType;
  readonly members: Scope;
  readonly syntax: EnumSyntax | undefined;
  /** The X of `typedef enum tag { } X`. */
  typedefName?: string | undefined;
  readonly enumerators: EnumeratorEntity[];
}

export interface EnumeratorEntity extends Site {
  readonly kind: 'enumerator';
  readonly syntax: EnumeratorSyntax;
  readonly owner: EnumEntity;
  readonly previous: EnumeratorEntity | undefined;
  value: bigint | 'unknown' | undefined;
}

export interface DeclaratorInstance {
  readonly request: InstantiationEntry;
  readonly perlName: string;
  /** The template arguments as the wrapper writes them, and as rules name them. */
  readonly suffix: string;
  readonly key: string;
}

/** A function or a variable; only its resolved type tells which. */
export interface DeclaratorEntity extends Placed {
  readonly kind: 'declarator';
  readonly name: string;
  readonly syntax: DeclaratorSyntax;
  readonly specifiers: Specifiers;
  readonly defined: Type | undefined;
  /** In an anonymous struct or union. */
  readonly isHoisted: boolean;
  /** Set on what %template makes of a function or variable template. */
  instance: DeclaratorInstance | undefined;
  type: Type | undefined;
}

export interface TemplateDefinition extends Placed {
  readonly parameters: readonly TemplateParameterSyntax[];
  readonly syntax: DeclarationSyntax;
  /** A specialization's arguments. */
  readonly pattern: readonly TemplateArgumentSyntax[] | undefined;
  readonly isComplete: boolean;
  readonly outsideMembers: OutsideMember[];
}

/** `template <class T> struct Outer<T>::Inner { }`: the parameters that stand for Outer's, and the rest as if written inside it. */
export interface OutsideMember {
  readonly parameters: readonly TemplateParameterSyntax[];
  readonly statement: DeclarationSyntax | TemplateSyntax;
}

/** A class template or an alias template. */
export interface TemplateEntity extends Placed {
  readonly kind: 'template';
  readonly name: string;
  readonly location: Location;
  /** Of each declaration, since any of them may give defaults. */
  readonly parameterLists: (readonly TemplateParameterSyntax[])[];
  primary: TemplateDefinition | undefined;
  readonly specializations: TemplateDefinition[];
  /** The first `count` specializations, the full ones by their arguments. */
  readonly sorted: { count: number; readonly full: Map<string, TemplateDefinition>; readonly partial: TemplateDefinition[] };
  readonly instances: Map<string, ClassEntity>;
}

export interface ConceptEntity {
  readonly kind: 'concept';
  readonly position: number;
}

/** The function or variable templates of one name. */
export interface OverloadedTemplates extends Site {
  readonly kind: 'overloaded-templates';
  readonly definitions: TemplateDefinition[];
}

export type TypeEntity = NamespaceEntity | AliasEntity | TemplateEntity | Binding | ConceptEntity | ClassEntity | EnumEntity;
export type Entity = TypeEntity | DeclaratorEntity | EnumeratorEntity | OverloadedTemplates;

export interface InstantiationEntry extends Placed {
  readonly kind: 'instantiation';
  readonly syntax: InstantiationSyntax;
  /** In an %extend block for one instance of a class template. */
  isForOneInstance?: boolean;
  /** What stands in its place: a class, or functions and variables. */
  readonly results: (ClassEntity | DeclaratorEntity)[];
}

export interface ExtendEntry extends Placed {
  readonly syntax: ExtendSyntax;
  readonly name: QualifiedName;
}

export interface UsingEntry extends Placed {
  readonly kind: 'using';
  readonly syntax: UsingSyntax;
}

export interface NamespaceEntry extends Placed {
  readonly kind: 'namespace';
  readonly syntax: NamespaceSyntax;
  readonly entries: Entry[];
}

export type PassedDirective = Exclude<DirectiveSyntax, ModuleSyntax | RenameSyntax | FeatureSyntax | InstantiationSyntax | ConstantSyntax>;

export interface DirectiveEntry extends Placed {
  readonly kind: 'directive';
  readonly syntax: PassedDirective;
}

export interface ConstantEntry extends Placed {
  readonly kind: 'constant';
  readonly syntax: ConstantSyntax | DefineSyntax;
}

/** One thing in a file, namespace or class, in source order. */
export type Entry =
  NamespaceEntry | ClassEntity | EnumEntity | DeclaratorEntity | InstantiationEntry | UsingEntry | DirectiveEntry | ConstantEntry;
