import type { Location } from '../source/location.js';
import type { Directive } from './directives.js';
import type { NamedType, Parameter, Type } from './types.js';

export interface Feature {
  /** Code keeps its braces when it was written in braces. */
  readonly value: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly location: Location | undefined;
  /** Written inside a template or %extend, so template parameters in its value are replaced. */
  readonly isInTemplate?: boolean;
  /** As its target's signature gives them, if it has one; %contract's conditions use these. */
  readonly parameterNames?: readonly string[] | undefined;
}

/**
 * By name, without a "feature:" prefix: "except", "new", "del", "immutable", "shadow", "warnfilter".
 * A feature that was set to "0" or cleared is absent. Declarations share equal maps.
 */
export type Features = ReadonlyMap<string, Feature>;

interface Declared {
  readonly location: Location;
  /** As in the source, unqualified: "f", "operator +", "~Shape", "f< int >" for a function template's instance. */
  readonly name: string;
  /** What reaches it from file scope, with no leading `::`: "geo::Shape::area". */
  readonly qualifiedName: string;
  /** After %rename, without the class's name. Always an identifier on what is wrapped. */
  readonly perlName: string;
  readonly features: Features;
  /** The text of its doc comment without the comment markers, or "". */
  readonly documentation: string;
}

export type Access = 'public' | 'protected' | 'private';

/** A member that %extend adds. */
export interface Extension {
  /** With its braces, and `$self` unexpanded. Without a body, the user supplies the C function. */
  readonly body: string | undefined;
  /** That function's name: "Vector_norm", "new_Vector", "delete_Vector"; for a variable, what precedes "_get" and "_set". */
  readonly cName: string;
  /** What the body declares, with defaults, even where the declaration is a shorter default-argument form. */
  readonly allParameters?: readonly Parameter[];
}

export interface FunctionDeclaration extends Declared {
  readonly kind: 'function';
  /** A friend is a `free` function, listed after its class. */
  readonly role: 'free' | 'method' | 'static' | 'constructor' | 'destructor';
  /** `void` for constructors and destructors. */
  readonly result: Type;
  /** Without `self`, and after %varargs. `(void)` is empty. */
  readonly parameters: readonly Parameter[];
  /**
   * The fewest parameters that a call may pass. Where %rename, %ignore or a feature treats some
   * of a function's default-argument forms differently, each run of like forms is its own declaration.
   */
  readonly requiredCount: number;
  readonly isConst: boolean;
  readonly isVolatile: boolean;
  readonly refQualifier: '' | '&' | '&&';
  readonly virtuality: 'none' | 'virtual' | 'pure';
  readonly isNoexcept: boolean;
  /** From `throw(...)`, if present. */
  readonly throws: readonly Type[] | undefined;
  /** From %catches, if present; `...` is a varargs type. */
  readonly catches: readonly Type[] | undefined;
  readonly access: Access;
  readonly extension: Extension | undefined;
  /** A member of what the class's `operator->` yields. */
  readonly throughArrow: boolean;
  /** `hidden-friend` is found only by argument-dependent lookup, so it must be called unqualified. */
  readonly linkage: 'external' | 'c' | 'inline' | 'hidden-friend';
  /** An implicit constructor that depends on types which the interface never defines, so that the compiler may have deleted it. */
  readonly mayBeDeleted?: boolean;
  /** The contracts of the base methods that it overrides, nearest first. */
  readonly inheritedContracts?: readonly InheritedContract[] | undefined;
}

export interface InheritedContract {
  readonly contract: Feature;
  /** The base method's, whose names the contract uses. */
  readonly parameters: readonly Parameter[];
}

export interface DirectorMethod {
  /** With all of its parameters. Its `virtuality` and `access` are those of its last declaration. */
  readonly method: FunctionDeclaration;
  readonly declaredIn: NamedType;
  /** Perl cannot override it, but a pure one still needs a body. */
  readonly isIgnored: boolean;
}

export interface Director {
  /** Every virtual method that a subclass can override, inherited ones first. */
  readonly methods: readonly DirectorMethod[];
  /** The public and protected ones, %ignored ones too, or else the implicit one; none from %extend. */
  readonly constructors: readonly FunctionDeclaration[];
  /** The class's own, if it declares one. */
  readonly destructor: FunctionDeclaration | undefined;
}

export interface VariableDeclaration extends Declared {
  readonly kind: 'variable';
  readonly role: 'global' | 'member' | 'static';
  readonly type: Type;
  readonly isBitField: boolean;
  readonly access: Access;
  readonly extension: Extension | undefined;
  readonly throughArrow: boolean;
  readonly linkage: 'external' | 'c' | 'inline';
}

export interface ConstantDeclaration extends Declared {
  readonly kind: 'constant';
  /** `member` is a static const or constexpr data member with an initializer; `callback` comes from %callback. */
  readonly origin: 'define' | 'directive' | 'enumerator' | 'member' | 'callback';
  /**
   * Inferred for a #define: an integer type, `bool`, `char`, a floating type or `char const *`.
   * For an enumerator `int`, `char` or `bool` as SWIG has it, or a wider type where `int` would lose bits.
   */
  readonly type: Type;
  /** A C expression that is valid at file scope; the C compiler evaluates it. */
  readonly value: string;
  /** For the enumerator of a scoped enum, the two halves of its `perlName`. */
  readonly scopedName?: { readonly enumName: string; readonly ownName: string } | undefined;
}

export interface EnumDeclaration {
  readonly name: string;
  readonly isScoped: boolean;
  /** False when the wrapper cannot spell the type: it is anonymous, private or protected. */
  readonly isNameable: boolean;
}

export interface BaseClass {
  /** Its meaning is `unknown` when the interface never defines it. */
  readonly type: Type;
  readonly access: Access;
  readonly isVirtual: boolean;
}

export interface ClassDeclaration extends Declared {
  readonly kind: 'class';
  /** Its meaning points back to this declaration. */
  readonly type: NamedType;
  /** `unwrapped` has no Perl class (%ignore, `%template()`, private), but its directives still apply. */
  readonly status: 'wrapped' | 'imported' | 'unwrapped';
  /** For an imported class, the module that wraps it, if the imported file names one. */
  readonly importedFrom: ModuleName | undefined;
  readonly bases: readonly BaseClass[];
  /**
   * In source order, only what is to be wrapped, and directives: with %extend's members, implicit
   * constructors and destructor, and what `using` and `operator->` bring in. An abstract class has no
   * constructors. Enumerators are constants. Nested classes stand here too, and are wrapped flat.
   */
  readonly members: readonly Item[];
  readonly isAbstract: boolean;
  /** False when its copy assignment is deleted or inaccessible, explicitly or by the language's rules. */
  readonly isAssignable: boolean;
  /** The types of the data members, private ones too, that its copy constructor copies; none if the user wrote that constructor. */
  readonly copiedFields?: readonly Type[];
  /** For a C struct or union with no name of its own: `member` of `outer` has this type, behind `indirections` pointers or arrays. */
  readonly unnamedIn: { readonly outer: ClassDeclaration; readonly member: string; readonly indirections: number } | undefined;
  /** When present, `members` has constructors even if the class is abstract, and protected constructors and virtual methods. */
  readonly director?: Director;
  /** A nested class that nothing asked for. Its members must draw no warning: what cannot be wrapped is left out. */
  readonly isUnrequested?: boolean;
}

export type Item = FunctionDeclaration | VariableDeclaration | ConstantDeclaration | ClassDeclaration | Directive;

export interface ModuleName {
  /** "Foo::Bar" */
  readonly name: string;
  /** The `package` option, or else the name. */
  readonly packageName: string;
}

export interface Model {
  readonly module: ModuleName;
  /** %module's options, such as "directors". */
  readonly options: ReadonlyMap<string, string>;
  /** The modules that %import names, in order, each once. */
  readonly imports: readonly ModuleName[];
  /**
   * In source order with namespaces flattened. What is ignored or cannot be wrapped is absent, and
   * a redeclaration appears once. Of imported files only classes and non-inserting directives remain.
   */
  readonly items: readonly Item[];
  /** Free and friend binary operators that have a class operand and no %rename, each named as the member would be: "__add__". */
  readonly freeOperators: readonly FunctionDeclaration[];
  /** Every typedef and alias outside uninstantiated templates, for the run-time type table. */
  readonly aliases: readonly NamedType[];
  /** Every name that the user's declarations introduce, wrapped or not, parameters and private members too. */
  readonly declaredNames: ReadonlySet<string>;
  /**
   * Reads a parameter list, without its parentheses, at file scope. Typemap code holds types
   * as text (`$descriptor(...)`, `$typemap(...)`) that is complete only after substitution.
   */
  readonly readParameters: (text: string, location: Location) => readonly Parameter[] | undefined;
}
