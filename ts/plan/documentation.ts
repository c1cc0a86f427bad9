import { isVoid } from '../model/type-operations.js';
import { flattened } from '../typemaps/c-text.js';
import type { Match } from '../typemaps/typemap.js';
import type { InputGroup } from './arguments.js';
import { hasSelf, type Callable } from './callable.js';
import { basePackagesOf } from './classes.js';
import type { PerlPackage, PlanContext } from './context.js';
import type { OperatorPlan } from './module-plan.js';
import { fullSignatureOf } from './names.js';
import type { CallForm, PublicInterface, PublicPackage, PublicSub } from './public-interface.js';
import type { Sub } from './subs.js';

const ADDS_RESULT = /\bargvi\b|\$result|\$target|NACRE_OUT|NACRE_PUT/;

export function callForm(callable: Callable, groups: readonly InputGroup[], argouts: readonly Match[]): CallForm {
  const { parameters, result, declaration, documentation } = callable;
  const nameAt = (start: number): string => parameters[start]?.name || `arg${start + 1}`;
  const firstShown = (hasSelf(callable) || callable.takesClass) && callable.owner.index > 0 ? 1 : 0;
  const results = isVoid(result) ? [] : [{ name: '' }];
  for (const { typemap, start } of argouts) if (ADDS_RESULT.test(typemap.definition.code)) results.push({ name: nameAt(start) });
  const shown = groups.filter(({ inputs, position }) => inputs > 0 && position >= firstShown);
  return {
    arguments: shown.map(({ start, isOptional }) => ({ name: nameAt(start), isOptional })),
    results,
    cDeclaration: declaration ? flattened(fullSignatureOf(declaration, true)) : callable.qualifiedName,
    documentation,
  };
}

function publicSub({ name, aliasAt, role, wrappers }: Sub, isProxied: boolean): PublicSub | undefined {
  const [first] = wrappers;
  if (!first || (isProxied && (role === 'accessor' || first.callable.kind === 'destructor'))) return undefined;
  const { kind, location } = first.callable;
  const forms = wrappers.map(({ form }) => form).filter((form) => form !== undefined);
  if (!isProxied) return { perlName: name, role: 'free', forms, location };
  const perlName = role === 'constructor' ? 'new' : name.slice(aliasAt);
  return { perlName, role: kind === 'constructor' ? 'constructor' : kind === 'function' ? 'static' : 'method', forms, location };
}

export function publicInterfaceOf(context: PlanContext, operators: readonly OperatorPlan[]): PublicInterface {
  const operatorsByPackage = new Map<number, string[]>();
  for (const { packageIndex, operator } of operators)
    operatorsByPackage.set(packageIndex, [...(operatorsByPackage.get(packageIndex) ?? []), operator]);
  const describe = (owner: PerlPackage, members: readonly PerlPackage[]): PublicPackage => ({
    packageName: owner.name,
    documentation: owner.declaration?.documentation ?? '',
    basePackages: owner.declaration ? basePackagesOf(owner.declaration, context) : [],
    operators: operatorsByPackage.get(owner.index) ?? [],
    subs: members.flatMap(({ subs }) => subs.map((sub) => publicSub(sub, owner.index > 0)).filter((sub) => sub !== undefined)),
    values: members.flatMap(({ values }) => values),
  });
  const unproxied = context.packages.filter(({ index }) => index === 0);
  return {
    moduleName: context.model.module.name,
    constantsAreSubs: context.settings.constantSubs,
    main: describe(context.mainPackage, unproxied),
    classes: context.packages.filter(({ index }) => index > 0).map((owner) => describe(owner, [owner])),
  };
}
