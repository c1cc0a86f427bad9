import type { Context } from '../context.js';
import type { Scope } from '../scope.js';
import type { NamedType, Type } from '../types.js';

/** Whether code at file scope can write this scope's name. */
export function isNameable(start: Scope): boolean {
  for (let scope: Scope | undefined = start; scope && scope.kind !== 'namespace'; scope = scope.parent) {
    if (scope.kind === 'class' && scope.owner?.access !== 'public') return false;
  }
  return true;
}

/** The first named type that passes `test` among those written in `type`; typedefs are not followed. */
export function findNamed(type: Type, test: (named: NamedType) => boolean): NamedType | undefined {
  switch (type.kind) {
    case 'pointer':
    case 'reference':
    case 'member-pointer':
      return findNamed(type.target, test);
    case 'array':
      return findNamed(type.element, test);
    case 'function': {
      let found = findNamed(type.result, test);
      for (const parameter of type.parameters) found ??= findNamed(parameter.type, test);
      return found;
    }
    case 'named': {
      let found = test(type) ? type : undefined;
      for (const argument of type.templateArguments ?? []) if (argument.kind === 'type') found ??= findNamed(argument.type, test);
      return found;
    }
    default:
      return undefined;
  }
}

/** A private or protected class, which a wrapper cannot name. */
export function isHiddenClass(context: Context, type: NamedType): boolean {
  const entity = context.entityByMeaning.get(type.meaning);
  return entity?.kind === 'class' && !isNameable(entity.members);
}
