import type { QualifiedName } from '../../parse/syntax.js';
import type { Context, RuleHome } from '../context.js';
import type { Site, TemplateDefinition } from '../entities.js';
import { classEntityOf, lookupName } from '../resolve/lookup.js';
import { resolveName } from '../resolve/types.js';
import { plainName } from '../resolve/written.js';
import { argumentsKey, resolveArguments } from '../templates/arguments.js';

export function joinNames(outer: string, inner: string): string {
  return outer === '' || inner === '' ? outer + inner : `${outer}::${inner}`;
}

/** The first of the `ruleNames` of the class or template that `name` refers to, or else what such a class would be called. */
export function ruleNameOf(context: Context, name: QualifiedName, site: Site): string {
  const found = lookupName(context, name, site, 'tag');
  if (found?.kind === 'template' && !name.last.templateArguments) return joinNames(found.scope.ruleNames[0] ?? '', found.name);
  const entity = found && classEntityOf(context, resolveName(context, name, site));
  const outer = name.isGlobal ? '' : (site.scope.ruleNames[0] ?? '');
  return entity?.members.ruleNames[0] ?? joinNames(outer, plainName(name)) + writtenKey(context, name, site);
}

export function specializationRuleName(context: Context, definition: TemplateDefinition): string {
  const name = definition.syntax.definition?.name;
  return name ? ruleNameOf(context, name, definition) : '';
}

export function homeName(context: Context, { anchor, path }: RuleHome): string {
  return anchor ? joinNames(ruleNameOf(context, anchor.name, anchor.site), path) : path;
}

/** The template arguments of the last component in the form that instances are known by, or "". */
export function writtenKey(context: Context, name: QualifiedName, site: Site): string {
  const { templateArguments } = name.last;
  return templateArguments ? argumentsKey(context, resolveArguments(context, templateArguments, site)) : '';
}
