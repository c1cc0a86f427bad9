import { bytesToUnicode } from '../source/encoding.js';
import { LimitExceeded, limits } from '../source/limits.js';
import type { Location, SourceFile } from '../source/location.js';
import type { Context } from './context.js';
import { readPercentDefine } from './definitions.js';
import { Directives } from './directives.js';
import { Expander } from './expander.js';
import { type FileName, quotedFileName, readFileName } from './file-name.js';
import type { Files } from './files.js';
import { Lexer, lexerAt } from './lexer.js';
import type { Macro } from './macro.js';
import { Output } from './output.js';
import { isPunctuator, makeToken } from './spelling.js';
import { isPlain, type PlainToken } from './token.js';

type Inclusion = 'include' | 'import';

/** Directives that may name a file in place of a %{ %} block. */
const insertions: ReadonlySet<string> = new Set(['%insert', '%begin', '%runtime', '%header', '%wrapper', '%init', '%perlcode']);

/** Reads files into the output, carrying out the `%` directives that belong to the preprocessor. */
export class Reader {
  readonly output = new Output();
  private readonly directives: Directives;
  private depth = 0;
  /** The #include lines that `%include(follow="a.h,b.h")` asks for. */
  private followed: readonly string[] = [];

  /** `hashIncludes` is what becomes of #include lines, which by default is nothing. */
  constructor(
    private readonly context: Context,
    private readonly files: Files,
    private readonly hashIncludes: Inclusion | undefined,
  ) {
    this.directives = new Directives(context, {
      constant: (token) => this.output.constant(token),
      fileExists: (name) => files.exists(name),
      hashInclude: (hash, line) => this.hashInclude(hash, line),
    });
  }

  /** Returns the space at the end of the file. */
  readFile(file: SourceFile): string {
    this.context.allowFor(file.text.length);
    const location = { file, offset: 0, expansion: undefined };
    return this.readText(new Lexer(file.text, [{ start: 0, location, isCopy: true }], this.context.diagnostics), new Set(), location);
  }

  include(how: Inclusion, path: string, from: Location | undefined, options?: ReadonlyMap<string, string>): void {
    const file = this.files.isFirstInclusion(path) ? this.files.read(path, from) : undefined;
    if (!file) return;
    const { macros } = this.context;
    const start = { file, offset: 0, expansion: undefined };
    const startsImport = how === 'import' && !macros.has('SWIGIMPORTED');
    if (startsImport) macros.set('SWIGIMPORTED', importedMacro(start));
    this.output.enter(how, path, from ?? start, options);
    this.output.close('leave', this.readFile(file), { ...start, offset: file.text.length });
    if (startsImport) macros.delete('SWIGIMPORTED');
  }

  private readText(lexer: Lexer, active: Set<Macro>, at: Location): string {
    if (++this.depth > limits.includeDepth) {
      throw new LimitExceeded(at.file.includedFrom ?? at, `Files are included more than ${limits.includeDepth} deep`);
    }
    const expander = new Expander(lexer, this.context, { active, onDirective: this.directives.handle });
    for (let token = expander.next(); token; token = expander.next()) this.accept(token, expander);
    this.depth--;
    return expander.stream.carry + lexer.rest();
  }

  private accept(token: PlainToken, expander: Expander): void {
    if (token.kind !== 'directive') this.output.add(token);
    else if (token.text === '%define') this.define(token, expander);
    else if (token.text === '%enddef') this.context.diagnostics.error(token, '%enddef without %define');
    else if (token.text === '%include' || token.text === '%import') this.includeDirective(token, expander);
    else {
      this.output.add(token);
      if (token.text === '%inline') this.inline(token, expander);
      else if (insertions.has(token.text)) this.insertion(expander);
      else if (token.text === '%pragma') this.pragma(expander);
    }
  }

  private define(keyword: PlainToken, { stream }: Expander): void {
    if (stream.lexer) readPercentDefine(keyword, stream.lexer, this.context);
    else this.context.diagnostics.error(keyword, '%define cannot come from a #define', { hint: 'make the outer macro a %define too' });
  }

  private includeDirective(keyword: PlainToken, expander: Expander): void {
    const list = this.parenthesized(expander);
    const options = new Map<string, string>();
    list.forEach((token, index) => {
      if (isPunctuator(token, '=')) options.set(list[index - 1]?.text ?? '', list[index + 1]?.text.replace(/^"|"$/g, '') ?? '');
    });
    const { followed } = this;
    this.followed = [
      ...followed,
      ...bytesToUnicode(options.get('follow') ?? '')
        .split(',')
        .map((name) => name.trim())
        .filter(Boolean),
    ];
    this.includeNamed(keyword.text === '%import' ? 'import' : 'include', keyword, readFileName(expander), options);
    this.followed = followed;
  }

  private hashInclude(hash: PlainToken, line: readonly PlainToken[]): void {
    if (!this.hashIncludes && this.followed.length === 0) return;
    const name = readFileName(new Expander(line, this.context));
    const how = name && this.followed.includes(name.name) ? 'include' : this.hashIncludes;
    if (how) this.includeNamed(how, hash, name);
  }

  private includeNamed(how: Inclusion, keyword: PlainToken, name: FileName | undefined, options?: ReadonlyMap<string, string>): void {
    if (!name) this.context.diagnostics.error(keyword, 'Expected a file name, as "name" or <name>');
    const path = name && this.files.find(name);
    if (path !== undefined) this.include(how, path, name?.location, options);
  }

  /** The tokens from `(` to `)`, if they come next. */
  private parenthesized(expander: Expander): PlainToken[] {
    const tokens: PlainToken[] = [];
    if (!expander.stream.atParenthesis()) return tokens;
    for (let token = expander.next(); token; token = isPunctuator(token, ')') ? undefined : expander.next()) tokens.push(token);
    return tokens;
  }

  private insertion(expander: Expander): void {
    for (const token of this.parenthesized(expander)) this.output.add(token);
    const operand = expander.next();
    if (operand?.kind === 'string') this.insertFile(operand);
    else if (operand) expander.stream.push([operand], undefined);
  }

  /** `%pragma(perl5) include="file"` becomes `%pragma(perl5) code=%{ the file %}`. */
  private pragma(expander: Expander): void {
    const language = this.parenthesized(expander);
    for (const token of language) this.output.add(token);
    if (language[1]?.text !== 'perl5' && language[1]?.text !== 'perl') return;
    const name = expander.next();
    const [equals, value] = name?.text === 'include' ? [expander.next(), expander.next()] : [];
    if (name && equals && value?.kind === 'string') {
      this.output.add(makeToken('identifier', 'code', name.space, name));
      this.output.add(equals);
      this.insertFile(value);
    } else
      expander.stream.push(
        [name, equals, value].filter((token) => token !== undefined),
        undefined,
      );
  }

  private insertFile(name: PlainToken): void {
    const path = this.files.find(quotedFileName(name));
    const file = path === undefined ? undefined : this.files.read(path, name);
    this.output.add(makeToken('verbatim', file?.text ?? '', name.space, name));
  }

  private inline(keyword: PlainToken, expander: Expander): void {
    const block = expander.next();
    if (block && isPunctuator(block, '{')) return this.inlineBraces(block, expander);
    if (block?.kind !== 'verbatim') return this.context.diagnostics.error(block ?? keyword, 'Expected %{ or { after %inline');
    const lexer = expander.stream.lexer?.inside(block) ?? lexerAt(block.text, block);
    this.output.add(block);
    this.output.enter('inline', block.file.path, block);
    const rest = this.readText(lexer, expander.stream.active, block);
    this.output.close('leave', rest, lexer.locate(lexer.text.length));
  }

  /** Here the compiler gets the code as preprocessed. */
  private inlineBraces(open: PlainToken, expander: Expander): void {
    const { output } = this;
    const start = output.tokens.length;
    let token = expander.next();
    for (let depth = 1; token; token = expander.next()) {
      if (isPunctuator(token, '{')) depth++;
      else if (isPunctuator(token, '}') && --depth === 0) break;
      this.accept(token, expander);
    }
    if (!token) return this.context.diagnostics.error(open, "Missing '}' for the %inline block starting here");
    const inside = output.tokens.splice(start);
    const code = inside.map((part) => (isPlain(part) ? part.space + part.text : '')).join('');
    output.add(makeToken('verbatim', `${code}${token.space}`, open.space, open));
    output.enter('inline', open.file.path, open);
    for (const part of inside) if (part.kind !== 'passed-line') output.tokens.push(part);
    output.close('leave', token.space, token);
  }
}

function importedMacro(at: Location): Macro {
  const body = [makeToken('number', '1', '', at)];
  return { form: 'tokens', name: 'SWIGIMPORTED', definedAt: at, parameters: undefined, isVariadic: false, body };
}
