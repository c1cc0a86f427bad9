import type { DeclarationSyntax, DeclaratorSyntax, EnumSyntax, ForwardSyntax, QualifiedName, Statement } from '../../parse/syntax.js';
import type { AliasEntity, DeclaratorEntity, EnumEntity, EnumeratorEntity } from '../entities.js';
import { conversionName } from '../resolve/written.js';
import type { Scope } from '../scope.js';
import { unknownType } from '../type-operations.js';
import type { NamedType, Type } from '../types.js';
import { collectClass, declareClass, homeScope, typedefNameOf } from './classes.js';
import { type Cursor, noteName, place } from './cursor.js';
import { collectAbbreviatedTemplate, collectRestatedInstance } from './templates.js';

export function collectDeclaration(cursor: Cursor, statement: DeclarationSyntax): void {
  const { definition, specifiers } = statement;
  if (definition?.kind === 'class' && definition.name?.last.templateArguments)
    return collectRestatedInstance(cursor, statement, definition.name);
  let defined: Type | undefined;
  if (definition?.kind === 'class') defined = collectClass(cursor, statement, definition);
  else if (definition) defined = collectEnum(cursor, statement, definition);
  if (definition && !defined) return;
  for (const declarator of statement.declarators) {
    if (specifiers.isTypedef) collectAlias(cursor, statement, declarator, defined);
    else if (isDeclaredHere(cursor, statement, declarator.name) && !collectAbbreviatedTemplate(cursor, statement, declarator)) {
      collectDeclarator(cursor, statement, declarator, defined);
    }
  }
}

/** A qualified name refers to an earlier declaration, except that old code qualifies members inside their own class. */
export function isDeclaredHere(cursor: Cursor, { specifiers }: DeclarationSyntax, name: QualifiedName): boolean {
  if (name.scope.length === 0 && !name.isGlobal)
    return !specifiers.isFriend || !name.last.templateArguments || cursor.scope.instance !== undefined;
  return !specifiers.isFriend && cursor.scope.kind === 'class' && name.scope.at(-1)?.name === cursor.scope.owner?.name;
}

export function declaratorName({ name }: Pick<DeclaratorSyntax, 'name'>): string {
  return name.last.conversion ? conversionName(name.last.conversion) : name.last.name;
}

function collectDeclarator(cursor: Cursor, statement: DeclarationSyntax, syntax: DeclaratorSyntax, defined: Type | undefined): void {
  const { context, scope } = cursor;
  const { specifiers } = statement;
  const name = declaratorName(syntax);
  const isHoisted = cursor.isAnonymousMember === true;
  // Spreading is slow, and there is one of these for every function.
  const { position, time, access, origin, hasCLinkage, isExtension } = place(cursor, statement);
  const entity: DeclaratorEntity = {
    kind: 'declarator',
    name,
    syntax,
    specifiers,
    defined,
    isHoisted,
    instance: undefined,
    type: undefined,
    scope,
    position,
    time,
    access,
    origin,
    hasCLinkage,
    isExtension,
  };
  cursor.entries.push(entity);
  const { isLibrary } = syntax.location.file;
  if (syntax.type.kind === 'function' && !isLibrary) {
    for (const parameter of syntax.type.parameters) if (parameter.name !== '') context.declaredNames.add(parameter.name);
  }
  if (syntax.role === 'constructor' || syntax.role === 'destructor') return;
  noteName(context, scope, name, isLibrary);
  if (specifiers.isFriend || cursor.isExtension) return;
  if (specifiers.isVirtual || syntax.isOverride || syntax.ending === 'pure') context.virtualNames.add(name);
  const slot = scope.slot(name);
  if (slot.value) (slot.overloads ??= []).push(entity);
  else slot.value = entity;
}

function collectAlias(cursor: Cursor, statement: DeclarationSyntax, syntax: DeclaratorSyntax, defined: Type | undefined): void {
  const { context, scope } = cursor;
  if (syntax.name.scope.length > 0) return;
  const { name } = syntax.name.last;
  const slot = scope.slot(name);
  noteName(context, scope, name, syntax.location.file.isLibrary);
  const isClassName = context.settings.cplusplus && slot.tag?.kind === 'class' && slot.tag.definition !== undefined;
  if (slot.type || isClassName) return;
  const alias: AliasEntity = {
    kind: 'alias',
    name,
    location: syntax.location,
    syntax: syntax.type,
    defined,
    type: undefined,
    ...place(cursor, statement),
  };
  slot.type = alias;
  context.aliases.push(alias);
  if (!scope.instance) context.chainLinks.push(alias);
}

export function collectForward(cursor: Cursor, statement: ForwardSyntax): void {
  const { name, keyword, location } = statement;
  if (name.scope.length > 0 || name.last.templateArguments) return;
  const scope = homeScope(cursor, name) ?? cursor.scope;
  if (keyword !== 'enum') declareClass(cursor, scope, name.last.name, keyword, location);
  else scope.slot(name.last.name).tag ??= createEnum(cursor, statement, scope, name.last.name, undefined);
}

function createEnum(cursor: Cursor, statement: Statement, scope: Scope, name: string, syntax: EnumSyntax | undefined): EnumEntity {
  const { context } = cursor;
  const earlier = scope.slots.get(name)?.tag;
  const access = earlier?.access ?? (scope === cursor.scope ? cursor.access : 'public');
  const qualifiedName = name === '' ? 'int' : scope.prefix + name;
  const declaration = { name: name && qualifiedName, isScoped: syntax?.isScoped ?? false, isNameable: name !== '' && access === 'public' };
  const keyword = !context.settings.cplusplus && (!syntax || syntax.name) ? 'enum' : undefined;
  const type: NamedType = { ...unknownType(qualifiedName), keyword, meaning: { kind: 'enum', declaration } };
  const members = scope.child('enum', name);
  const entity: EnumEntity = { kind: 'enum', name, type, members, syntax, enumerators: [], ...place(cursor, statement), scope, access };
  context.entityByMeaning.set(type.meaning, entity);
  noteName(context, scope, name, statement.location.file.isLibrary);
  return entity;
}

function collectEnum(cursor: Cursor, statement: DeclarationSyntax, syntax: EnumSyntax): Type | undefined {
  const { context } = cursor;
  const scope = homeScope(cursor, syntax.name);
  if (!scope) return undefined;
  const name = syntax.name?.last.name ?? typedefNameOf(statement) ?? '';
  const earlier = scope.slots.get(name)?.tag;
  if (earlier?.kind === 'enum' && !syntax.enumerators) return earlier.type;
  const entity = createEnum(cursor, statement, scope, name, syntax);
  entity.typedefName = typedefNameOf(statement);
  if (name !== '') scope.slot(name).tag = earlier ? { ...entity, position: earlier.position } : entity;
  const home = syntax.isScoped ? entity.members : scope;
  for (const item of syntax.enumerators ?? []) {
    const previous = entity.enumerators.at(-1);
    const position = context.nextPosition();
    const enumerator: EnumeratorEntity = {
      kind: 'enumerator',
      syntax: item,
      owner: entity,
      previous,
      value: undefined,
      scope: home,
      position,
    };
    entity.enumerators.push(enumerator);
    entity.members.slot(item.name).value ??= enumerator;
    home.slot(item.name).value ??= enumerator;
    noteName(context, home, item.name, item.location.file.isLibrary);
  }
  // `enum class A::E { }` completes a member of A, and is listed there.
  (scope !== cursor.scope && scope.owner ? scope.owner.entries : cursor.entries).push(entity);
  return entity.type;
}
