import type { Access, Features } from '../declarations.js';
import type { DeclaratorEntity } from '../entities.js';
import { isUndeduced } from '../resolve/values.js';
import { findNamed, isHiddenClass } from '../resolve/visibility.js';
import { conversionName } from '../resolve/written.js';
import type { Layer } from '../rules/features.js';
import type { Subject } from '../rules/rules.js';
import type { Scope } from '../scope.js';
import type { NamedType, Type } from '../types.js';
import type { Builder } from './builder.js';
import { mangleName } from './code-text.js';
import { describeDeclarator } from './descriptions.js';

/** Where a function or variable is wrapped: where it is declared, unless it is a friend or `using` brings it elsewhere. */
export interface Placement {
  readonly scope: Scope;
  readonly access: Access;
  readonly time: number;
  readonly inherited?: readonly Layer[];
}

export function ownPlacement({ scope, access, time, specifiers }: DeclaratorEntity): Placement {
  return specifiers.isFriend ? { scope: scope.namespace, access: 'public', time } : { scope, access, time };
}

/** `count` is how many of a function's written parameters this form has. */
export function subjectOf({ context }: Builder, entity: DeclaratorEntity, placement: Placement, count: number | undefined): Subject {
  const { syntax, instance } = entity;
  const { scope, time, inherited } = placement;
  const { conversion } = syntax.name.last;
  const name = syntax.role === 'constructor' ? (scope.owner?.name ?? entity.name) : entity.name;
  return {
    name,
    scope,
    time,
    inherited,
    describe: () => describeDeclarator(context, entity, scope),
    signature: syntax.type.kind === 'function' ? { syntax: syntax.type, count: count ?? syntax.type.parameters.length } : undefined,
    instance: instance && { request: instance.request, name: name + instance.key },
    otherName: conversion && scope.instance ? conversionName(conversion, scope) : undefined,
  };
}

/** The C function that stands for a member that %extend adds. */
export function extensionName({ scope, name, syntax, instance }: DeclaratorEntity): string {
  const owner = mangleName(scope.prefix.slice(0, -2));
  if (syntax.role === 'constructor') return `new_${owner}`;
  return syntax.role === 'destructor' ? `delete_${owner}` : `${owner}_${mangleName(name + (instance?.suffix ?? ''))}`;
}

/** Whether the wrapper can write the declaration's type; if not, says why. */
export function isSpellable(builder: Builder, entity: DeclaratorEntity, type: Type, features: Features): boolean {
  const { context } = builder;
  if (!context.settings.cplusplus) return true;
  const { name, syntax } = entity;
  const isBareTemplate = (named: NamedType): boolean =>
    named === type && !named.templateArguments && context.templateByName.has(named.name);
  const isHidden = (named: NamedType): boolean => entity.access === 'public' && isHiddenClass(context, named);
  const fault = findNamed(type, (named) => isUndeduced(named) || isBareTemplate(named) || isHidden(named));
  if (!fault) {
    builder.unseenTypes.note(entity, type);
    return true;
  }
  const warn = (code: number, message: string): void => builder.warn(code, syntax.location, message, features);
  if (isHidden(fault)) warn(465, `Unable to wrap '${name}', because its type '${fault.name}' is not public (ignored).`);
  else if (isBareTemplate(fault))
    warn(347, `Unable to deduce class template arguments for variable '${name}' of type '${fault.name}' (ignored).`);
  else if (fault.name !== 'auto') warn(344, `Unable to deduce decltype for '${fault.name.slice('decltype('.length, -1)}' (ignored).`);
  else if (type.kind === 'function') warn(345, `Unable to deduce auto return type for '${name}' (ignored).`);
  else if (syntax.initializer?.[0]?.text === '[') warn(340, 'Lambda expressions and closures are not fully supported yet.');
  else warn(346, `Unable to deduce auto type for variable '${name}' (ignored).`);
  return false;
}
