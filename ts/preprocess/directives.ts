import { bytesToUnicode } from '../source/encoding.js';
import { evaluateCondition } from './condition.js';
import type { Context } from './context.js';
import { readDefine } from './definitions.js';
import { Expander } from './expander.js';
import type { FileName } from './file-name.js';
import type { Lexer } from './lexer.js';
import { isPunctuator, spellLine } from './spelling.js';
import type { OpenConditional, TextFrame } from './token-stream.js';
import type { DefineToken, PlainToken } from './token.js';

/** What `#` lines need from the reader of files. */
export interface DirectiveHost {
  constant(token: DefineToken): void;
  hashInclude(hash: PlainToken, line: readonly PlainToken[]): void;
  fileExists(name: FileName): boolean;
}

const DIGITS = /^\d+$/;
const openers: ReadonlySet<string> = new Set(['if', 'ifdef', 'ifndef']);
const branchEnders: ReadonlySet<string> = new Set(['elif', 'elifdef', 'elifndef', 'else', 'endif']);
const includers: ReadonlySet<string> = new Set(['include', 'include_next', 'import']);
const ignored: ReadonlySet<string> = new Set(['ident', 'sccs', 'assert', 'unassert']);

/** Carries out the lines that start with `#`. */
export class Directives {
  constructor(
    private readonly context: Context,
    private readonly host: DirectiveHost,
  ) {}

  readonly handle = (hash: PlainToken, frame: TextFrame): string => {
    const { lexer } = frame;
    const keyword = lexer.nextOnLine();
    if (keyword?.text === 'define') {
      const constant = readDefine(hash, lexer, this.context);
      if (constant) this.host.constant(constant);
      // A comment above a #define describes the macro, not the next declaration; one on the line before belongs to that line.
      return constant || !hash.space.includes('/') ? '' : (/^[ \t]*(?:\/\/.*|\/\*.*\*\/)\n/.exec(hash.space)?.[0] ?? '');
    }
    if (keyword && openers.has(keyword.text)) this.open(keyword, frame);
    else if (keyword && branchEnders.has(keyword.text)) this.leaveBranch(keyword, frame);
    else if (keyword?.text === 'error' || keyword?.text === 'warning') this.report(keyword, lexer);
    else if (keyword) this.other(hash, keyword, restOfLine(lexer));
    return hash.space.includes('/') ? hash.space : '';
  };

  private other(hash: PlainToken, keyword: PlainToken, line: PlainToken[]): void {
    const { diagnostics, macros } = this.context;
    if (keyword.text === 'undef') {
      if (line[0]) macros.delete(line[0].text);
      else diagnostics.error(keyword, 'Missing identifier for #undef');
    } else if (includers.has(keyword.text)) this.host.hashInclude(hash, line);
    else if (keyword.text === 'pragma') this.pragma(line);
    else if (keyword.text === 'line') this.renumber(line.at(-1) ?? keyword, new Expander(line, this.context).remaining());
    else if (DIGITS.test(keyword.text)) this.renumber(line.at(-1) ?? keyword, [keyword, ...line]);
    else if (!ignored.has(keyword.text)) {
      const hint = 'if this is Perl code, put it between %{ and %}';
      diagnostics.error(keyword, `Unknown preprocessor directive '#${keyword.text}'`, { hint });
    }
  }

  /** `#line 7 "parser.y"`, or the `# 7 "parser.y"` that a compiler's preprocessor writes. */
  private renumber({ file, offset, expansion }: PlainToken, [number, name]: readonly PlainToken[]): void {
    if (expansion || !number || !DIGITS.test(number.text)) return;
    const marks = (file.lineMarks ??= []);
    const named = name?.kind === 'string' ? bytesToUnicode(name.text.slice(1, -1).replace(/\\(.)/g, '$1')) : undefined;
    marks.push({ offset, line: Number(number.text), path: named ?? marks.at(-1)?.path ?? file.path });
  }

  private open(keyword: PlainToken, frame: TextFrame): void {
    const conditional = { openedAt: keyword, hasElse: false };
    frame.conditionals.push(conditional);
    if (!this.holds(keyword, frame.lexer)) this.skip(conditional, frame, true);
  }

  /** The branch that was being read has ended. */
  private leaveBranch(keyword: PlainToken, frame: TextFrame): void {
    const conditional = frame.conditionals.at(-1);
    if (!conditional) {
      restOfLine(frame.lexer);
      this.context.diagnostics.error(keyword, keyword.text === 'endif' ? 'Extraneous #endif' : `Misplaced #${keyword.text}`);
    } else if (!this.resumesAt(keyword, conditional, frame, false)) this.skip(conditional, frame, false);
  }

  /** Steps over text up to #endif or, if `wantsBranch`, up to the first branch that holds. */
  private skip(conditional: OpenConditional, frame: TextFrame, wantsBranch: boolean): void {
    const { lexer } = frame;
    let depth = 0;
    for (let token = lexer.next(false); token; token = lexer.next(false)) {
      const keyword = lexer.startsLine && isPunctuator(token, '#') ? lexer.nextOnLine() : undefined;
      if (!keyword) continue;
      if (openers.has(keyword.text)) depth++;
      else if (depth > 0) depth -= keyword.text === 'endif' ? 1 : 0;
      else if (branchEnders.has(keyword.text) && this.resumesAt(keyword, conditional, frame, wantsBranch)) return;
    }
  }

  private resumesAt(keyword: PlainToken, conditional: OpenConditional, frame: TextFrame, wantsBranch: boolean): boolean {
    const { diagnostics } = this.context;
    const isEnd = keyword.text === 'endif';
    if (isEnd) frame.conditionals.pop();
    else if (conditional.hasElse) diagnostics.error(keyword, `Misplaced #${keyword.text} after #else`);
    if (!isEnd && keyword.text !== 'else') return wantsBranch && this.holds(keyword, frame.lexer);
    conditional.hasElse = true;
    const [extra] = restOfLine(frame.lexer);
    if (extra) diagnostics.warning(206, extra, `Unexpected tokens after #${keyword.text} directive`);
    return isEnd || wantsBranch;
  }

  private holds(keyword: PlainToken, lexer: Lexer): boolean {
    const line = restOfLine(lexer);
    const testsName = keyword.text.endsWith('def');
    if (!line[0]) {
      this.context.diagnostics.error(keyword, `Missing ${testsName ? 'identifier' : 'expression'} for #${keyword.text}`);
      return false;
    }
    if (testsName) return this.context.macros.has(line[0].text) !== keyword.text.endsWith('ndef');
    return evaluateCondition(line, this.context, (name) => this.host.fileExists(name));
  }

  private report(keyword: PlainToken, lexer: Lexer): void {
    const { diagnostics, errorsAreWarnings } = this.context;
    const message = `#${keyword.text} ${spellLine(restOfLine(lexer))}`.trim();
    if (keyword.text === 'warning') diagnostics.warning(204, keyword, message);
    else if (errorsAreWarnings) diagnostics.warning(205, keyword, message);
    else diagnostics.error(keyword, message, { hint: 'define what the file expects with -D, or go on regardless with -cpperraswarn' });
  }

  private pragma([owner, name, equals, ...value]: PlainToken[]): void {
    if (owner?.text !== 'SWIG') return;
    const setting = equals?.text === '=' ? spellLine(new Expander(value, this.context).remaining()).replace(/["\s]/g, '') : undefined;
    if (setting !== undefined && name?.text === 'nowarn') this.context.warningFilters.push(setting);
    else if (setting !== undefined && name?.text === 'cpperraswarn') this.context.errorsAreWarnings = setting !== '0';
    else this.context.diagnostics.error(name ?? owner, 'Unknown SWIG pragma', { hint: 'there are nowarn=LIST and cpperraswarn=0 or 1' });
  }
}

function restOfLine(lexer: Lexer): PlainToken[] {
  const tokens: PlainToken[] = [];
  for (let token = lexer.nextOnLine(); token; token = lexer.nextOnLine()) tokens.push(token);
  return tokens;
}
