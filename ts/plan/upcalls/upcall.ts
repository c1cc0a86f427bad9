import { classOf, isConstObject, isVoid, pointerTo, underlying, unknownType, unqualified } from '../../model/type-operations.js';
import { spell } from '../../model/type-spelling.js';
import type { Parameter, Type } from '../../model/types.js';
import type { Location } from '../../source/location.js';
import { cString } from '../../typemaps/c-text.js';
import { dereferenced } from '../../typemaps/layers.js';
import { localType } from '../../typemaps/local-type.js';
import type { Operand } from '../../typemaps/operands.js';
import { attributeOf, inputCount, isFromLibrary, type Match, type Typemap } from '../../typemaps/typemap.js';
import { isObject } from '../arguments.js';
import { Copying } from '../containers/copying.js';
import type { PlanContext } from '../context.js';
import { FunctionScope } from '../function-scope.js';
import { NEXT_RESULT, withRoom } from '../result.js';

/** A call from C to Perl: a callback's, or a director method's. */
export interface Upcall {
  readonly name: string;
  /** A method's C++ names, which a typemap on its result can match. */
  readonly declared?: { readonly name: string; readonly qualifiedName: string };
  readonly parameters: readonly Parameter[];
  readonly result: Type;
  readonly location: Location;
  readonly filter: string | undefined;
  readonly utf8: string;
  /** A director's: it passes the object first, and C++ takes over an object that it returns by pointer. */
  readonly isMethod: boolean;
  /** A parameter that Perl does not see. */
  readonly hidden?: number | undefined;
}

/** The typemaps of an upcall: its `directorin` and `directorout` ones, or else the ordinary ones, turned round. */
export interface UpcallTypemaps {
  readonly inputs: readonly Match[];
  readonly argouts: readonly Match[];
  readonly output: Typemap | undefined;
}

/** An ordinary typemap of the user's may lean on the wrapper that it was written for. */
const NEEDS_WRAPPER = /\b(?:arg\d+|(?<!\$)result|items|return|XSRETURN\w*)\b|\$(?:argnum\w|cleanup)|\w\$argnum/;

export function upcallTypemaps(
  { declared, parameters, result, location, hidden }: Upcall,
  context: PlanContext,
): UpcallTypemaps | undefined {
  const ordinary = (method: string, type: Type): Typemap | undefined => {
    const typemap = context.matcher([{ name: '', type }], location).at(method)?.typemap;
    return typemap && inputCount(typemap) === 1 && (isFromLibrary(typemap) || !NEEDS_WRAPPER.test(typemap.definition.code))
      ? typemap
      : undefined;
  };
  const matcher = context.matcher(parameters, location);
  const inputs: Match[] = [];
  for (let start = 0; start < parameters.length;) {
    const type = parameters[start]?.type;
    const own = start === hidden ? undefined : matcher.at('directorin', start);
    const typemap = own?.typemap ?? (type && ordinary('out', type));
    if (!typemap) return undefined;
    if (start !== hidden && type?.kind !== 'varargs') inputs.push(own ?? { typemap, start, count: 1 });
    start += own?.count ?? 1;
  }
  const output = isVoid(result)
    ? undefined
    : (context.matcher([{ name: declared?.name ?? '', type: result }], location, declared?.qualifiedName).at('directorout')?.typemap ??
      ordinary('in', result));
  return output || isVoid(result) ? { inputs, argouts: matcher.all('directorargout'), output } : undefined;
}

/** Where an upcall's caller keeps the result: a Slot for an object, and otherwise a variable of the ltype. */
export function holderOf(result: Type, cplusplus: boolean): Type {
  return cplusplus && isObject(result) ? unknownType(`nacre::Slot< ${spell(localType(result))} >`) : localType(result);
}

/** The statements of a C function that has `parameters`, before and after it makes the upcall with `nacre_values`. */
export function callerSteps(parameters: readonly Parameter[], result: Type, cplusplus: boolean): { before: string[]; returning: string } {
  const addresses = parameters.map(({ name, type }) => (type.kind === 'varargs' ? 'NULL' : `NACRE_ADDRESS(${name})`));
  const values = `void *nacre_values[] = { ${[isVoid(result) ? 'NULL' : '&nacre_result', ...addresses].join(', ')} };`;
  if (isVoid(result)) return { before: [values], returning: 'return;' };
  const usesSlot = cplusplus && isObject(result);
  const holder = `${spell(holderOf(result, cplusplus), 'nacre_result')}${usesSlot ? '' : ' = NACRE_ZERO'};`;
  const isReference = underlying(result).kind === 'reference';
  const value = usesSlot
    ? 'nacre::result_of(nacre_result)'
    : isReference
      ? `(${spell(result)})nacre::referent_of(nacre_result)`
      : 'nacre_result';
  const isPointer = underlying(result).kind === 'pointer' || underlying(result).kind === 'member-pointer';
  return { before: [holder, values], returning: `return ${isPointer ? `(${spell(unqualified(result))})` : ''}${value};` };
}

/** Plans the function that runs inside the eval, and returns its name. */
export function planUpcall(upcall: Upcall, { inputs, argouts, output }: UpcallTypemaps, context: PlanContext): string {
  const symbol = context.uniqueSymbol(`nacre_upcall_${upcall.isMethod ? upcall.name : 'callback'}`);
  const scope = new FunctionScope(context, upcall.location, upcall.filter, {
    symname: upcall.name,
    utf8: upcall.utf8,
    isvoid: output ? '0' : '1',
    shadow: '0',
  });
  scope.isBare = false;
  const operands = upcall.parameters.map((parameter, index) => operandFor(parameter, index, scope));
  const scalars = new Map<number, string>();
  if (upcall.isMethod) scope.add('nacre_put(NACRE_OUT, sv_2mortal(newRV_inc(NACRE_UPCALL->invocant)));');
  for (const match of inputs) {
    const lent = upcall.isMethod ? undefined : operands[match.start];
    const loan =
      lent &&
      isCopiedIfKept(lent.parameter.type, match.typemap, context) &&
      scope.declare({ name: 'nacre_loan', type: pointerTo(unknownType('SV')), value: 'sv_newmortal()' });
    passArgument(match, operands, scalars, scope);
    if (loan) scope.add(`nacre::lend(aTHX_ ${loan}, ST(argvi - 1), ${lent.variable}, 0);`);
  }
  scope.add(`nacre_call_up(NACRE_IN, argvi, ${argouts.length + (output ? 1 : 0)});`);
  if (output) takeResult(upcall, output, scope);
  for (const [index, { typemap, start, count }] of argouts.entries()) {
    const variables = { input: scalars.get(start), result: `ST(${index + (output ? 1 : 0)})`, argnum: String(start + 1) };
    scope.add(scope.expand(typemap, { operands: operands.slice(start, start + count).map(asDeclared), variables }));
  }
  context.wrappers.push(scope.finish('wrapper', symbol));
  context.runtimeParts.add('upcalls');
  return symbol;
}

function isCopiedIfKept(type: Type, typemap: Typemap, { settings }: PlanContext): boolean {
  const actual = underlying(type);
  const isLent = actual.kind === 'reference' && isConstObject(actual.target) && attributeOf(typemap, 'borrows') !== undefined;
  return isLent && settings.cplusplus && classOf(actual.target) !== undefined && new Copying().mayCopy(actual.target);
}

function operandFor(parameter: Parameter, index: number, scope: FunctionScope): Operand {
  const type = localType(parameter.type);
  const isReference = underlying(parameter.type).kind === 'reference';
  const value = isReference ? `((${spell(type)})NACRE_VALUE(${index + 1}))` : `(*(${spell(pointerTo(type))})NACRE_VALUE(${index + 1}))`;
  if (type.kind === 'named' || parameter.type.kind === 'varargs') return { parameter, variable: value };
  return { parameter, variable: scope.declare({ name: `arg${index + 1}`, type, value }) };
}

/** In the director typemaps, `$1` is the parameter itself, where the others have a pointer for a reference. */
function asDeclared({ parameter, variable }: Operand): Operand {
  return { parameter, variable: underlying(parameter.type).kind === 'reference' ? `(*${variable})` : variable };
}

function passArgument({ typemap, start, count }: Match, all: readonly Operand[], scalars: Map<number, string>, scope: FunctionScope): void {
  const operands = all.slice(start, start + count);
  const variables = { argnum: String(start + 1), owner: '0', site: cString(`in argument ${start + 1} of a call to Perl`) };
  if (typemap.definition.method === 'out') {
    const type = operands[0]?.parameter.type;
    if (type && attributeOf(typemap, 'copies') !== undefined) scope.context.destroyCopiesOf(type);
    scope.add(withRoom(typemap, scope.expand(typemap, { operands, variables: { ...variables, result: NEXT_RESULT } })));
    return;
  }
  const input = scope.declare({ name: `obj${start}`, type: pointerTo(unknownType('SV')), value: 'sv_newmortal()' });
  scalars.set(start, input);
  scope.add(scope.expand(typemap, { operands: operands.map(asDeclared), variables: { ...variables, input } }));
  if (inputCount(typemap) > 0) scope.add(`nacre_put(NACRE_OUT, ${input});`);
}

function takeResult({ result, name, isMethod }: Upcall, typemap: Typemap, scope: FunctionScope): void {
  const { cplusplus } = scope.context.settings;
  const type = localType(result);
  const { kind } = underlying(result);
  const holder = `(*(${spell(pointerTo(holderOf(result, cplusplus)))})NACRE_VALUE(0))`;
  const input = scope.declare({ name: 'nacre_returned', type: pointerTo(unknownType('SV')) });
  scope.add(`${input} = ${kind === 'pointer' || kind === 'reference' ? 'nacre_keep_scalar(NACRE_IN, ST(0))' : 'ST(0)'};`);
  const site = cString(`in the result of ${isMethod ? `method '${name}'` : 'a callback'}, of type '${spell(result)}'`);
  const disown = isMethod && kind === 'pointer' ? 'SWIG_POINTER_DISOWN' : '0';
  const usesSlot = cplusplus && isObject(result);
  const local = scope.declare({ name: 'c_result', type: usesSlot ? unknownType(`nacre::Local< ${spell(type)} >`) : type });
  const binding = {
    operands: [{ parameter: { name, type: result }, variable: local }],
    variables: { input, result: local, site, disown, argnum: '0' },
  };
  scope.add(scope.expand(typemap, binding));
  if (usesSlot) scope.add(`::new (${holder}.room()) ${spell(type)}(nacre::pass_last(${local})), ${holder}.filled();`);
  else if (isObject(result)) scope.add(`NACRE_ASSIGN(${holder}, ${local});`);
  else scope.add(`${holder} = ${lasting(result, typemap, local)};`);
}

/** A result must not point into the typemap's locals or into a temporary string. */
function lasting(result: Type, typemap: Typemap, local: string): string {
  const target = dereferenced(result);
  const pointee = target && underlying(target);
  if (underlying(result).kind === 'reference') {
    return typemap.definition.locals.length > 0 ? `nacre::keep_value(NACRE_IN, ${local})` : local;
  }
  const isString = pointee?.kind === 'builtin' && pointee.name === 'char' && isFromLibrary(typemap);
  return isString ? `(${spell(localType(result))})nacre_keep_string(NACRE_IN, ${local})` : local;
}
