import type {
  EnterSyntax,
  ExtendSyntax,
  ModuleSyntax,
  NamespaceSyntax,
  QualifiedName,
  Statement,
  UsingSyntax,
} from '../../parse/syntax.js';
import type { Context } from '../context.js';
import type { ModuleName } from '../declarations.js';
import type { Entry, InstantiationEntry, Redirection } from '../entities.js';
import { type Cursor, noteName, place } from './cursor.js';
import { collectDeclaration, collectForward } from './declarations.js';
import { homeOf, scanDeferredRules } from './deferred-rules.js';
import { collectTemplate } from './templates.js';

/** Enters every name into its scope and lists what may be wrapped, without resolving any type. */
export function collectFile(context: Context, statements: readonly Statement[]): Entry[] {
  const entries: Entry[] = [];
  const files = { origin: undefined, isInline: false, outer: [] };
  const scope = context.fileScope;
  collect({ context, scope, entries, files, access: 'public', hasCLinkage: false, isExtension: false, isDeferred: false }, statements);
  return entries;
}

export function collect(cursor: Cursor, statements: readonly Statement[]): void {
  for (const statement of statements) collectStatement(cursor, statement);
}

function collectStatement(cursor: Cursor, statement: Statement): void {
  const { context, scope } = cursor;
  switch (statement.kind) {
    case 'declaration':
      return collectDeclaration(cursor, statement);
    case 'forward':
      return collectForward(cursor, statement);
    case 'template':
      return collectTemplate(cursor, statement);
    case 'namespace':
      return collectNamespace(cursor, statement);
    case 'namespace-alias':
      return redirect(cursor, statement.name, statement.target);
    case 'using':
    case 'using-namespace':
    case 'using-enum':
      return collectUsing(cursor, statement);
    case 'linkage':
      return collect({ ...cursor, hasCLinkage: statement.language === 'C' }, statement.body);
    case 'access':
      cursor.access = statement.access;
      return;
    case 'enter':
      return enterFile(cursor, statement);
    case 'leave':
      Object.assign(cursor.files, cursor.files.outer.pop());
      return;
    case 'module':
      return collectModule(cursor, statement);
    case 'extend':
      return collectExtend(cursor, statement);
    case 'rename':
    case 'namewarn':
    case 'feature':
      if (!cursor.isDeferred) context.rules.push({ syntax: statement, home: homeOf(scope), site: place(cursor, statement) });
      return;
    case 'instantiation': {
      const entry: InstantiationEntry = { kind: 'instantiation', syntax: statement, results: [], ...place(cursor, statement) };
      cursor.entries.push(entry);
      if (!cursor.isDeferred) context.pendingInstantiations.push(entry);
      return;
    }
    case 'define':
    case 'constant':
      cursor.entries.push({ kind: 'constant', syntax: statement, ...place(cursor, statement) });
      return;
    default:
      cursor.entries.push({ kind: 'directive', syntax: statement, ...place(cursor, statement) });
  }
}

function collectNamespace(cursor: Cursor, syntax: NamespaceSyntax): void {
  const placed = place(cursor, syntax);
  let scope = cursor.scope;
  if (syntax.name !== '') {
    const slot = scope.slot(syntax.name);
    if (slot.type?.kind !== 'namespace') {
      slot.type = { kind: 'namespace', position: placed.position, members: scope.child('namespace', syntax.name) };
      if (syntax.isInline) scope.opened.push(slot.type.members);
      noteName(cursor.context, scope, syntax.name, syntax.location.file.isLibrary);
    }
    scope = slot.type.members;
  }
  const entries: Entry[] = [];
  cursor.entries.push({ kind: 'namespace', syntax, entries, ...placed });
  collect({ ...cursor, scope, entries }, syntax.body);
}

function redirection(cursor: Cursor, target: QualifiedName): Redirection {
  return { kind: 'redirection', scope: cursor.scope, position: cursor.context.nextPosition(), target, isBusy: false };
}

function redirect(cursor: Cursor, name: string, target: QualifiedName): void {
  (cursor.scope.slot(name).redirections ??= []).push(redirection(cursor, target));
  noteName(cursor.context, cursor.scope, name, true);
}

function collectUsing(cursor: Cursor, syntax: UsingSyntax): void {
  if (syntax.kind !== 'using') {
    cursor.scope.opened.push(redirection(cursor, syntax.name));
    return;
  }
  const { scope, last } = syntax.name;
  const inheritsConstructors = cursor.scope.kind === 'class' && scope.at(-1)?.name === last.name;
  if (!inheritsConstructors) redirect(cursor, last.name, syntax.name);
  if (cursor.scope.kind === 'class') cursor.entries.push({ kind: 'using', syntax, ...place(cursor, syntax) });
}

function moduleName(name: string, options: ReadonlyMap<string, string>): ModuleName {
  return { name, packageName: options.get('package') ?? name };
}

function enterFile({ context, files }: Cursor, { how, options }: EnterSyntax): void {
  files.outer.push({ origin: files.origin, isInline: files.isInline });
  files.isInline = how === 'inline';
  if (how !== 'import') return;
  const name = options.get('module');
  files.origin = { module: name === undefined ? undefined : moduleName(name, options) };
  context.importedFiles.push(files.origin);
}

function collectModule({ context, files }: Cursor, { name, options }: ModuleSyntax): void {
  if (files.origin) files.origin.module ??= moduleName(name, options);
  else context.module ??= { name: moduleName(context.settings.moduleName ?? name, options), options };
}

function collectExtend(cursor: Cursor, syntax: ExtendSyntax): void {
  const { context } = cursor;
  const { name } = syntax;
  if (name) {
    const placed = place(cursor, syntax);
    context.pendingExtensions.push({ syntax, name, ...placed });
    if (!cursor.isDeferred) scanDeferredRules(context, syntax.members, { anchor: { name, site: placed }, path: '' }, placed);
  } else if (cursor.scope.kind === 'class') {
    collect({ ...cursor, access: 'public', isExtension: true }, syntax.members);
  } else {
    context.diagnostics.error(syntax.location, '%extend needs the name of a class here.');
  }
}
