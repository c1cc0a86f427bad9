import type { ClassDeclaration, ConstantDeclaration, Item, Model, VariableDeclaration } from '../model/declarations.js';
import type { TypemapDefinition } from '../model/directives.js';
import { spell } from '../model/type-spelling.js';
import type { Diagnostics } from '../source/diagnostics.js';
import type { Settings } from '../source/settings.js';
import { runTypemapDirective } from '../typemaps/directives.js';
import { localType } from '../typemaps/local-type.js';
import { classPlanOf, nameUnnamedStruct, openClass, planFunction, planMemberVariable } from './classes.js';
import { PlanContext, symbolIn, type PerlPackage } from './context.js';
import { publicInterfaceOf } from './documentation.js';
import { noteExport, planExports } from './exports.js';
import type { ModulePlan } from './module-plan.js';
import { addExceptionMessage, addFreeOperators, operatorsOf } from './operators.js';
import { OverloadPlanner } from './overloads.js';
import { finishSub } from './subs.js';
import { planTypeTable } from './type-table.js';
import { planConstant, planVariable } from './variables.js';

export function planModule(model: Model, settings: Settings, diagnostics: Diagnostics): ModulePlan {
  const context = new PlanContext(model, settings, diagnostics);
  for (const item of model.items) planItem(item, context.mainPackage, context);
  if (settings.proxies) addFreeOperators(context);
  context.sections.init.unshift(...context.directors.initialization());

  const overloads = new OverloadPlanner(context);
  const subs = [...context.subs.values()].map((sub) => finishSub(sub, overloads));
  const proxied = context.packages.filter(({ index }) => index > 0);
  const operators = proxied.flatMap(operatorsOf);
  const { natives, variables, constants } = context;
  return {
    module: model.module,
    lowLevelPackage: context.lowLevelPackage,
    version: context.version,
    imports: model.imports.map(({ name }) => name),
    cplusplus: settings.cplusplus,
    staticLink: settings.staticLink,
    constantSubs: settings.constantSubs,
    exports: planExports(context),
    runtimeParts: [...context.runtimeParts],
    declaredNames: model.declaredNames,
    fileScopeNames: context.fileScopeNames,
    sections: context.sections,
    wrappers: context.wrappers.filter((item) => item.kind !== 'body' || !overloads.unreachable.has(item)),
    checks: overloads.checks,
    subs,
    natives,
    variables,
    constants,
    classes: proxied.flatMap((owner) => (owner.declaration ? [classPlanOf(owner, owner.declaration, context)] : [])),
    packageCode: [context.mainPackage, ...proxied].map(({ perlCode }) => perlCode),
    operators,
    types: planTypeTable(context),
    publicInterface: settings.pod ? publicInterfaceOf(context, operators) : undefined,
  };
}

/** `owner` is undefined inside a class that is not wrapped, where only directives count. */
function planItem(item: Item, owner: PerlPackage | undefined, context: PlanContext): void {
  if (owner === context.mainPackage && 'qualifiedName' in item) {
    context.fileScopeNames.add(item.name);
    if (item.kind !== 'class') noteExport(item, context);
  }
  switch (item.kind) {
    case 'function':
      if (owner) planFunction(item, item.role === 'free' ? context.mainPackage : owner, context);
      return;
    case 'variable':
    case 'constant':
      if (owner) planValue(item, owner, context);
      return;
    case 'class':
      planClass(item, context);
      return;
    case 'fragment':
      context.fragments.define(item);
      return;
    case 'fragment-request':
      context.fragments.require(item.name, item.location);
      return;
    case 'insert':
      context.insert(item.section, item.code, item.location);
      return;
    case 'native':
      context.natives.push({ ...symbolIn(context.mainPackage, item.perlName), symbol: item.cName });
      return;
    case 'types':
      context.typeRequests.push(item);
      return;
    default:
      if (item.kind === 'typemap' && item.method === 'destructor') noteDestructor(item, context);
      runTypemapDirective(item, context.typemaps, context.diagnostics);
  }
}

function planValue(declared: VariableDeclaration | ConstantDeclaration, owner: PerlPackage, context: PlanContext): void {
  const value = context.directors.reachable(declared, owner);
  if (value?.kind === 'constant') planConstant(value, owner, context);
  else if (value?.role === 'member' && owner.declaration) planMemberVariable(value, owner, owner.declaration, context);
  else if (value) planVariable(value, owner, context);
}

function planClass(declaration: ClassDeclaration, context: PlanContext): void {
  context.classes.push(declaration);
  nameUnnamedStruct(declaration, context);
  const owner = declaration.status === 'wrapped' ? openClass(declaration, context) : undefined;
  const place = context.wrappers.length;
  for (const member of declaration.members) planItem(member, owner, context);
  if (owner) context.directors.defineClass(owner, place);
  if (owner && context.settings.proxies) addExceptionMessage(owner, declaration, context);
}

/** %destructor's typemap says how one type's objects end, whatever else the interface says of them. */
function noteDestructor({ pattern: [parameter], code }: TypemapDefinition, context: PlanContext): void {
  if (!parameter) return;
  const { name } = context.descriptors.of(parameter.type);
  context.handleTypes.add(name);
  context.destructions.set(name, code.replaceAll('$1', `(${spell(localType(parameter.type))})address`));
}
