import type { ClassKeyword, ClassSyntax, DeclarationSyntax, DeclaratorSyntax, QualifiedName, TypeSyntax } from '../../parse/syntax.js';
import type { Location } from '../../source/location.js';
import type { Context } from '../context.js';
import type { ClassDeclaration } from '../declarations.js';
import type { ClassEntity, Instance, Mutable } from '../entities.js';
import { lookupQualifier } from '../resolve/lookup.js';
import { isNameable } from '../resolve/visibility.js';
import type { Scope } from '../scope.js';
import { unknownType } from '../type-operations.js';
import type { NamedType, Type } from '../types.js';
import { type Cursor, noteName, place } from './cursor.js';
import { collect } from './statements.js';

const NO_FEATURES: ClassDeclaration['features'] = new Map();

export interface ClassOutline {
  readonly name: string;
  readonly keyword: ClassKeyword;
  readonly location: Location;
  readonly type: NamedType;
  readonly members: Scope;
  readonly instance?: Instance;
}

/** The type means an unknown class until the class is built; every copy of it shares the `meaning` that is then filled in. */
export function createClass(context: Context, { name, keyword, location, members, instance, ...outline }: ClassOutline): ClassEntity {
  const type: Mutable<NamedType> = { ...outline.type, meaning: { kind: 'unknown', isClass: true } };
  const declaration: Mutable<ClassDeclaration> = {
    kind: 'class',
    location,
    name,
    qualifiedName: members.prefix.slice(0, -2),
    perlName: name,
    features: NO_FEATURES,
    documentation: '',
    type,
    status: 'unwrapped',
    importedFrom: undefined,
    bases: [],
    members: [],
    isAbstract: false,
    isAssignable: true,
    unnamedIn: undefined,
  };
  const entity: ClassEntity = {
    kind: 'class',
    position: context.nextPosition(),
    name,
    keyword,
    type,
    members,
    declaration,
    instance,
    access: 'public',
    definition: undefined,
    earlyEntries: [],
    entries: [],
    bases: undefined,
    ancestry: 0,
  };
  members.owner = entity;
  context.entityByMeaning.set(type.meaning, entity);
  return entity;
}

/** The scope that a class or enum of this name belongs to. C has one scope for all tags. */
export function homeScope(cursor: Cursor, name: QualifiedName | undefined): Scope | undefined {
  if (!cursor.context.settings.cplusplus) return cursor.scope.namespace;
  if (!name || name.scope.length === 0) return cursor.scope;
  return lookupQualifier(cursor.context, name, { scope: cursor.scope, position: Infinity }).scope;
}

export function declareClass(cursor: Cursor, scope: Scope, name: string, keyword: ClassKeyword, location: Location): ClassEntity {
  const { context } = cursor;
  const slot = scope.slot(name);
  if (slot.tag?.kind === 'class') return slot.tag;
  const type = { ...unknownType(scope.prefix + name), keyword: context.settings.cplusplus ? undefined : keyword };
  const entity = createClass(context, { name, keyword, location, type, members: scope.child('class', name) });
  if (scope === cursor.scope) entity.access = cursor.access;
  slot.tag = entity;
  noteName(context, scope, name, location.file.isLibrary);
  return entity;
}

/** The name that a typedef gives to the class or enum itself, as opposed to a pointer to it. */
export function typedefNameOf({ specifiers, declarators, definition }: DeclarationSyntax): string | undefined {
  if (!specifiers.isTypedef) return undefined;
  const candidates = definition?.name ? declarators.slice(0, 1) : declarators;
  return candidates.find((declarator) => declarator.type.kind === 'defined')?.name.last.name;
}

export function isCompleteSource(cursor: Cursor, location: Location): boolean {
  return cursor.files.isInline || !(location.file.path.endsWith('.i') || location.file.path.endsWith('.swg'));
}

/** Gives the type that the declaration's declarators are built on, or undefined if the wrapper has no way to name it. */
export function collectClass(cursor: Cursor, statement: DeclarationSyntax, syntax: ClassSyntax): Type | undefined {
  const typedefName = typedefNameOf(statement);
  const name = syntax.name?.last.name ?? typedefName;
  if (name === undefined) return collectUnnamedClass(cursor, statement, syntax);
  const scope = homeScope(cursor, syntax.name);
  if (!scope) return undefined;
  const entity = declareClass(cursor, scope, name, syntax.keyword, syntax.location);
  if (entity.definition) {
    const notes = [{ location: entity.definition.syntax.location, message: `previous definition of '${name}'.` }];
    const message = `Redefinition of identifier '${name}' ignored.`;
    if (!cursor.files.origin) cursor.context.deferredWarnings.push({ code: 302, location: syntax.location, message, entity, notes });
    return entity.type;
  }
  entity.isAlwaysConst = !syntax.name && statement.declarators.some(({ type }) => type.kind === 'defined' && type.isConst);
  if (!syntax.name) entity.type.keyword = undefined;
  else if (entity.type.keyword) entity.type.keyword = syntax.keyword;
  // Rules know `class A::B { }` as a member of A, wherever it is defined.
  defineClass(syntax.name?.scope.length ? { ...cursor, scope } : cursor, entity, statement, syntax, syntax.name && typedefName);
  return entity.type;
}

function defineClass(cursor: Cursor, entity: ClassEntity, statement: DeclarationSyntax, syntax: ClassSyntax, typedefName?: string): void {
  entity.keyword = syntax.keyword;
  entity.definition = { syntax, typedefName, isComplete: isCompleteSource(cursor, syntax.location), ...place(cursor, statement) };
  cursor.entries.push(entity);
  if (syntax.bases.length > 0 && !cursor.scope.instance) cursor.context.chainLinks.push(entity);
  collectMembers(cursor, entity, syntax);
}

export function collectMembers(cursor: Cursor, entity: ClassEntity, syntax: ClassSyntax): void {
  const access = syntax.keyword === 'class' ? 'private' : 'public';
  collect(
    { ...cursor, scope: entity.members, entries: entity.entries, access, hasCLinkage: false, isExtension: false, isAnonymousMember: false },
    syntax.members,
  );
}

function collectUnnamedClass(cursor: Cursor, statement: DeclarationSyntax, syntax: ClassSyntax): Type | undefined {
  const outer = cursor.scope.owner;
  const [member] = statement.declarators;
  if (!outer || statement.specifiers.isTypedef) return undefined;
  if (!member) {
    collectAnonymousMembers(cursor, syntax);
    return undefined;
  }
  const indirections = indirectionsOf(member);
  const isPublic = cursor.access === 'public' && isNameable(cursor.scope);
  if (indirections === undefined || cursor.scope.instance || !isPublic || statement.specifiers.isStatic) return undefined;
  const name = `${outer.declaration.qualifiedName.replaceAll('::', '_')}_${member.name.last.name}`;
  const { fileScope } = cursor.context;
  if (fileScope.slots.has(name)) return undefined;
  const entity = declareClass(cursor, fileScope, name, syntax.keyword, syntax.location);
  entity.type.keyword = undefined;
  entity.members.parent = cursor.scope;
  entity.declaration.unnamedIn = { outer: outer.declaration, member: member.name.last.name, indirections };
  defineClass(cursor, entity, statement, syntax);
  return entity.type;
}

/** The members of an anonymous struct or union are members of the class around it. */
function collectAnonymousMembers(cursor: Cursor, syntax: ClassSyntax): void {
  const members = cursor.access === 'public' ? syntax.members : syntax.members.filter((member) => member.kind !== 'access');
  collect({ ...cursor, isAnonymousMember: true }, members);
}

function indirectionsOf(member: DeclaratorSyntax): number | undefined {
  let type: TypeSyntax = member.type;
  let count = 0;
  for (; type.kind === 'pointer' || type.kind === 'array'; count++) type = type.kind === 'pointer' ? type.target : type.element;
  return type.kind === 'defined' ? count : undefined;
}
