import { limits } from '../../source/limits.js';
import { deferredCursor } from '../collect/cursor.js';
import { collect } from '../collect/statements.js';
import { declaratorName } from '../collect/declarations.js';
import { INVENTED_PARAMETER } from '../collect/templates.js';
import type { Context } from '../context.js';
import type {
  ClassEntity,
  DeclaratorEntity,
  Entry,
  ExtendEntry,
  InstantiationEntry,
  OverloadedTemplates,
  TemplateDefinition,
} from '../entities.js';
import { classEntityOf, lookupName, lookupQualifier } from '../resolve/lookup.js';
import { resolveName } from '../resolve/types.js';
import { plainName } from '../resolve/written.js';
import { ruleNameOf, specializationRuleName } from '../rules/rule-names.js';
import type { TemplateArgument } from '../types.js';
import { argumentsKey, argumentText, bindArguments, resolveArguments } from './arguments.js';
import { expandInstance, isAliasTemplate, respelledInstance } from './instances.js';

/** Carries out each %template and %extend, now that every name is known. */
export function applyRequests(context: Context): void {
  const extensions = context.pendingExtensions.splice(0);
  const classes = extensions.map((extension) => extendedClass(context, extension));
  for (const request of context.pendingInstantiations) claimArguments(context, request);
  extensions.forEach((extension, index) => {
    const entity = classes[index];
    if (entity) extend(context, entity, extension, extension.position < (entity.definition?.position ?? 0), 0);
  });
  for (const request of context.pendingInstantiations) instantiate(context, request, 0);
  for (const extension of context.pendingExtensions) {
    const entity = extendedClass(context, extension);
    if (entity) extend(context, entity, extension, false, 0);
  }
}

/** An instance keeps the typedef names of its first mention, which should be its %template. */
function claimArguments(context: Context, request: InstantiationEntry): void {
  if (request.syntax.name.scope.every((component) => !component.templateArguments)) resolveName(context, request.syntax.name, request);
}

/** The class to extend now. A block for a template or an instance is kept for its %template. */
function extendedClass(context: Context, extension: ExtendEntry): ClassEntity | undefined {
  const { name, syntax } = extension;
  const found = name.last.templateArguments ? undefined : lookupName(context, name, extension, 'tag');
  const entity = name.last.templateArguments || !found ? undefined : classEntityOf(context, resolveName(context, name, extension));
  if (name.last.templateArguments || found?.kind === 'template' || entity?.members.instance) {
    context.templateExtensions.push(extension);
    return undefined;
  }
  if (extension.origin) return entity;
  if (!entity?.definition) {
    context.diagnostics.warning(303, syntax.location, `%extend defined for an undeclared class ${plainName(name)}.`);
    return undefined;
  }
  if (entity.definition.typedefName === name.last.name && entity.name !== name.last.name) {
    const message = `%extend should name the ${entity.keyword} '${entity.name}'; its typedef name '${name.last.name}' is deprecated here.`;
    context.deferredWarnings.push({ code: 326, location: syntax.location, message, entity });
  }
  return entity;
}

function extend(context: Context, entity: ClassEntity, extension: ExtendEntry, isEarly: boolean, depth: number): void {
  const entries: Entry[] = [];
  collect({ ...deferredCursor(context, entity.members, entries, extension.origin), isExtension: true }, extension.syntax.members);
  const isGeneric = lookupName(context, extension.name, extension, 'tag')?.kind === 'template' && !extension.name.last.templateArguments;
  for (const entry of entries) {
    if (entry.kind === 'instantiation') entry.isForOneInstance = !isGeneric;
    (isEarly ? entity.earlyEntries : entity.entries).push(entry);
  }
  instantiateWithin(context, entries, depth);
}

function instantiateWithin(context: Context, entries: readonly Entry[], depth: number): void {
  for (const entry of [...entries]) {
    if (entry.kind === 'instantiation') instantiate(context, entry, depth);
    else if (entry.kind === 'class') instantiateWithin(context, entry.entries, depth);
    else if (entry.kind === 'declarator' && entry.specifiers.isFriend) instantiateFriend(context, entry);
  }
}

/** `friend int f<T>(Box<T>);` is instantiated with its class. */
function instantiateFriend(context: Context, friend: DeclaratorEntity): void {
  const written = friend.syntax.name.last.templateArguments;
  const request = friend.scope.instance?.instance?.request;
  if (!written || !request) return;
  const given = resolveArguments(context, written, friend);
  friend.instance = {
    request,
    perlName: friend.name,
    suffix: `< ${given.map(argumentText).join(',')} >`,
    key: argumentsKey(context, given),
  };
}

function instantiate(context: Context, request: InstantiationEntry, depth: number): void {
  const { name, location } = request.syntax;
  if (context.isTemplateLimitReached) return;
  if (depth > limits.instantiationDepth) {
    context.isTemplateLimitReached = true;
    return context.diagnostics.error(location, `%template is nested more than ${limits.instantiationDepth} deep.`, {
      hint: 'a specialization can end the recursion',
    });
  }
  const found = constructorTemplates(context, request) ?? lookupName(context, name, request, 'any') ?? undefined;
  const holder = found?.kind === 'declarator' ? found.scope.slots.get(found.name)?.templates : undefined;
  const functions = found?.kind === 'overloaded-templates' ? found : holder;
  if (functions) return instantiateFunctions(context, request, functions);
  const template = found?.kind === 'class' ? found.instance?.template : found?.kind === 'template' ? found : undefined;
  const entity = found ? classEntityOf(context, resolveName(context, name, request)) : undefined;
  if (template && isAliasTemplate(template) && (request.syntax.perlName === '' || !entity?.instance)) return;
  if (entity?.instance) return instantiateClass(context, request, entity, depth);
  if (template) context.diagnostics.error(location, `Wrong number of template arguments for '${plainName(name)}'.`);
  else
    context.diagnostics.error(
      location,
      found ? `'${plainName(name)}' is not defined as a template.` : `Template '${plainName(name)}' undefined.`,
    );
}

/** Within a class its own name is the class, except to a %template that means a constructor. */
function constructorTemplates(context: Context, request: InstantiationEntry): OverloadedTemplates | undefined {
  const { name } = request.syntax;
  const { owner } = request.scope;
  // Inside a template, `Name::Name<int>` has no arguments for the class.
  const scope = owner && name.scope.at(-1)?.name === owner.name ? owner.members : lookupQualifier(context, name, request).scope;
  if (scope?.owner) expandInstance(context, scope.owner);
  return scope?.owner?.name === name.last.name ? scope.slots.get(name.last.name)?.templates : undefined;
}

function instantiateClass(context: Context, request: InstantiationEntry, entity: ClassEntity, depth: number): void {
  const { instance } = entity;
  const { perlName, location } = request.syntax;
  expandInstance(context, entity);
  if (!instance) return;
  const { qualifiedName } = entity.declaration;
  if (!instance.chosen) {
    const message = `Template '${qualifiedName}' is declared but not defined, so '${perlName}' is ignored.`;
    if (perlName !== '' && !request.origin) context.deferredWarnings.push({ code: 330, location, message, entity, request });
    return;
  }
  const earlier = instance.request;
  if (earlier && earlier.syntax.perlName !== '') {
    if (perlName === '' || request.origin || earlier.origin) return;
    const other = perlName === earlier.syntax.perlName ? undefined : respelledInstance(context, instance, request);
    if (other) return instantiateClass(context, request, other, depth);
    const message = `Duplicate template instantiation of '${qualifiedName}' with name '${perlName}' ignored.`;
    const notes = [{ location: earlier.syntax.location, message: `previous instantiation with name '${earlier.syntax.perlName}'.` }];
    context.deferredWarnings.push({ code: 404, location, message, entity, request, notes });
    return;
  }
  if (earlier && perlName === '') return;
  instance.request = request;
  request.results.push(entity);
  if (earlier) return;
  const own = [...entity.entries];
  extendInstance(context, entity, instance.chosen, depth + 1);
  instantiateWithin(context, own, depth + 1);
}

function extendInstance(context: Context, entity: ClassEntity, chosen: TemplateDefinition, depth: number): void {
  const [ownName = '', ...otherNames] = entity.members.ruleNames;
  const definitionNames = chosen.pattern ? [specializationRuleName(context, chosen)] : otherNames;
  const blocks = new Set([ownName, ...definitionNames].flatMap((name) => extensionsNamed(context, name)));
  for (const block of [...blocks].sort((a, b) => a.position - b.position)) {
    const isForInstance = extensionsNamed(context, ownName).includes(block);
    const requestedAt = entity.instance?.request?.position ?? 0;
    if (isForInstance || block.position < requestedAt) extend(context, entity, block, block.position < chosen.position, depth);
  }
  for (const entry of entity.entries) {
    if (entry.kind !== 'class') continue;
    for (const block of entry.members.ruleNames.flatMap((name) => extensionsNamed(context, name)))
      extend(context, entry, block, false, depth);
  }
}

function extensionsNamed(context: Context, name: string): readonly ExtendEntry[] {
  const index = context.templateExtensionsByName;
  for (const block of context.templateExtensions.splice(0)) {
    const key = ruleNameOf(context, block.name, block);
    index.set(key, [...(index.get(key) ?? []), block]);
  }
  return index.get(name) ?? [];
}

function instantiateFunctions(context: Context, request: InstantiationEntry, templates: OverloadedTemplates): void {
  const { name, location } = request.syntax;
  const given = resolveArguments(context, name.last.templateArguments ?? [], request);
  const made = templates.definitions.flatMap((definition) => instantiateFunction(context, request, templates, definition, given) ?? []);
  if (made.length === 0) return context.diagnostics.error(location, `No matching function template '${plainName(name)}' found.`);
  // `%template(f) Class::f<int>` adds a member to the class.
  const { owner } = templates.scope;
  const isElsewhere = owner !== undefined && request.scope.owner === undefined;
  (isElsewhere ? owner.entries : request.results).push(...made);
}

function instantiateFunction(
  context: Context,
  request: InstantiationEntry,
  templates: OverloadedTemplates,
  definition: TemplateDefinition,
  given: readonly TemplateArgument[],
): DeclaratorEntity | undefined {
  const {
    specifiers,
    declarators: [syntax],
  } = definition.syntax;
  const bound = bindArguments(context, [definition.parameters], given, definition);
  if (!bound || !syntax) return undefined;
  // The compiler deduces what `auto` introduces, and knows the defaults.
  const invented = definition.parameters.filter((parameter) => parameter.name.startsWith(INVENTED_PARAMETER));
  const inventedCount = invented.reduce((sum, { name }) => {
    const binding = bound.scope.slots.get(name)?.type;
    return sum + (binding?.kind === 'binding' ? binding.values.length : 0);
  }, 0);
  const spelled = bound.values
    .slice(0, Math.min(given.length, bound.values.length - inventedCount))
    .map(argumentText)
    .join(',');
  return {
    ...definition,
    kind: 'declarator',
    name: declaratorName(syntax),
    syntax,
    specifiers,
    defined: undefined,
    isHoisted: false,
    type: undefined,
    scope: bound.scope,
    position: Infinity,
    origin: request.origin,
    access: templates.scope.owner ? definition.access : 'public',
    instance: { request, perlName: request.syntax.perlName, suffix: `< ${spelled} >`, key: argumentsKey(context, given) },
  };
}
