import { classOf, underlying } from '../model/type-operations.js';
import type { ClassDeclaration } from '../model/declarations.js';
import type { Type } from '../model/types.js';
import { localType } from '../typemaps/local-type.js';
import { isFromLibrary } from '../typemaps/typemap.js';
import type { Arguments } from './arguments.js';
import type { Callable } from './callable.js';
import type { PlanContext } from './context.js';
import type { FunctionScope } from './function-scope.js';
import type { Result } from './result.js';

/** The steps, once the result is on the stack, that make one Perl object keep another alive. */
export function lifetimeSteps(callable: Callable, converted: Arguments, result: Result, scope: FunctionScope): string[] {
  const annotation = callable.features.get('keepalive');
  if (annotation) return annotatedSteps(annotation.value, callable, converted, scope);
  const [self, value] = converted.groups;
  if (callable.kind === 'setter' && self?.inputs === 1 && value?.inputs === 1 && callable.pointerFlags[1] === 'SWIG_POINTER_DISOWN') {
    const isObject = value.typemap.definition.code.includes('$disown');
    return isObject ? [`nacre_keep_if_interior(aTHX_ ${converted.savedInput(self)}, ${converted.savedInput(value)});`] : [];
  }
  if (!self || !result.isBorrowedPointer) return [];
  const isPart = callable.returnsMember || callable.features.has('returnspart');
  if (isPart) return self.inputs === 1 ? [`nacre_depend_on(aTHX_ ST(0), ${converted.savedInput(self)});`] : [];
  return callable.kind === 'getter' || underlying(callable.result).kind === 'array'
    ? []
    : inferredSteps(callable, converted, result, scope);
}

/** The addresses show, at run time, whether the result is one of the arguments or lies inside `self`. */
function inferredSteps(callable: Callable, converted: Arguments, result: Result, { context }: FunctionScope): string[] {
  const returned = classPointedTo(callable.result);
  const handle = handleNameOf(callable.result, context);
  return converted.groups.flatMap((group) => {
    const parameter = callable.parameters[group.start];
    if (!parameter || group.inputs !== 1 || group.count !== 1) return [];
    const argument = `arg${group.start + 1}`;
    const operands = (): string => `NACRE_IN, ${converted.savedInput(group)}, (const void *)${result.variable}, (const void *)${argument}`;
    if (handle !== undefined && isFromLibrary(group.typemap) && handleNameOf(parameter.type, context) === handle)
      return [`nacre_share_if_same(${operands()});`];
    const isSameClass = returned !== undefined && classPointedTo(parameter.type) === returned;
    const isComparable = isSameClass && isFromLibrary(group.typemap);
    if (group.start > 0 || callable.kind !== 'method') return isComparable ? [`nacre_watch_if_same(${operands()});`] : [];
    if (isComparable) return [`nacre_depend_if_inside(${operands()}, 1);`];
    return callable.declaration?.extension ? [] : [`nacre_depend_if_inside(${operands()}, sizeof *${argument});`];
  });
}

function handleNameOf(type: Type, { handleTypes, descriptors }: PlanContext): string | undefined {
  const name = handleTypes.size > 0 && underlying(type).kind === 'pointer' ? descriptors.of(localType(type)).name : undefined;
  return name !== undefined && handleTypes.has(name) ? name : undefined;
}

function classPointedTo(type: Type): ClassDeclaration | undefined {
  const actual = underlying(type);
  return actual.kind === 'pointer' || actual.kind === 'reference' ? classOf(actual.target) : undefined;
}

function annotatedSteps(annotation: string, callable: Callable, converted: Arguments, scope: FunctionScope): string[] {
  const { diagnostics } = scope.context;
  const scalarOf = (name: string): string => {
    if (name === 'result' || (name === 'self' && callable.kind === 'constructor')) return '(argvi ? ST(0) : &PL_sv_undef)';
    const index = /^\d+$/.test(name) ? Number(name) - 1 : callable.parameters.findIndex((parameter) => parameter.name === name);
    const group = converted.groupOf(index);
    if (group && group.inputs > 0) return converted.savedInput(group);
    const hint = "name result, self or a parameter, or give an argument's number";
    diagnostics.error(callable.location, `%keepalive names '${name}', which is no argument of ${callable.qualifiedName}.`, { hint });
    return '';
  };
  const [holder = '', ...held] = annotation.split(/[\s,]+/).filter((name) => name !== '');
  const relation = holder === 'result' || (holder === 'self' && callable.kind === 'constructor') ? 'nacre_depend_on' : 'nacre_keep_alive';
  if (held.length === 0) diagnostics.error(callable.location, `%keepalive on ${callable.qualifiedName} needs a holder and what it holds.`);
  return held.map((name) => `${relation}(aTHX_ ${scalarOf(holder)}, ${scalarOf(name)});`);
}
