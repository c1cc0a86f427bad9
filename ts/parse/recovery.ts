import { limits } from '../source/limits.js';
import { groupEnd } from './brackets.js';
import type { Cursor, ParseFailure } from './cursor.js';
import { atIdentifier, BUILTIN_WORDS, CPLUSPLUS_ONLY_WORDS } from './keywords.js';

/** How many tokens before an error are searched for its likely cause. */
const HINT_REACH = 60;

const UNKNOWN_MACRO = 504;

const MACRO_LIKE = /^(?:[A-Z][A-Z0-9]*_\w*|[A-Z][A-Z0-9]{2,}|_[_A-Z]\w+)$/;

export function report(cursor: Cursor, { location, message, hint }: ParseFailure, fallbackHint?: string): void {
  const advice = hint ?? fallbackHint;
  cursor.diagnostics.error(location, message, advice === undefined ? {} : { hint: advice });
  if (++cursor.errorCount < limits.syntaxErrors) return;
  cursor.diagnostics.error(location, `giving up after ${String(limits.syntaxErrors)} syntax errors`);
  cursor.moveTo(cursor.tokens.length);
}

/** Reports a failure in the statement that begins at the index `start`, and moves to where the next one probably begins. */
export function recover(cursor: Cursor, failure: ParseFailure, start: number): void {
  // An earlier error may have swallowed a brace, so what is left open at the end is no news.
  if (cursor.atEnd() && cursor.errorCount > 0) return;
  if (!failure.isFinal && skipMacroCall(cursor, start)) return;
  const failedAt = cursor.index;
  const isDirective = cursor.tokenAt(start).kind === 'directive';
  const hint = isDirective || failure.isFinal ? undefined : likelyCause(cursor, Math.max(start, failedAt - HINT_REACH), failedAt);
  cursor.moveTo(statementEnd(cursor, start, failedAt));
  report(cursor, failure, hint);
}

/** In a header, a line such as `DECLARE_FLAGS(Mode)` calls a macro from a header that was not read. */
function skipMacroCall(cursor: Cursor, start: number): boolean {
  const name = cursor.tokenAt(start);
  const isCall = MACRO_LIKE.test(name.text) && cursor.textAt(start + 1) === '(' && !/\.(?:i|swg)$/.test(name.file.path);
  const end = isCall ? groupEnd(cursor, start + 1) : undefined;
  if (end === undefined || cursor.index > end) return false;
  const { kind, text, space } = cursor.tokenAt(end);
  // Before `name(`, the macro is that function's result type.
  const isResult = cursor.textAt(end + 1) === '(' && !MACRO_LIKE.test(text);
  if (text !== '' && (!space.includes('\n') || isResult || (kind !== 'identifier' && kind !== 'directive' && text !== '}'))) return false;
  const hint = `%import the header that defines it, or put '#define ${name.text}(...)' first`;
  cursor.diagnostics.warning(UNKNOWN_MACRO, name, `${name.text} looks like a macro that is not defined, and is ignored`, { hint });
  cursor.moveTo(end);
  return true;
}

function statementEnd(cursor: Cursor, start: number, failedAt: number): number {
  for (let index = start; index < cursor.tokens.length;) {
    const { kind, space } = cursor.tokenAt(index);
    const text = cursor.textAt(index);
    const isPast = index >= failedAt;
    if (isPast && index > start && (text === '}' || (kind === 'directive' && space.includes('\n')))) return index;
    if (isPast && (text === ';' || kind === 'verbatim')) return index + 1;
    index = text === '{' ? (groupEnd(cursor, index) ?? cursor.tokens.length) : index + 1;
    if (text === '{' && index >= failedAt && cursor.tokenAt(index).space.includes('\n')) return index;
  }
  return cursor.tokens.length;
}

function likelyCause(cursor: Cursor, from: number, failedAt: number): string | undefined {
  const near = cursor.tokens.slice(from, failedAt + 1);
  const isDerivedStruct = cursor.textAt(failedAt) === ':' && cursor.textAt(failedAt - 2) === 'struct';
  if (!cursor.cplusplus && (isDerivedStruct || near.some(({ text }) => CPLUSPLUS_ONLY_WORDS.has(text) || text === '::'))) {
    return 'this looks like C++: pass -c++';
  }
  const suspect = suspectedMacro(cursor, from, failedAt);
  const startsLine = cursor.tokenAt(failedAt).space.includes('\n');
  const startsDeclaration = startsLine && (BUILTIN_WORDS.has(cursor.textAt(failedAt)) || !atIdentifier(cursor));
  if (suspect !== undefined && (suspect >= failedAt - 1 || !startsDeclaration || cursor.textAt(suspect + 1) === '(')) {
    const name = cursor.textAt(suspect);
    const definition = cursor.textAt(suspect + 1) === '(' ? `${name}(...)` : name;
    return `if ${name} is a macro, %import the header that defines it (#include is not followed) or put '#define ${definition}' first`;
  }
  return startsLine && failedAt > from ? "a ';' may be missing at the end of the previous line" : undefined;
}

/** The index of a word in capitals at the error, or else of the first that is followed by a word or by arguments. */
function suspectedMacro(cursor: Cursor, from: number, failedAt: number): number | undefined {
  const isSuspect = (index: number): boolean => cursor.tokenAt(index).kind === 'identifier' && MACRO_LIKE.test(cursor.textAt(index));
  if (isSuspect(failedAt)) return failedAt;
  for (let index = from; index < failedAt; index++) {
    if (isSuspect(index) && (cursor.tokenAt(index + 1).kind === 'identifier' || cursor.textAt(index + 1) === '(')) return index;
  }
  return undefined;
}
