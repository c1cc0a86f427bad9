import type { TemplateArgumentSyntax } from '../../parse/syntax.js';
import { limits } from '../../source/limits.js';
import { collectMembers, createClass } from '../collect/classes.js';
import { deferredCursor } from '../collect/cursor.js';
import type { Context } from '../context.js';
import type { ClassEntity, Instance, InstantiationEntry, Site, TemplateEntity } from '../entities.js';
import { resolveType } from '../resolve/types.js';
import { isNameable } from '../resolve/visibility.js';
import { specializationRuleName } from '../rules/rule-names.js';
import { Scope } from '../scope.js';
import { unknownType } from '../type-operations.js';
import { spellName } from '../type-spelling.js';
import type { NamedType, TemplateArgument, Type } from '../types.js';
import { argumentsKey, bindArguments, type BoundArguments, resolveArguments } from './arguments.js';
import { collectOutsideMembers } from './outside-members.js';
import { chooseDefinition, parameterLists } from './specializations.js';

export function isAliasTemplate(template: TemplateEntity): boolean {
  return template.primary?.syntax.specifiers.isTypedef ?? false;
}

export function typeOfTemplate(context: Context, template: TemplateEntity, written: readonly TemplateArgumentSyntax[], site: Site): Type {
  const given = resolveArguments(context, written, { scope: site.scope, position: site.position, lastResort: template.scope });
  const name = template.scope.prefix + template.name;
  const bound = context.limiter.type(template, () => bindArguments(context, parameterLists(template), given, template));
  if (!bound) return { ...unknownType(name), templateArguments: given };
  const key = argumentsKey(context, bound.values);
  if (key.length > limits.argumentsLength) {
    context.limiter.exceed(template, `gives arguments of more than ${limits.argumentsLength} characters`);
    return { ...unknownType(name), templateArguments: given };
  }
  if (isAliasTemplate(template)) return typeOfAliasInstance(context, template, bound);
  const entity = template.instances.get(key) ?? createInstance(context, template, bound.values, key);
  // A value is spelled one way for each instance, so that equal types have equal text.
  const known = entity.instance?.values ?? [];
  return {
    ...entity.type,
    templateArguments: bound.values.map((value, index) => (value.kind === 'value' ? (known[index] ?? value) : value)),
  };
}

function typeOfAliasInstance(context: Context, template: TemplateEntity, { scope, values }: BoundArguments): Type {
  const type: NamedType = { ...unknownType(template.scope.prefix + template.name), templateArguments: values };
  const syntax = template.primary?.syntax.declarators[0]?.type;
  const target = syntax && context.limiter.type(template, () => resolveType(context, syntax, { scope, position: template.position }));
  if (!target) return type;
  return template.access === 'public' && isNameable(template.scope) ? { ...type, meaning: { kind: 'alias', target } } : target;
}

/** SWIG does not evaluate `X<1 + 1>`, so it may have a %template of its own beside that of `X<2>`. */
export function respelledInstance(
  context: Context,
  { template, values, key }: Instance,
  request: InstantiationEntry,
): ClassEntity | undefined {
  const given = resolveArguments(context, request.syntax.name.last.templateArguments ?? [], request);
  const texts = (list: readonly TemplateArgument[]): string =>
    list.map((each) => (each.kind === 'value' ? each.text.replaceAll(' ', '') : '')).join();
  const respelled = [...given, ...values.slice(given.length)];
  if (texts(respelled) === texts(values)) return undefined;
  return template.instances.get(key + texts(respelled)) ?? createInstance(context, template, respelled, key + texts(respelled));
}

function createInstance(context: Context, template: TemplateEntity, values: readonly TemplateArgument[], key: string): ClassEntity {
  const { name, scope: home } = template;
  const type: NamedType = { ...unknownType(home.prefix + name), templateArguments: values };
  const genericNames = home.child('class', name).ruleNames;
  const members = new Scope('class', home, `${spellName(type, false)}::`, [`${genericNames[0] ?? name}${key}`, ...genericNames]);
  const instance = { template, values, key, isExpanded: false, chosen: undefined, request: undefined };
  const entity = createClass(context, { name, keyword: 'class', location: template.location, type, members, instance });
  entity.access = template.access;
  members.instance = entity;
  template.instances.set(key, entity);
  return entity;
}

/** Collects an instance's members, the first time that anything needs them. */
export function expandInstance(context: Context, entity: ClassEntity): void {
  const { instance, members } = entity;
  if (!instance || instance.isExpanded) return;
  instance.isExpanded = true;
  const choice = context.limiter.type(instance.template, () => chooseDefinition(context, instance.template, instance.values));
  const syntax = choice?.definition.syntax.definition;
  if (!choice || syntax?.kind !== 'class') return;
  const { definition, scope } = choice;
  instance.chosen = definition;
  scope.instance = entity;
  members.parent = scope;
  const [ownName = '', ...genericNames] = members.ruleNames;
  if (definition.pattern) members.ruleNames = [...new Set([ownName, specializationRuleName(context, definition), ...genericNames])];
  entity.keyword = syntax.keyword;
  entity.definition = { ...definition, syntax, typedefName: undefined, scope: instance.template.scope, position: context.nextPosition() };
  const cursor = deferredCursor(context, members, entity.entries, definition.origin);
  collectMembers(cursor, entity, syntax);
  collectOutsideMembers(cursor, entity, definition);
}
