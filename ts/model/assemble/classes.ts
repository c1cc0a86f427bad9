import type { ClassWarning } from '../context.js';
import type { BaseClass, Item } from '../declarations.js';
import type { ClassDefinition, ClassEntity, Entry, ImportedFile, InstantiationEntry, Placed } from '../entities.js';
import { basesOf } from '../resolve/bases.js';
import { classEntityOf } from '../resolve/lookup.js';
import { isNameable } from '../resolve/visibility.js';
import type { Subject, Verdict } from '../rules/rules.js';
import { typeKey } from '../type-spelling.js';
import { type Builder, isIdentifier } from './builder.js';
import { substituteInFeatures } from './code-text.js';
import { describeClass } from './descriptions.js';
import { buildDirective } from './directives.js';
import { MemberList } from './members.js';
import { pureMethodsOf } from './overriding.js';
import { specialMembersOf } from './special-members.js';

/** A %template's place in the output. One with no name that a later one names passes on the directives alone. */
export function buildInstance(
  builder: Builder,
  entity: ClassEntity,
  request: InstantiationEntry,
  items: Item[],
  outside: Item[],
  isVisible: boolean,
): void {
  if (entity.instance?.request === request) buildClass(builder, entity, items, outside, isVisible);
  else items.push(...directivesOf(builder, entity, false));
}

/** Adds the class to `items`, and its friends and whatever else belongs to the module to `outside`. */
export function buildClass(builder: Builder, entity: ClassEntity, items: Item[], outside: Item[], isVisible: boolean): void {
  const { context } = builder;
  const { definition, declaration, instance } = entity;
  if (!definition) return;
  const origin = instance ? (instance.request?.scope.owner?.instance?.request ?? instance.request)?.origin : originOf(entity, definition);
  const subject = classSubject(entity, definition, instance?.request);
  const verdict = builder.rules.judge(subject);
  declaration.features = substituteInFeatures(verdict.features, entity.members);
  builder.rules.passOn(entity, verdict);
  declaration.location = instance?.request?.syntax.location ?? definition.syntax.location;
  declaration.documentation = definition.syntax.documentation;
  if (isUnrequested(builder, entity, verdict)) declaration.isUnrequested = true;
  if (context.settings.cplusplus && isHiddenByValue(entity, definition)) entity.type.keyword = entity.keyword;
  Object.assign(entity.type.meaning, { kind: 'class', declaration });
  items.push(declaration);
  const fill = (): void => {
    if (isVisible && nameClass(builder, entity, subject, verdict, origin)) declaration.status = origin ? 'imported' : 'wrapped';
    declaration.importedFrom = origin?.module;
    describeInheritance(builder, entity);
    if (declaration.status === 'wrapped') new MemberList(builder, entity, outside).build();
    else declaration.members = directivesOf(builder, entity, true);
  };
  if (origin || declaration.isUnrequested) builder.quietly(fill);
  else fill();
}

function classSubject(entity: ClassEntity, { scope, time }: Placed, request: InstantiationEntry | undefined): Subject {
  const instance = request && { request, name: entity.name + (entity.instance?.key ?? '') };
  return { name: entity.name, scope, time, describe: () => describeClass(entity), instance };
}

export function reportClassWarning(builder: Builder, { code, location, message, entity, request, notes }: ClassWarning): void {
  const placed = entity.definition ?? entity.instance?.template;
  const subject = placed && classSubject(entity, placed, request);
  builder.warn(
    code,
    location,
    message,
    subject && builder.rules.judge(request ? subject : { ...subject, time: builder.rules.endTime }).features,
    notes,
  );
}

function originOf(entity: ClassEntity, definition: ClassDefinition): ImportedFile | undefined {
  const outer = entity.members.instance?.instance;
  return outer ? outer.request?.origin : definition.origin;
}

/** As with `struct stat` and `stat()`. */
function isHiddenByValue({ name, instance }: ClassEntity, { scope, syntax }: ClassDefinition): boolean {
  return !instance && syntax.name !== undefined && scope.slots.get(name)?.value !== undefined;
}

function isUnrequested({ context }: Builder, entity: ClassEntity, verdict: Verdict): boolean {
  const outer = entity.definition?.scope.owner;
  if (!outer || !context.settings.cplusplus || verdict.features.has('flatnested')) return false;
  const request = entity.instance?.request;
  return !request || request.scope.owner !== undefined;
}

/** Sets the class's Perl name, and says whether it has one. */
function nameClass(builder: Builder, entity: ClassEntity, subject: Subject, verdict: Verdict, origin: ImportedFile | undefined): boolean {
  const { declaration, instance, definition } = entity;
  const requested = instance?.request?.syntax.perlName;
  const isRenamed = verdict.newName !== undefined && verdict.newName !== entity.name;
  const fallback = requested ?? definition?.typedefName ?? entity.name;
  if ((fallback === '' && !isRenamed) || !isNameable(entity.members)) return false;
  if (declaration.isUnrequested && verdict.features.has('nonested')) return false;
  const perlName = builder.perlName(subject, isRenamed ? verdict : { ...verdict, newName: undefined }, fallback, declaration.location);
  if (perlName === undefined) return false;
  declaration.perlName = perlName;
  if (declaration.isUnrequested) builder.unrequestedClasses.push(entity);
  return (
    declaration.isUnrequested === true || origin !== undefined || builder.symbols.claim(declaration, definition?.scope ?? entity.members)
  );
}

/** All that remains of a class that is not wrapped here: its directives and, with `includesClasses`, the classes in it. */
function directivesOf(builder: Builder, entity: ClassEntity, includesClasses: boolean): Item[] {
  const items: Item[] = [];
  const isVisible = entity.declaration.status === 'imported';
  const visit = (entry: Entry): void => {
    if (entry.kind === 'directive') items.push(...buildDirective(builder, entry, false));
    else if (entry.kind === 'class' && includesClasses) buildClass(builder, entry, items, [], isVisible);
    else if (entry.kind === 'instantiation') {
      for (const result of entry.results) {
        if (result.kind === 'class' && includesClasses) buildInstance(builder, result, entry, items, [], isVisible);
        else if (result.kind === 'class') items.push(...directivesOf(builder, result, false));
      }
    }
  };
  entity.earlyEntries.forEach(visit);
  entity.entries.forEach(visit);
  return items;
}

function describeInheritance(builder: Builder, entity: ClassEntity): void {
  const { context } = builder;
  const { declaration } = entity;
  if (!context.settings.cplusplus) return;
  const bases = basesOf(context, entity);
  const [pure] = declaration.features.has('notabstract') ? [] : pureMethodsOf(builder, entity);
  declaration.bases = bases.filter((base) => !base.isCyclic).map(({ type, access, isVirtual }): BaseClass => ({ type, access, isVirtual }));
  declaration.isAbstract = pure !== undefined;
  const special = specialMembersOf(builder, entity);
  declaration.isAssignable = special.assignment === 'public';
  declaration.copiedFields = special.copiedFields;
  if (declaration.status !== 'wrapped') return;
  const { features, location, qualifiedName } = declaration;
  if (pure && pure.scope.owner !== entity && !features.has('director')) {
    const notes = [{ location: pure.syntax.location, message: `Method ${pure.scope.prefix}${pure.name} might not be implemented.` }];
    builder.warn(403, location, `Class '${qualifiedName}' might be abstract, no constructors generated.`, features, notes);
  }
  for (const base of bases) {
    const warn = (code: number, message: string): void => builder.warn(code, base.location, message, features);
    const name = typeKey(base.type);
    const named = classEntityOf(context, base.type);
    if (base.isCyclic) warn(323, `Recursive scope inheritance of '${name}'.`);
    else if (base.access !== 'public') {
      if (base.isAccessImplied) warn(319, `No access specifier given for base class '${name}' (ignored).`);
      else warn(309, `${base.access} inheritance from base '${name}' (ignored).`);
    } else if (!named) warn(401, `Nothing known about base class '${name}'. Ignored.`);
    else if (named.instance && !named.instance.request) warn(401, `Base class '${name}' has no %template. Ignored.`);
    else if (!named.definition) warn(402, `Base class '${name}' is incomplete.`);
  }
}

/** A nested class goes by its own name unless anything else has that name; then it is Outer_Inner. */
export function nameUnrequestedClasses(builder: Builder): void {
  const counts = new Map<string, number>();
  for (const { declaration } of builder.unrequestedClasses) counts.set(declaration.perlName, (counts.get(declaration.perlName) ?? 0) + 1);
  for (const entity of builder.unrequestedClasses) {
    const { declaration } = entity;
    const own = declaration.perlName;
    const outer = (entity.instance?.request?.scope ?? entity.definition?.scope)?.owner?.declaration.perlName ?? '';
    let perlName = counts.get(own) === 1 && !builder.symbols.has(own) ? own : `${isIdentifier(outer) ? outer : ''}_${own}`;
    while (builder.symbols.has(perlName) || (perlName !== own && counts.has(perlName))) perlName += '_';
    declaration.perlName = perlName;
    builder.symbols.claim(declaration, entity.members, true);
    declaration.members = declaration.members.map((item) =>
      item.kind === 'function' && item.perlName === own && (item.role === 'constructor' || item.role === 'destructor')
        ? { ...item, perlName }
        : item,
    );
  }
}
