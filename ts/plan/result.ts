import { classOf, isVoid, underlying, unknownType } from '../model/type-operations.js';
import { spell } from '../model/type-spelling.js';
import type { Type } from '../model/types.js';
import type { Binding } from '../typemaps/expander.js';
import { baseOf, dereferenced } from '../typemaps/layers.js';
import { localType } from '../typemaps/local-type.js';
import type { Matcher } from '../typemaps/matcher.js';
import { attributeOf, isFromLibrary, type Typemap } from '../typemaps/typemap.js';
import { isObject } from './arguments.js';
import type { Action, Callable } from './callable.js';
import type { FunctionScope } from './function-scope.js';
import { inheritedFeature } from './functions.js';
import { isSelfContained } from './stock.js';

/** The stack place of the next result, made sure of first. */
export const NEXT_RESULT = 'NACRE_RESULT';
const SLOT = 'nacre_result_slot';

/** A wrapper's C result: where it is kept, and how it goes to Perl. */
export class Result {
  readonly variable: string;
  /** An object is constructed in place, so its class needs no default constructor and no assignment. */
  private readonly usesSlot: boolean;
  private readonly isOwned: boolean;
  /** Of its ltype. */
  private readonly spelling: string;

  constructor(
    private readonly callable: Callable,
    private readonly matcher: Matcher,
    readonly typemap: Typemap,
    private readonly scope: FunctionScope,
    /** Nothing that could croak runs once the result exists, apart from its typemap. */
    isLastStep: boolean,
  ) {
    const type = localType(callable.result);
    this.spelling = spell(type);
    const isScalar = attributeOf(typemap, 'scalar') !== undefined;
    this.variable = hidesName(callable) ? 'nacre_result' : 'result';
    this.isOwned = callable.kind === 'constructor' || callable.features.has('new');
    this.usesSlot = scope.context.settings.cplusplus && isObject(type) && !isScalar;
    if (this.usesSlot) {
      const isSafe = attributeOf(typemap, 'certain') !== undefined && isLastStep;
      scope.declare({ name: SLOT, type: unknownType(`nacre::Slot< ${this.spelling} >`) }, isSafe ? 'unprotected' : 'object');
      scope.declare({ name: this.variable, type: { kind: 'reference', isRvalue: false, target: type }, value: `${SLOT}.value()` });
    } else if (!isVoid(type)) {
      scope.declare(
        { name: this.variable, type, value: isObject(type) && !isScalar ? 'NACRE_ZERO' : undefined },
        isScalar && type.kind === 'named' ? 'scalar' : 'object',
      );
    }
  }

  /** The statement that runs an action and keeps what it yields. */
  assignment(action: Action): string {
    if ('statement' in action) return this.usesSlot ? `${SLOT}.ensure(); ${action.statement}` : action.statement;
    const { result } = this.callable;
    const type = this.spelling;
    if (isVoid(result)) return `${action.expression};`;
    if (this.usesSlot) return `::new (${SLOT}.room()) ${type}(${action.expression}), ${SLOT}.filled();`;
    if (underlying(result).kind === 'reference') return `${this.variable} = (${type})NACRE_ADDRESS(${action.expression});`;
    if (isObject(result) && attributeOf(this.typemap, 'scalar') === undefined) {
      return `{ ${type} nacre_value = ${action.expression}; NACRE_ASSIGN(${this.variable}, nacre_value); }`;
    }
    return `${this.variable} = (${type})${action.expression};`;
  }

  /** User code around the action may use the result before the call, or swallow the exception that prevented it. */
  aroundUserCode(userCode: string, expanded: string): string {
    if (!this.usesSlot) return expanded;
    const before = /\bresult\b/.test(userCode) ? `${SLOT}.ensure();\n` : '';
    return `${before}${expanded}\nif (!${SLOT}.ensure()) SWIG_croak("the call left no result");`;
  }

  /** A new object of a reference-counted class gets its first reference. */
  reference(): string {
    const pointee = this.isOwned ? dereferenced(this.callable.result) : undefined;
    const code = pointee && inheritedFeature(classOf(pointee), 'ref');
    return code ? `if (${this.variable}) { ${code.replaceAll('$this', this.variable)} }` : '';
  }

  conversion(): string {
    const { typemap, callable, scope } = this;
    const shelf = isSelfContained(typemap) ? scope.context.stockFor(typemap).results : undefined;
    const key = shelf ? `${this.variable},${this.isOwned},${scope.variables.utf8},${this.matcher.spellings[0]}` : '';
    let code = shelf?.get(key);
    if (code === undefined) {
      if (attributeOf(typemap, 'copies') !== undefined) scope.context.destroyCopiesOf(callable.result);
      code = withRoom(typemap, scope.expand(typemap, this.binding()));
      shelf?.set(key, code);
    }
    return code;
  }

  /** The code of a typemap that disposes of the result, or "". */
  expand(method: 'newfree' | 'ret'): string {
    const [match] = method === 'ret' || this.callable.features.has('new') ? this.matcher.all(method) : [];
    return match ? this.scope.expand(match.typemap, this.binding()) : '';
  }

  /** Whether Perl gets an object that refers to the C result, as opposed to a converted copy. */
  get isBorrowedPointer(): boolean {
    return !this.isOwned && isFromLibrary(this.typemap) && attributeOf(this.typemap, 'borrows') !== undefined;
  }

  private binding(): Binding {
    const parameter = { name: this.callable.name, type: this.callable.result };
    const variables = { result: NEXT_RESULT, owner: this.isOwned ? 'SWIG_POINTER_OWN' : '0', site: '"in the result"' };
    return { operands: [{ parameter, variable: this.variable }], variables };
  }
}

/** A type of the library's may itself be called `result`. */
function hidesName({ result, parameters, qualifiedName }: Callable): boolean {
  const isNamedResult = (type: Type): boolean => {
    const base = baseOf(type);
    return base.kind === 'named' && base.name === 'result';
  };
  return isNamedResult(result) || parameters.some(({ type }) => isNamedResult(type)) || qualifiedName.startsWith('result::');
}

/** The user's code may write to ST(argvi), or use an `sp` that a callback has made stale. */
export function withRoom(typemap: Typemap, code: string): string {
  return isFromLibrary(typemap) || code.trim() === '' ? code : `NACRE_MAKE_ROOM;\n${code}`;
}
