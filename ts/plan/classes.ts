import type { ClassDeclaration, FunctionDeclaration, VariableDeclaration } from '../model/declarations.js';
import { classOf, pointerTo } from '../model/type-operations.js';
import { spell } from '../model/type-spelling.js';
import { accessorsOf } from './accessors.js';
import type { PerlPackage, PlanContext } from './context.js';
import { FunctionScope } from './function-scope.js';
import { callableOf } from './functions.js';
import type { ClassPlan } from './module-plan.js';
import { packageOf } from './names.js';
import { addCallable, addMemberMethod } from './subs.js';
import { withSuppliedParameters } from './upcalls/callback-annotations.js';

export function openClass(declaration: ClassDeclaration, context: PlanContext): PerlPackage {
  const owner: PerlPackage = {
    index: context.settings.proxies ? context.packages.length : 0,
    name: packageOf(declaration, context),
    declaration,
    prefix: `${declaration.perlName}_`,
    subs: [],
    values: [],
    perlCode: [],
  };
  context.packages.push(owner);
  context.descriptors.of(pointerTo(declaration.type));
  return owner;
}

/** C gives a nested struct without a tag no name, so the wrapper makes one from its member's type. */
export function nameUnnamedStruct(declaration: ClassDeclaration, context: PlanContext): void {
  if (!declaration.unnamedIn) return;
  const { outer, member, indirections } = declaration.unnamedIn;
  const example = `${'*'.repeat(indirections)}((${spell(outer.type)} *)0)->${member}`;
  context.insert('header', `typedef NACRE_TYPE_OF_VALUE(${example}) ${spell(declaration.type)};`, declaration.location);
}

export function planFunction(declaration: FunctionDeclaration, owner: PerlPackage, context: PlanContext): void {
  const ownerClass = owner.declaration;
  const callable = context.directors.adapt(callableOf(declaration, owner, context), declaration);
  if (!callable) return;
  addCallable(withSuppliedParameters(callable, context), context);
  if (declaration.role !== 'destructor' || !ownerClass) return;
  const pointer = pointerTo(ownerClass.type);
  const self = `((${spell(pointer)})address)`;
  const action = callable.action(
    [{ parameter: { name: 'self', type: pointer }, variable: self, passed: self }],
    new FunctionScope(context, declaration.location, undefined, {}),
  );
  const { name } = context.descriptors.of(pointer);
  if ('statement' in action && !context.handleTypes.has(name)) context.destructions.set(name, action.statement);
}

export function planMemberVariable(
  member: VariableDeclaration,
  owner: PerlPackage,
  ownerClass: ClassDeclaration,
  context: PlanContext,
): void {
  const wrapped = accessorsOf(member, owner, ownerClass, context).filter((accessor) => addCallable(accessor, context));
  if (owner.index === 0 || wrapped.length === 0) return;
  const { perlName, type, documentation } = member;
  owner.values.push({ perlName, role: 'member', type: spell(type), isWritable: wrapped.length > 1, documentation });
  if (member.features.has('accessors') || ownerClass.features.has('accessors')) addMemberMethod(perlName, wrapped, owner, context);
}

export function hasPerlClass({ status, importedFrom }: ClassDeclaration): boolean {
  return status === 'wrapped' || (status === 'imported' && importedFrom !== undefined);
}

/** A base that has no Perl class passes its own bases on. */
export function basePackagesOf(declaration: ClassDeclaration, context: PlanContext): string[] {
  const packages = declaration.bases.flatMap(({ type, access }) => {
    const base = access === 'public' ? classOf(type) : undefined;
    if (!base) return [];
    return hasPerlClass(base) ? [packageOf(base, context)] : basePackagesOf(base, context);
  });
  return [...new Set(packages)];
}

export function classPlanOf(owner: PerlPackage, declaration: ClassDeclaration, context: PlanContext): ClassPlan {
  const destructor = context.subs.get(`delete_${declaration.perlName}`);
  const hasUserCode = destructor?.wrappers.some(({ callable }) => callable.features.has('except') || callable.features.has('action'));
  return {
    packageName: owner.name,
    basePackages: basePackagesOf(declaration, context),
    destructorSub: hasUserCode ? destructor?.name : undefined,
  };
}
