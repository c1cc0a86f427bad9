import { isVoid, underlying } from '../model/type-operations.js';
import { spell } from '../model/type-spelling.js';
import type { Type } from '../model/types.js';
import { isGiven, type Arguments } from './arguments.js';
import type { Callable } from './callable.js';
import { featureValue } from './context.js';
import { contractChecks } from './contracts.js';
import type { FunctionScope } from './function-scope.js';
import { declarationVariables } from './names.js';
import type { Result } from './result.js';

/** The call itself, inside its catch clauses, its %exception block and its contract. */
export function planAction(callable: Callable, converted: Arguments, result: Result, scope: FunctionScope): void {
  const { before, after } = contractChecks(callable, converted, result.variable, scope);
  const replacement = featureValue(callable.features, 'action');
  const handler = featureValue(callable.features, 'except');
  const around = (code: string, action: string): string => {
    const names = declarationVariables(callable.declaration ?? callable, callable.owner.declaration);
    return result.aroundUserCode(code, scope.expandUserCode(code, { ...names, action, function: action }));
  };
  let action = calls(callable, converted, result, scope);
  if (replacement !== undefined) action = around(replacement, action);
  action = withCatches(callable, action, scope);
  for (const step of [...before, handler === undefined || handler === '1' ? action : around(handler, action), ...after]) scope.add(step);
  scope.add(result.reference());
}

/** C++ fills in default arguments, so each number of arguments has a call of its own. */
function calls(callable: Callable, converted: Arguments, result: Result, scope: FunctionScope): string {
  const callWith = (count: number): string => result.assignment(callable.action(converted.all.slice(0, count), scope));
  const omissible = callable.assignsDefaults
    ? []
    : converted.groups.filter((group) => group.isOptional && group.start >= callable.requiredCount);
  const shorter = omissible.filter((group) => callable.parameters[group.start]?.value !== undefined);
  if (shorter.length === 0) return callWith(converted.all.length);
  const branches = shorter.map((group) => `if (!(${isGiven(group)})) { ${callWith(group.start)} }\nelse `);
  return `${branches.join('')}{ ${callWith(converted.all.length)} }`;
}

function withCatches({ declaration, location, filter }: Callable, action: string, scope: FunctionScope): string {
  const types = declaration?.catches ?? declaration?.throws ?? [];
  const clauses = types.flatMap((type) => {
    const parameter = { name: '', type };
    const typemap = isVoid(type) ? undefined : scope.context.matcher([parameter], location).at('throws')?.typemap;
    if (typemap)
      return [`catch (${caught(type)}) { ${scope.expand(typemap, { operands: [{ parameter, variable: '_e' }], variables: {} })}\n}`];
    if (!isVoid(type))
      scope.context.diagnostics.warning(468, location, `No 'throws' typemap defined for exception type '${spell(type)}'.`, { filter });
    return [];
  });
  return clauses.length === 0 ? action : `try { ${action} }\n${clauses.join('\n')}`;
}

function caught(type: Type): string {
  const actual = underlying(type);
  if (actual.kind === 'varargs') return '...';
  const isByValue = actual.kind === 'pointer' || actual.kind === 'array';
  const declared = isByValue
    ? type
    : { kind: 'reference' as const, isRvalue: false, target: actual.kind === 'reference' ? actual.target : type };
  return spell(declared, '_e');
}
