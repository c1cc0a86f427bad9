import type { ConstantDeclaration, Features, VariableDeclaration } from '../declarations.js';
import type { DeclaratorEntity } from '../entities.js';
import { expressionText } from '../resolve/expression-text.js';
import { classEntityOf } from '../resolve/lookup.js';
import { typeOfDeclarator } from '../resolve/types.js';
import { initialValue } from '../resolve/values.js';
import { flag } from '../rules/features.js';
import { isConstObject } from '../type-operations.js';
import type { Type } from '../types.js';
import type { Builder } from './builder.js';
import { substituteInFeatures } from './code-text.js';
import { decayed } from './constants.js';
import { extensionName, isSpellable, type Placement, subjectOf } from './declarators.js';
import { isSureToCopy } from './unrequested.js';

export function immutable(features: Features): Features {
  return new Map([...features, ['immutable', flag('1')]]);
}

/** A static const member with an initializer is a constant. */
export function buildVariable(
  builder: Builder,
  entity: DeclaratorEntity,
  placement: Placement,
): VariableDeclaration | ConstantDeclaration | undefined {
  const { context } = builder;
  const { syntax, specifiers, instance, isExtension } = entity;
  const { location, documentation } = syntax;
  const { scope, access } = placement;
  const subject = subjectOf(builder, entity, placement, undefined);
  const verdict = builder.rules.judge(subject);
  const perlName = builder.perlName(subject, verdict, instance?.perlName ?? entity.name, location);
  const type = typeOfDeclarator(context, entity);
  if (perlName === undefined || !isSpellable(builder, entity, type, verdict.features)) return undefined;
  const name = entity.name + (instance?.suffix ?? '');
  const qualifiedName = scope.prefix + name;
  const declared = { location, name, qualifiedName, perlName, documentation };
  let features = substituteInFeatures(verdict.features, entity.scope);
  const initializer = initialValue(syntax.initializer);
  if (scope.owner && specifiers.isStatic && initializer && isConstObject(type) && access === 'public') {
    const value = isExtension ? expressionText(context, initializer, entity) : qualifiedName;
    return { kind: 'constant', origin: 'member', ...declared, features, type: decayed(type), value };
  }
  features = withNaturalClass(builder, type, features);
  const isDoubtful = scope.owner?.declaration.isUnrequested && !isSureToCopy(builder, type);
  if ((scope.owner?.isAlwaysConst || isDoubtful) && !isExtension) features = immutable(features);
  // The wrapper's name for an unnamed type is a different type to the C compiler.
  if (entity.defined && classEntityOf(context, entity.defined)?.declaration.unnamedIn) features = immutable(features);
  return {
    kind: 'variable',
    ...declared,
    features,
    type,
    access,
    role: !scope.owner ? 'global' : specifiers.isStatic ? 'static' : 'member',
    isBitField: syntax.bitWidth !== undefined,
    extension: isExtension ? { body: undefined, cName: extensionName(entity) } : undefined,
    throughArrow: false,
    linkage: isDefinedInPlace(entity) ? 'inline' : entity.hasCLinkage || !context.settings.cplusplus ? 'c' : 'external',
  };
}

/** %naturalvar on a class that is only declared, or never instantiated, has no declaration to stay on but its variables'. */
function withNaturalClass({ context, rules }: Builder, type: Type, features: Features): Features {
  const entity = rules.features.isUsed('naturalvar') && !features.has('naturalvar') ? classEntityOf(context, type) : undefined;
  const isBuilt = entity?.instance ? entity.instance.request !== undefined : entity?.definition !== undefined;
  const feature = entity && !isBuilt ? rules.featuresOfUnbuilt(entity).get('naturalvar') : undefined;
  return feature ? new Map([...features, ['naturalvar', feature]]) : features;
}

function isDefinedInPlace({ specifiers, scope, instance, syntax }: DeclaratorEntity): boolean {
  if (specifiers.isInline || specifiers.isConstexpr || instance || scope.instance) return true;
  return !scope.owner && (specifiers.isStatic || syntax.initializer !== undefined);
}
