import type {
  DeclarationSyntax,
  DeclaratorSyntax,
  QualifiedName,
  TemplateArgumentSyntax,
  TemplateParameterSyntax,
  TemplateSyntax,
  TypeSyntax,
} from '../../parse/syntax.js';
import type { TemplateDefinition, TemplateEntity } from '../entities.js';
import { lookupName } from '../resolve/lookup.js';
import type { Scope } from '../scope.js';
import { homeScope, isCompleteSource } from './classes.js';
import { type Cursor, noteName, place } from './cursor.js';
import { declaratorName, isDeclaredHere } from './declarations.js';
import { homeOf, homeWithin, scanDeferredRules } from './deferred-rules.js';
import { collect } from './statements.js';

/** The start of the name of a template parameter that an `auto` parameter introduces. */
export const INVENTED_PARAMETER = 'auto:';

export function collectTemplate(cursor: Cursor, statement: TemplateSyntax): void {
  const { declaration, parameters } = statement;
  if (collectOutsideMember(cursor, statement)) return;
  if (declaration.kind === 'concept') {
    cursor.scope.slot(declaration.name).type ??= { kind: 'concept', position: cursor.context.nextPosition() };
  } else if (declaration.kind === 'forward') {
    const { scope, last } = declaration.name;
    if (scope.length === 0 && !last.templateArguments) declareTemplate(cursor, statement, cursor.scope, last.name);
  } else if (declaration.kind === 'declaration') {
    const {
      definition,
      specifiers,
      declarators: [declarator],
    } = declaration;
    if (definition?.kind === 'class' && definition.name) collectClassTemplate(cursor, statement, declaration, definition.name);
    else if (declarator && specifiers.isTypedef) {
      declareTemplate(cursor, statement, cursor.scope, declarator.name.last.name).primary ??= define(cursor, statement, declaration);
    } else if (declarator && isDeclaredHere(cursor, declaration, declarator.name)) {
      const isSpecialization = parameters.length === 0 || (declarator.name.last.templateArguments && declarator.role === 'plain');
      if (!isSpecialization) collectFunctionTemplate(cursor, statement, declaration, declarator);
    }
  }
}

function define(cursor: Cursor, statement: TemplateSyntax, syntax: DeclarationSyntax): TemplateDefinition {
  const pattern = syntax.definition?.name?.last.templateArguments;
  const isComplete = isCompleteSource(cursor, syntax.location);
  return { parameters: statement.parameters, syntax, pattern, isComplete, outsideMembers: [], ...place(cursor, statement) };
}

function declareTemplate(cursor: Cursor, statement: TemplateSyntax, scope: Scope, name: string): TemplateEntity {
  const { context } = cursor;
  const slot = scope.slot(name);
  if (slot.type?.kind !== 'template') {
    const placed = { ...place(cursor, statement), scope, location: statement.location };
    slot.type = {
      kind: 'template',
      name,
      parameterLists: [],
      primary: undefined,
      specializations: [],
      sorted: { count: 0, full: new Map(), partial: [] },
      instances: new Map(),
      ...placed,
    };
    context.templateByName.set(scope.prefix + name, slot.type);
    noteName(context, scope, name, statement.location.file.isLibrary);
  }
  slot.type.parameterLists.push(statement.parameters);
  return slot.type;
}

/** Keeps the definition of a class template's member class for the template's instances. Says whether this is one. */
function collectOutsideMember(cursor: Cursor, { parameters, declaration: written }: TemplateSyntax): boolean {
  const declaration = written.kind === 'template' ? written.declaration : written;
  if (declaration.kind !== 'declaration' || declaration.definition?.kind !== 'class') return false;
  const { name, members } = declaration.definition;
  const outer = name?.scope.at(-1);
  if (!name || !outer || !name.scope.some((component) => component.templateArguments)) return false;
  const site = place(cursor, declaration);
  const outerName = { isGlobal: name.isGlobal, scope: name.scope.slice(0, -1), last: { ...outer, templateArguments: undefined } };
  const template = lookupName(cursor.context, outerName, site, 'type');
  if (template?.kind !== 'template') return true;
  const shape = argumentShape(outer.templateArguments ?? [], parameters);
  const special = template.specializations.find((each) => argumentShape(each.pattern ?? [], each.parameters) === shape);
  const inside = { ...declaration, definition: { ...declaration.definition, name: { isGlobal: false, scope: [], last: name.last } } };
  const statement = written.kind === 'template' ? { ...written, declaration: inside } : inside;
  (special ?? (parameters.length > 0 ? template.primary : undefined))?.outsideMembers.push({ parameters, statement });
  cursor.context.deferredTimes.set(statement, site.time);
  scanDeferredRules(cursor.context, members, homeWithin(homeWithin(homeOf(template.scope), template.name), name.last.name), site);
  return true;
}

/** The text of template arguments, with each parameter's number for its name. */
function argumentShape(list: readonly TemplateArgumentSyntax[], parameters: readonly TemplateParameterSyntax[]): string {
  const names = parameters.map(({ name }) => name);
  return list.map(({ tokens }) => tokens.map(({ text }) => (names.includes(text) ? `#${names.indexOf(text)}` : text)).join(' ')).join();
}

function collectClassTemplate(cursor: Cursor, statement: TemplateSyntax, syntax: DeclarationSyntax, name: QualifiedName): void {
  const { context } = cursor;
  const definition = define(cursor, statement, syntax);
  const members = syntax.definition?.kind === 'class' ? syntax.definition.members : [];
  if (!definition.pattern) {
    const scope = homeScope(cursor, name);
    if (!scope) return;
    declareTemplate(cursor, statement, scope, name.last.name).primary ??= definition;
    if (!cursor.isDeferred) scanDeferredRules(context, members, homeWithin(homeOf(scope), name.last.name), definition);
    return;
  }
  const found = cursor.scope.slots.get(name.last.name)?.type;
  const bareName = { ...name, last: { ...name.last, templateArguments: undefined } };
  const template = name.scope.length === 0 && found ? found : lookupName(context, bareName, definition, 'type');
  if (template?.kind === 'template') template.specializations.push(definition);
  else if (!cursor.files.origin) context.diagnostics.warning(317, syntax.location, `Specialization of non-template '${name.last.name}'.`);
  if (!cursor.isDeferred) scanDeferredRules(context, members, { anchor: { name, site: definition }, path: '' }, definition);
}

/** `class List<int> { }` with no `template <>` describes one instance, which is wrapped if a %rename gives it a name. */
export function collectRestatedInstance(cursor: Cursor, declaration: DeclarationSyntax, name: QualifiedName): void {
  const { location } = declaration;
  const scope = homeScope(cursor, name);
  if (!scope) return;
  const statement: TemplateSyntax = { kind: 'template', location, parameters: [], declaration };
  if (scope.slots.get(name.last.name)?.type?.kind !== 'template') {
    const anything: TemplateParameterSyntax = { kind: 'type', name: '', isPack: true, defaultArgument: undefined };
    declareTemplate(cursor, { ...statement, parameters: [anything] }, scope, name.last.name);
  }
  collectClassTemplate(cursor, statement, declaration, name);
  collect(cursor, [{ kind: 'instantiation', location, perlName: `${name.last.name}<>`, name }]);
}

function collectFunctionTemplate(cursor: Cursor, statement: TemplateSyntax, syntax: DeclarationSyntax, declarator: DeclaratorSyntax): void {
  const invented: TemplateParameterSyntax[] = [];
  const declarators = [withInventedParameters(declarator, invented)];
  const definition = { ...define(cursor, statement, { ...syntax, declarators }), parameters: [...statement.parameters, ...invented] };
  const scope = syntax.specifiers.isFriend ? cursor.scope.namespace : cursor.scope;
  if (syntax.specifiers.isFriend && cursor.scope.instance) return;
  const name = declaratorName(declarator);
  const slot = scope.slot(name);
  slot.templates ??= { kind: 'overloaded-templates', scope, position: definition.position, definitions: [] };
  slot.templates.definitions.push(definition);
  noteName(cursor.context, scope, name, syntax.location.file.isLibrary);
}

/** A function with an `auto` parameter is a template. Says whether this one is. */
export function collectAbbreviatedTemplate(cursor: Cursor, syntax: DeclarationSyntax, declarator: DeclaratorSyntax): boolean {
  const { type } = declarator;
  if (type.kind !== 'function' || !type.parameters.some((parameter) => isAuto(parameter.type))) return false;
  const statement: TemplateSyntax = { kind: 'template', location: syntax.location, parameters: [], declaration: syntax };
  if (cursor.isDeferred) cursor.context.deferredTimes.set(statement, cursor.context.deferredTimes.get(syntax) ?? 0);
  collectFunctionTemplate(cursor, statement, syntax, declarator);
  return true;
}

function isAuto(type: TypeSyntax): boolean {
  return type.kind === 'auto' || ((type.kind === 'pointer' || type.kind === 'reference') && isAuto(type.target));
}

function withInventedParameters(declarator: DeclaratorSyntax, invented: TemplateParameterSyntax[]): DeclaratorSyntax {
  if (declarator.type.kind !== 'function') return declarator;
  const parameters = declarator.type.parameters.map((parameter) => {
    if (!isAuto(parameter.type)) return parameter;
    const name = `${INVENTED_PARAMETER}${invented.length + 1}`;
    invented.push({ kind: 'type', name, isPack: parameter.isPack, defaultArgument: undefined });
    return { ...parameter, type: replaceAuto(parameter.type, name) };
  });
  return { ...declarator, type: { ...declarator.type, parameters } };
}

function replaceAuto(type: TypeSyntax, name: string): TypeSyntax {
  if (type.kind === 'pointer' || type.kind === 'reference') return { ...type, target: replaceAuto(type.target, name) };
  if (type.kind !== 'auto') return type;
  const last = { name, templateArguments: undefined, conversion: undefined };
  return { ...type, kind: 'named', keyword: undefined, name: { isGlobal: false, scope: [], last } };
}
