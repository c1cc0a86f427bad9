import { underlying } from '../model/type-operations.js';
import type { Arguments } from './arguments.js';
import type { Callable } from './callable.js';
import type { FunctionScope } from './function-scope.js';
import type { Result } from './result.js';

/** The steps, once the result is on the stack, that make one Perl object keep another alive. */
export function lifetimeSteps(callable: Callable, converted: Arguments, result: Result, scope: FunctionScope): string[] {
  const annotation = callable.features.get('keepalive');
  if (annotation) return annotatedSteps(annotation.value, callable, converted, scope);
  const [self] = converted.groups;
  if (!self || self.inputs !== 1 || !result.isBorrowedPointer) return [];
  if (callable.returnsMember) return [`nacre_depend_on(aTHX_ ST(0), ${converted.savedInput(self)});`];
  if (callable.kind !== 'method' || callable.declaration?.extension || underlying(callable.result).kind === 'array') return [];
  return [`nacre_depend_if_inside(NACRE_IN, ${converted.savedInput(self)}, (const void *)${result.variable}, arg1, sizeof *arg1);`];
}

function annotatedSteps(annotation: string, callable: Callable, converted: Arguments, scope: FunctionScope): string[] {
  const scalarOf = (name: string): string => {
    if (name === 'result' || (name === 'self' && callable.kind === 'constructor')) return '(argvi ? ST(0) : &PL_sv_undef)';
    const index = /^\d+$/.test(name) ? Number(name) - 1 : callable.parameters.findIndex((parameter) => parameter.name === name);
    const group = converted.groupOf(index);
    if (group && group.inputs > 0) return converted.savedInput(group);
    const hint = 'name result, self or a parameter, or give an argument\'s number';
    scope.context.diagnostics.error(callable.location, `%keepalive names '${name}', which is no argument of ${callable.qualifiedName}.`, { hint });
    return '';
  };
  const [holder = '', ...held] = annotation.split(/[\s,]+/).filter((name) => name !== '');
  const relation = holder === 'result' ? 'nacre_depend_on' : 'nacre_keep_alive';
  return held.map((name) => `${relation}(aTHX_ ${scalarOf(holder)}, ${scalarOf(name)});`);
}
