import type { Context } from '../context.js';
import type { ClassEntity, DeclaratorEntity, EnumEntity } from '../entities.js';
import { functionTypeOf, typeOfDeclarator } from '../resolve/types.js';
import type { Description } from '../rules/predicates.js';
import type { Scope } from '../scope.js';
import { isConstObject } from '../type-operations.js';
import { typeKey } from '../type-spelling.js';

/** What the predicates of %rename can ask about each kind of declaration. */

type Attributes = Readonly<Record<string, string | undefined>>;

const mark = (isSet: boolean): string | undefined => (isSet ? '1' : undefined);

export function describe(attributes: Attributes, parent: () => Description | undefined): Description {
  return { attribute: (name) => (Object.hasOwn(attributes, name) ? attributes[name] : undefined), parent };
}

export function describeScope(scope: Scope): Description {
  if (scope.owner) return describeClass(scope.owner);
  const { parent, prefix } = scope.namespace;
  if (!parent) return describe({ nodeType: 'include' }, () => undefined);
  return describe({ nodeType: 'namespace', name: prefix.slice(parent.prefix.length, -2) }, () => describeScope(parent));
}

function membership(scope: Scope, access: string): Attributes {
  return scope.owner ? { ismember: '1', access } : {};
}

export function describeClass(entity: ClassEntity): Description {
  const { name, keyword, access, definition } = entity;
  const home = definition?.scope;
  const attributes = {
    nodeType: 'class',
    name,
    kind: keyword,
    nested: mark(home?.owner !== undefined),
    ...(home && membership(home, access)),
  };
  return describe(attributes, () => home && describeScope(home));
}

export function describeEnum({ name, scope, access, syntax }: EnumEntity): Description {
  const attributes = {
    nodeType: 'enum',
    name,
    type: `enum ${name}`,
    scopedenum: mark(syntax?.isScoped ?? false),
    ...membership(scope, access),
  };
  return describe(attributes, () => describeScope(scope));
}

export function describeEnumerator(name: string, owner: EnumEntity): Description {
  return describe({ nodeType: 'enumitem', name, type: 'int', ...membership(owner.scope, owner.access) }, () => describeEnum(owner));
}

function storageOf({ specifiers }: DeclaratorEntity): string | undefined {
  if (specifiers.isFriend) return 'friend';
  if (specifiers.isStatic) return 'static';
  if (specifiers.isVirtual) return 'virtual';
  if (specifiers.isExplicit) return 'explicit';
  return specifiers.isExtern ? 'extern' : undefined;
}

export function describeDeclarator(context: Context, entity: DeclaratorEntity, scope: Scope): Description {
  const { name, syntax, isExtension } = entity;
  const isSpecial = syntax.role === 'constructor' || syntax.role === 'destructor';
  const signature = functionTypeOf(context, entity);
  const type = signature?.result ?? typeOfDeclarator(context, entity);
  const attributes = {
    nodeType: isSpecial ? syntax.role : 'cdecl',
    kind: isSpecial ? undefined : signature ? 'function' : 'variable',
    name,
    type: isSpecial ? undefined : typeKey(type),
    storage: storageOf(entity),
    isextendmember: mark(isExtension),
    conversion_operator: mark(syntax.role === 'conversion'),
    hasvalue: mark(syntax.initializer !== undefined),
    hasconsttype: mark(!signature && isConstObject(type)),
    'feature:immutable': mark(!signature && isConstObject(type)),
    ...membership(scope, entity.access),
  };
  const owner = (): Description => describeScope(scope);
  return describe(attributes, isExtension ? () => describe({ nodeType: 'extend', name: scope.owner?.name }, owner) : owner);
}
