import { pointerTo, underlying, unknownType, unqualified } from '../model/type-operations.js';
import { spell } from '../model/type-spelling.js';
import type { Parameter, Type } from '../model/types.js';
import { cString } from '../typemaps/c-text.js';
import type { Binding } from '../typemaps/expander.js';
import { dereferenced, isEnum } from '../typemaps/layers.js';
import { localType } from '../typemaps/local-type.js';
import { attributeOf, inputCount, isDefault, isFromLibrary, type Match } from '../typemaps/typemap.js';
import { DESTROYS, type Argument, type Callable } from './callable.js';
import type { FunctionScope } from './function-scope.js';
import { isSelfContained } from './stock.js';

/** The parameters that one `in` typemap converts. */
export interface InputGroup extends Match {
  /** Its first Perl argument's place, or the next one's if it takes none. */
  readonly position: number;
  readonly inputs: number;
  readonly isOptional: boolean;
  /** Of its first parameter's type. */
  readonly spelling: string;
}

const USER_STEPS = ['arginit', 'default', 'check'];

export function groupInputs(matches: readonly Match[], spellings: readonly string[], isOptional: (start: number) => boolean): InputGroup[] {
  let position = 0;
  const groups = matches.map(({ typemap, start, count }) => {
    const inputs = inputCount(typemap);
    position += inputs;
    return { typemap, start, count, position: position - inputs, inputs, isOptional: false, spelling: spellings[start] ?? '' };
  });
  for (const group of groups.toReversed()) {
    if (group.inputs > 0 && !isOptional(group.start)) break;
    group.isOptional = group.inputs > 0;
  }
  return groups;
}

/** The C variables of a wrapper's parameters, and the Perl arguments that they come from. */
export class Arguments {
  readonly all: Argument[] = [];
  private readonly hasOnlyDefaults: boolean;
  private readonly stockConversions: string[] = [];
  private readonly savedInputs = new Map<number, string>();

  constructor(
    private readonly callable: Callable,
    readonly groups: readonly InputGroup[],
    private readonly scope: FunctionScope,
  ) {
    const { typemaps } = scope.context;
    this.hasOnlyDefaults = groups.every(({ typemap }) => isDefault(typemap)) && !USER_STEPS.some((method) => typemaps.hasMethod(method));
    for (const group of groups) {
      if (this.hasOnlyDefaults && isSelfContained(group.typemap)) this.addStock(group);
      else this.declareAll(group);
    }
  }

  /** Every conversion is a default one that needs no other step. */
  get hasOnlyStock(): boolean {
    return this.groups.every(({ start }) => this.stockConversions[start] !== undefined);
  }

  groupOf(index: number): InputGroup | undefined {
    return this.groups.find((group) => index >= group.start && index < group.start + group.count);
  }

  /** `isLate` is for code that runs once results may have taken the arguments' places on the stack. */
  binding({ start, count, typemap }: Match, isLate = false): Binding {
    const group = this.groupOf(start);
    const first = this.callable.parameters[start];
    const usesInput = isLate && /\$input/.test(typemap.definition.code);
    const input = group && group.inputs > 0 ? (usesInput ? this.savedInput(group) : this.input(group, isLate)) : undefined;
    const variables = {
      input,
      arg: input,
      argnum: String(start + 1),
      site: cString(`${start + 1} ${first ? spell(first.type) : ''}`),
      disown: this.callable.pointerFlags[start] ?? '0',
    };
    return { operands: this.all.slice(start, start + count), variables };
  }

  /** The frame's own pointer to the arguments is cheaper than ST(), but goes stale if the user's code makes the stack grow. */
  private input({ position }: InputGroup, isLate: boolean): string {
    return !isLate && this.hasOnlyDefaults ? `NACRE_ARGUMENT(${position})` : `ST(${position})`;
  }

  savedInput(group: InputGroup): string {
    let name = this.savedInputs.get(group.position);
    if (name === undefined) {
      const value = this.input(group, false);
      const guarded = group.isOptional ? `${isGiven(group)} ? ${value} : &PL_sv_undef` : value;
      name = this.scope.declare({ name: `nacre_input${group.position + 1}`, type: pointerTo(unknownType('SV')), value: guarded });
      this.savedInputs.set(group.position, name);
    }
    return name;
  }

  conversion(group: InputGroup): string {
    const stock = this.stockConversions[group.start];
    if (stock !== undefined) return stock;
    const address = this.addressAttribute(group);
    if (address === undefined) return this.scope.expand(group.typemap, this.binding(group)) + this.neglectedFlags(group);
    return `arg${group.start + 1} = ${this.scope.context.expander.expandAttribute(group.typemap, address, this.binding(group), this.scope)};`;
  }

  /** The statement that gives a missing argument its declared default. */
  assignDefault(index: number): string {
    const argument = this.all[index];
    const value = argument?.parameter.value;
    if (!argument || value === undefined) return '';
    const { type } = argument.parameter;
    const name = `arg${index + 1}`;
    const actual = underlying(type);
    if (actual.kind !== 'reference' && argument.variable === name)
      return `${name} = ${isObject(type) ? '' : `(${spell(localType(type))})`}(${value});`;
    const held = this.scope.declare({ name: `${name}_default`, type: actual.kind === 'reference' ? type : localType(type), value });
    return `${name} = (${spell(actual.kind === 'reference' ? localType(type) : pointerTo(localType(type)))})NACRE_ADDRESS(${held});`;
  }

  /** A user's typemap that ignores `$disown` must still not leave Perl owning a deleted object, or call a method on NULL. */
  private neglectedFlags(group: InputGroup): string {
    const { pointerFlags, declaration, parameters } = this.callable;
    const flags = pointerFlags[group.start] ?? '';
    if (flags === '' || group.inputs !== 1 || isFromLibrary(group.typemap) || group.typemap.definition.code.includes('$disown')) return '';
    const input = `ST(${group.position})`;
    if (flags.includes(DESTROYS))
      return `\nif (nacre_handle_behind(${input})) NACRE_TO_POINTER(${input}, ${this.binding(group).variables.site}, 0, ${DESTROYS});`;
    const isSelf = group.start === 0 && parameters[0]?.name === 'self' && !declaration?.extension;
    return isSelf ? '\nif (!arg1) SWIG_exception_fail(SWIG_NullReferenceError, "invalid null reference for self");' : '';
  }

  private addressAttribute({ typemap, start }: InputGroup): string | undefined {
    const type = this.callable.parameters[start]?.type;
    return type && isObject(type) && !this.scope.context.typemaps.hasMethod('default') ? attributeOf(typemap, 'address') : undefined;
  }

  private declareAll(group: InputGroup): void {
    for (const parameter of this.callable.parameters.slice(group.start, group.start + group.count)) {
      this.all.push(this.declare(parameter, `arg${this.all.length + 1}`, group));
    }
  }

  /** Large interfaces repeat the same parameters in the same places, so each is planned once. */
  private addStock(group: InputGroup): void {
    const { start, position, typemap } = group;
    const parameter = this.callable.parameters[start];
    if (!parameter) return;
    const shelf = this.scope.context.stockFor(typemap).argumentsOf(group.spelling);
    const flags = this.callable.pointerFlags[start];
    const { utf8 } = this.scope.variables;
    let stock = shelf.find((each) => each.start === start && each.position === position && each.flags === flags && each.utf8 === utf8);
    if (stock) {
      this.scope.adopt(stock.local);
      this.all.push({ parameter, variable: stock.variable, passed: stock.passed });
    } else {
      const argument = this.declare(parameter, `arg${start + 1}`, group);
      this.all.push(argument);
      const { variable, passed } = argument;
      stock = { start, position, flags, utf8, local: this.scope.latestLocal(), variable, passed, conversion: this.conversion(group) };
      shelf.push(stock);
    }
    this.stockConversions[start] = stock.conversion;
  }

  private declare(parameter: Parameter, name: string, group: InputGroup): Argument {
    const type = localType(parameter.type);
    const isMovable = attributeOf(group.typemap, 'movable') !== undefined;
    if (this.addressAttribute(group) !== undefined) {
      this.scope.declare({ name, type: pointerTo(type) });
      const copied = this.scope.context.settings.cplusplus ? `nacre::pass(*${name})` : `*${name}`;
      return { parameter, variable: `(*${name})`, passed: isMovable ? `std::move(*${name})` : copied };
    }
    const isScalar = attributeOf(group.typemap, 'scalar') !== undefined && (isFromLibrary(group.typemap) || isEnum(type));
    if (!isObject(type) || isScalar || !this.scope.context.settings.cplusplus) {
      this.scope.declare(
        { name, type, value: isObject(type) && !isScalar ? 'NACRE_ZERO' : undefined },
        isScalar && type.kind === 'named' ? 'scalar' : 'object',
      );
      return { parameter, variable: name, passed: castBack(parameter.type, type, name) };
    }
    this.scope.declare({ name, type: unknownType(`nacre::Local< ${spell(type)} >`) });
    return { parameter, variable: name, passed: isMovable ? `std::move(${name})` : `nacre::pass(${name})` };
  }
}

export function isGiven(group: InputGroup): string {
  return `nacre_frame->items > ${group.position}`;
}

export function whenGiven(group: InputGroup, step: string): string {
  return group.isOptional ? `if (${isGiven(group)}) {\n${step}\n}` : step;
}

/** A class, or a name that might be one. */
export function isObject(type: Type): boolean {
  const actual = underlying(type);
  return actual.kind === 'named' && actual.meaning.kind !== 'enum';
}

/** The ltype has lost the qualifiers and references that choose among C++'s overloads. */
function castBack(type: Type, local: Type, variable: string): string {
  const actual = underlying(type);
  if (actual.kind === 'reference')
    return actual.isRvalue || spell(pointerTo(actual.target)) !== spell(local) ? `(${spell(type)})*${variable}` : `*${variable}`;
  if (actual.kind !== 'pointer' && actual.kind !== 'array' && actual.kind !== 'member-pointer') return variable;
  const element = actual.kind === 'array' ? dereferenced(type) : undefined;
  const wanted = spell(element ? pointerTo(element) : unqualified(type));
  return wanted === spell(local) ? variable : `(${wanted})${variable}`;
}
