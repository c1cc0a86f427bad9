import { underlying } from '../model/type-operations.js';
import { cString, replaceIdentifiers } from '../typemaps/c-text.js';
import type { Arguments } from './arguments.js';
import { hasSelf, type Callable } from './callable.js';
import type { FunctionScope } from './function-scope.js';

export interface ContractChecks {
  readonly before: readonly string[];
  readonly after: readonly string[];
}

const NO_CHECKS: ContractChecks = { before: [], after: [] };

/** The conditions of a %contract, by clause. */
function conditionsOf(contract: string): { clause: string; condition: string }[] {
  const body = contract.replace(/\/\*[^]*?\*\/|\/\/[^\n]*/g, ' ').replace(/^\s*\{|\}\s*$/g, '');
  const [, ...parts] = body.split(/\b(require|ensure|invariant)\s*:(?!:)/);
  return parts.flatMap((text, index) => {
    const conditions = index % 2 === 1 ? text.split(';').map((condition) => condition.trim()) : [];
    return conditions.filter((condition) => condition !== '').map((condition) => ({ clause: parts[index - 1] ?? '', condition }));
  });
}

/** A method is bound by its own contract and by those of the methods that it overrides. */
export function contractChecks(callable: Callable, converted: Arguments, result: string, scope: FunctionScope): ContractChecks {
  const { declaration } = callable;
  const own = declaration?.features.get('contract');
  if (!declaration || (!own && !declaration.inheritedContracts)) return NO_CHECKS;
  const contracts = [...(own ? [{ contract: own, parameters: declaration.parameters }] : []), ...(declaration.inheritedContracts ?? [])];
  const passed = converted.all.slice(hasSelf(callable) ? 1 : 0);
  const checks = { before: [] as string[], after: [] as string[] };
  for (const { contract, parameters } of contracts) {
    const valueOf = (name: string): string | undefined => {
      const argument =
        passed[
          (contract.parameterNames?.includes(name) ? contract.parameterNames : parameters.map((parameter) => parameter.name)).indexOf(name)
        ];
      if (!argument) return name === declaration.name ? result : undefined;
      return underlying(argument.parameter.type).kind === 'reference' ? `(*${argument.variable})` : argument.variable;
    };
    for (const { clause, condition } of conditionsOf(contract.value)) {
      const test = scope.expandUserCode(replaceIdentifiers(condition, valueOf), { self: 'arg1' });
      const check = `SWIG_contract_assert(${test}, ${cString(`Contract violation: ${clause}: (${condition.replace(/\s+/g, ' ')})`)});`;
      if (clause !== 'ensure') checks.before.push(check);
      if (clause !== 'require') checks.after.push(check);
    }
  }
  return checks;
}
