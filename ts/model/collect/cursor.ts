import type { Statement } from '../../parse/syntax.js';
import type { Context } from '../context.js';
import type { Access } from '../declarations.js';
import type { Entry, ImportedFile, Placed } from '../entities.js';
import type { Scope } from '../scope.js';

/** The files that are open. A file may close a brace that another opened, so this outlives any one cursor. */
export interface FileState {
  origin: ImportedFile | undefined;
  isInline: boolean;
  readonly outer: { readonly origin: ImportedFile | undefined; readonly isInline: boolean }[];
}

/** Where the statements being collected go. */
export interface Cursor {
  readonly context: Context;
  readonly scope: Scope;
  readonly entries: Entry[];
  readonly files: FileState;
  access: Access;
  readonly hasCLinkage: boolean;
  readonly isExtension: boolean;
  /** In the body of a template or %extend, whose rules were registered where it was written. */
  readonly isDeferred: boolean;
  readonly isAnonymousMember?: boolean;
}

export function timeOf(cursor: Cursor, statement: Statement): number {
  const { deferredTimes, rules } = cursor.context;
  return cursor.isDeferred ? (deferredTimes.get(statement) ?? rules.length) : rules.length;
}

export function place(cursor: Cursor, statement: Statement): Placed {
  const { scope, access, hasCLinkage, isExtension } = cursor;
  const position = cursor.context.nextPosition();
  return { scope, position, time: timeOf(cursor, statement), access, origin: cursor.files.origin, hasCLinkage, isExtension };
}

/** A cursor for a body that is collected after the whole file has been. */
export function deferredCursor(context: Context, scope: Scope, entries: Entry[], origin: ImportedFile | undefined): Cursor {
  const files = { origin, isInline: false, outer: [] };
  return { context, scope, entries, files, access: 'public', hasCLinkage: false, isExtension: false, isDeferred: true };
}

/** Records a name that `scope` now holds. */
export function noteName(context: Context, scope: Scope, name: string, isLibrary: boolean): void {
  if (scope.kind === 'class') context.memberNames.add(name);
  if (!isLibrary && name !== '') context.declaredNames.add(name);
}
