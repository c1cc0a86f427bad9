import type { ConstantDeclaration, FunctionDeclaration, Item, VariableDeclaration } from '../declarations.js';
import type { Insertion } from '../directives.js';
import type { DeclaratorEntity, Entry, NamespaceEntry } from '../entities.js';
import { classEntityOf } from '../resolve/lookup.js';
import { functionTypeOf } from '../resolve/types.js';
import { binaryOperatorName } from '../rules/perl-names.js';
import type { Scope } from '../scope.js';
import { underlying } from '../type-operations.js';
import { spell } from '../type-spelling.js';
import type { FunctionType } from '../types.js';
import type { Builder } from './builder.js';
import { callbackConstant } from './callbacks.js';
import { buildClass, buildInstance } from './classes.js';
import { buildConstant, buildEnumerators } from './constants.js';
import { isSpellable, ownPlacement } from './declarators.js';
import { describe, describeScope } from './descriptions.js';
import { buildDirective } from './directives.js';
import { buildFunction, declareFunction, formsOf } from './functions.js';
import { buildVariable } from './variables.js';

/** Adds to `items` what an entry gives the module. What is not `isVisible` stands in an anonymous or ignored namespace. */
export function buildNamespaceEntry(builder: Builder, entry: Entry, items: Item[], isVisible = true): void {
  if (entry.kind === 'class') return buildClass(builder, entry, items, items, isVisible);
  // A friend is wrapped with its class, which for a template need not be where it is written.
  const isWrapped = isVisible && (!entry.origin || entry.scope.owner !== undefined);
  const claim = (declaration: ConstantDeclaration | VariableDeclaration | undefined, scope: Scope): void => {
    if (declaration && builder.symbols.claim(declaration, scope)) items.push(declaration);
  };
  switch (entry.kind) {
    case 'namespace':
      return buildNamespace(builder, entry, items, isVisible);
    case 'directive':
      for (const directive of buildDirective(builder, entry, !entry.origin)) items.push(directive);
      return;
    case 'instantiation':
      for (const result of entry.results) {
        if (result.kind === 'class') buildInstance(builder, result, entry, items, items, isVisible);
        else buildNamespaceEntry(builder, result, items, isWrapped);
      }
      return;
    case 'enum':
      if (isWrapped) for (const constant of buildEnumerators(builder, entry)) claim(constant, entry.scope);
      return;
    case 'constant':
      if (isWrapped) claim(buildConstant(builder, entry), builder.context.fileScope);
      return;
    case 'declarator': {
      const type = isWrapped ? functionTypeOf(builder.context, entry) : undefined;
      if (type) buildFreeFunction(builder, entry, type, items);
      else if (isWrapped && !entry.specifiers.isFriend) claim(buildVariable(builder, entry, ownPlacement(entry)), entry.scope.namespace);
      return;
    }
    case 'using':
  }
}

function buildNamespace(
  builder: Builder,
  { syntax: { name }, scope, time, entries }: NamespaceEntry,
  items: Item[],
  isVisible: boolean,
): void {
  const subject = { name, scope, time, describe: () => describe({ nodeType: 'namespace', name }, () => describeScope(scope)) };
  const isOpen = isVisible && name !== '' && !builder.rules.judge(subject).isIgnored;
  for (const entry of entries) buildNamespaceEntry(builder, entry, items, isOpen);
}

function buildFreeFunction(builder: Builder, entity: DeclaratorEntity, type: FunctionType, items: Item[]): void {
  const { symbols } = builder;
  if (entity.syntax.role !== 'plain') return;
  const placement = ownPlacement(entity);
  if (keepAsFreeOperator(builder, entity, type)) return;
  const built = buildFunction(builder, entity, placement);
  for (const declaration of built.flatMap((each) => symbols.claimFunction(each, placement.scope.namespace))) {
    if (isUndeclaredFriend(entity, declaration)) items.push(friendPrototype(declaration, type));
    items.push(declaration);
    const callback = callbackConstant(builder, declaration, undefined);
    if (callback && (callback.perlName === declaration.perlName || symbols.claim(callback, placement.scope, true))) items.push(callback);
  }
}

/** A friend that neither its arguments nor a declaration in its namespace reveal cannot be called until it is declared there. */
function isUndeclaredFriend({ specifiers, scope, name, instance, syntax }: DeclaratorEntity, declaration: FunctionDeclaration): boolean {
  if (!specifiers.isFriend || specifiers.isConstexpr || instance || declaration.linkage === 'hidden-friend' || declaration.throws)
    return false;
  return scope.owner?.definition?.isComplete === true && !scope.namespace.slots.get(name)?.value && syntax.type.kind === 'function';
}

function friendPrototype({ location, name, qualifiedName }: FunctionDeclaration, type: FunctionType): Insertion {
  const namespaces = qualifiedName.slice(0, -name.length).split('::').slice(0, -1);
  const prototype = namespaces.reduceRight((inner, namespace) => `namespace ${namespace} { ${inner} }`, `${spell(type, name)};`);
  return { kind: 'insert', location, section: 'wrapper', code: `extern "C++" { ${prototype} }\n` };
}

/** Lists a binary operator that the user has left alone. Says whether that is all: in a namespace SWIG also wraps it as a function. */
function keepAsFreeOperator(builder: Builder, entity: DeclaratorEntity, type: FunctionType): boolean {
  const perlName = binaryOperatorName(entity.name);
  if (
    perlName === undefined ||
    type.parameters.length !== 2 ||
    (entity.instance && !entity.specifiers.isFriend) ||
    entity.syntax.ending === 'deleted'
  )
    return false;
  const placement = ownPlacement(entity);
  const [form] = formsOf(builder, entity, type, placement);
  const { isIgnored, newName, rule } = form.verdict;
  if (isIgnored || (newName !== undefined && newName !== entity.name && !rule?.isBuiltIn)) return false;
  const hasClassOperand = type.parameters.some((parameter) => {
    const actual = underlying(parameter.type);
    return classEntityOf(builder.context, actual.kind === 'reference' ? actual.target : actual) !== undefined;
  });
  const declaration = declareFunction(builder, entity, type, placement, form, perlName);
  const isCallable = hasClassOperand && builder.quietly(() => isSpellable(builder, entity, type, declaration.features));
  if (isCallable) builder.freeOperators.push(...builder.operatorSymbols.claimFunction(declaration, placement.scope, true));
  return entity.specifiers.isFriend || (hasClassOperand && !rule?.isBuiltIn);
}
