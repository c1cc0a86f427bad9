import type { Location } from '../source/location.js';
import type { Context } from './context.js';
import { Expander } from './expander.js';
import type { Lexer } from './lexer.js';
import type { Macro, Signature, TokenMacro } from './macro.js';
import { isPunctuator, spell, withSpace } from './spelling.js';
import type { DefineToken, PlainToken } from './token.js';

const objectLike: Signature = { parameters: undefined, isVariadic: false };

/** Reads the rest of a #define line. Returns a token for the parser if the macro may be a constant. */
export function readDefine(hash: PlainToken, lexer: Lexer, context: Context): DefineToken | undefined {
  const name = lexer.nextOnLine();
  const signature = readHead(name, hash, () => lexer.nextOnLine(), lexer, context);
  const bodyStart = lexer.position;
  const bodyAt = lexer.locate(bodyStart);
  const body: PlainToken[] = [];
  for (let token = lexer.nextOnLine(); token; token = lexer.nextOnLine()) {
    body.push(withSpace(token, token.space === '' || body.length === 0 ? '' : ' '));
  }
  if (!name || !signature) return undefined;
  const { parameters, isVariadic } = signature;
  const macro: TokenMacro = { form: 'tokens', name: name.text, definedAt: name, parameters, isVariadic, body };
  if (usesExtensions(macro)) {
    const text = lexer.text.slice(bodyStart, lexer.position).replaceAll('\\\n', ' ');
    const start = text.length - text.trimStart().length;
    const trimmedAt = { ...bodyAt, offset: bodyAt.offset + start };
    define({ ...macro, form: 'text', keyword: '#define', body: text.slice(start), bodyAt: trimmedAt }, context);
    return undefined;
  }
  const isNew = define(macro, context);
  return isNew && !parameters && name.kind === 'identifier' && !name.file.isLibrary ? constantOf(macro, hash, context) : undefined;
}

/** Reads from after `%define` to its `%enddef`. The body is not looked at until the macro is used. */
export function readPercentDefine(keyword: PlainToken, lexer: Lexer, context: Context): void {
  const name = lexer.next();
  const signature = readHead(name, keyword, () => lexer.next(), lexer, context);
  const { text } = lexer;
  let start = lexer.position;
  while (text[start] === ' ' || text[start] === '\t') start++;
  const end = findEnddef(text, start);
  const bodyAt = lexer.locate(start);
  lexer.position = end < 0 ? text.length : end + '%enddef'.length;
  if (end < 0) context.diagnostics.error(keyword, 'Missing %enddef for macro starting here');
  if (end < 0 || !name || !signature) return;
  const { parameters, isVariadic } = signature;
  const body = text.slice(start, end);
  define({ form: 'text', keyword: '%define', name: name.text, definedAt: name, parameters, isVariadic, body, bodyAt }, context);
}

function findEnddef(text: string, start: number): number {
  const first = text.indexOf('%enddef', start);
  let open = 1;
  for (let from = start, end = first; end >= 0; from = end + 1, end = text.indexOf('%enddef', from)) {
    const stretch = text.slice(from, end);
    if (stretch.includes('%define')) open += stretch.match(/^[ \t]*%define\s/gm)?.length ?? 0;
    if (--open === 0) return end;
  }
  return first;
}

type Next = () => PlainToken | undefined;

function readHead(name: PlainToken | undefined, keyword: PlainToken, next: Next, lexer: Lexer, context: Context): Signature | undefined {
  if (name?.kind !== 'identifier' && name?.kind !== 'directive') {
    context.diagnostics.error(name ?? keyword, 'Expected the name of a macro');
    return undefined;
  }
  if (lexer.text[lexer.position] !== '(' && !lexer.text.startsWith('\\\n(', lexer.position)) return objectLike;
  next();
  const parameters: string[] = [];
  let token = next();
  let isVariadic = false;
  while (token && !isVariadic && (token.kind === 'identifier' || token.text === '...')) {
    isVariadic = token.text === '...';
    parameters.push(isVariadic ? '__VA_ARGS__' : token.text);
    token = next();
    if (!isVariadic && token?.text === '...') [isVariadic, token] = [true, next()];
    if (isVariadic || !isPunctuator(token, ',')) break;
    token = next();
  }
  if (isPunctuator(token, ')')) return { parameters, isVariadic };
  if (!token) context.diagnostics.error(name, "Missing ')' in macro parameters");
  else if (isVariadic) context.diagnostics.error(token, 'Variable length macro argument must be last parameter');
  else context.diagnostics.error(token, `Unexpected '${token.text}' in macro parameters`);
  return undefined;
}

/** Whether the #define needs SWIG's textual substitution. In a header, a string that names a parameter stays as C has it. */
function usesExtensions({ body, parameters, definedAt }: TokenMacro): boolean {
  return body.some((token, index) => {
    if (token.kind === 'verbatim' || token.kind === 'passed-line') return true;
    if (!parameters) return false;
    if (token.kind === 'directive' || token.text === '`' || (token.text === '@' && body[index - 1]?.text.endsWith('#'))) return true;
    const hidesNames = token.kind === 'string' || token.kind === 'character' || token.text.includes('$');
    return hidesNames && isInInterfaceFile(definedAt) && token.text.split(/\W+/).some((word) => parameters.includes(word));
  });
}

function isInInterfaceFile({ file }: Location): boolean {
  return /\.(i|swg)$/.test(file.path);
}

/** False if the user's files had defined the name already. What Nacre or its library defined may be replaced freely. */
function define(macro: Macro, context: Context): boolean {
  const previous = context.macros.get(macro.name);
  context.macros.set(macro.name, macro);
  if (!previous || previous.definedAt.file.isLibrary) return true;
  // A library file gives way silently too, since its private names differ from those of SWIG's.
  if (!macro.definedAt.file.isLibrary && essenceOf(previous) !== essenceOf(macro)) {
    const message = `Macro '${macro.name}' redefined`;
    const notes = [{ location: previous.definedAt, message: `previous definition of '${macro.name}'` }];
    // In a header, the #undef is usually in a file whose #include was skipped.
    if (!isInInterfaceFile(macro.definedAt)) context.diagnostics.warning(302, macro.definedAt, message, { notes });
    else context.diagnostics.error(macro.definedAt, message, { notes, hint: `write '#undef ${macro.name}' first` });
  }
  return previous.definedAt.file.path === commandLinePath;
}

export const commandLinePath = '<command line>';

function essenceOf(macro: Macro): string {
  const body = macro.form === 'tokens' ? macro.body.map(spell).join('') : macro.form === 'text' ? macro.body : macro.form;
  return `${macro.parameters?.join() ?? '-'}:${body.replace(/\s+/g, '')}`;
}

function constantOf(macro: TokenMacro, hash: PlainToken, context: Context): DefineToken | undefined {
  let value = macro.body;
  const { file, offset, expansion } = macro.definedAt;
  if (value.some((token) => token.text === '##' || context.macros.has(token.text))) {
    const name: PlainToken = { kind: 'identifier', text: macro.name, space: '', file, offset, expansion };
    value = context.expandingConstant((giveUpAt) => {
      const expander = new Expander([name], context, { isLenient: true, giveUpAt });
      const tokens = expander.remaining();
      if (!expander.gaveUp) return tokens;
      context.diagnostics.warning(305, name, `'${macro.name}' expands to too much to be wrapped as a constant`);
      return [];
    });
  }
  return value.length > 0 ? { kind: 'define', text: macro.name, space: hash.space, file, offset, expansion, value } : undefined;
}
