import { unicodeToBytes } from '../source/encoding.js';
import { LimitExceeded, limits } from '../source/limits.js';
import { outermostUse } from '../source/lines.js';
import type { Context } from './context.js';
import { type Lexer, lexerAt } from './lexer.js';
import type { Macro, MacroArguments } from './macro.js';
import { isPunctuator, makeToken, quote, withSpace } from './spelling.js';
import { substituteText } from './substitute-text.js';
import { substituteTokens } from './substitute-tokens.js';
import { type DirectiveHandler, TokenStream } from './token-stream.js';
import type { PlainToken } from './token.js';

export interface ExpanderOptions {
  readonly active?: Set<Macro>;
  readonly onDirective?: DirectiveHandler | undefined;
  /** For text that may not be C at all: a call that does not fit its macro is left as it is, with no error. */
  readonly isLenient?: boolean | undefined;
  /** Expansion stops, and `gaveUp` is set, once the context has spent this much. */
  readonly giveUpAt?: number | undefined;
  readonly depth?: number;
}

const noArguments: MacroArguments = { written: () => [], expanded: () => [] };

/** After these, a name is being tested or defined. */
const namingWords: ReadonlySet<string> = new Set(['ifdef', 'ifndef', 'define', 'undef', 'defined']);

/** In code for the compiler, these are the compiler's to expand. */
const compilerMacros: ReadonlySet<string> = new Set(['__cplusplus', '__STDC__', '__STDC_VERSION__', '__FILE__', '__LINE__']);

/** Hands out the tokens of some input with macros expanded. */
export class Expander {
  readonly stream: TokenStream;

  constructor(
    input: Lexer | readonly PlainToken[],
    private readonly context: Context,
    private readonly options: ExpanderOptions = {},
  ) {
    this.stream = new TokenStream(input, options.active ?? new Set(), options.onDirective, context);
  }

  get gaveUp(): boolean {
    return this.context.spent > (this.options.giveUpAt ?? Infinity);
  }

  next(): PlainToken | undefined {
    for (;;) {
      const token = this.stream.next();
      if (!token || !this.expand(token)) return token && this.finished(token);
    }
  }

  remaining(): PlainToken[] {
    const tokens: PlainToken[] = [];
    for (let token = this.next(); token; token = this.next()) tokens.push(token);
    return tokens;
  }

  /** Code for the compiler is left alone, except where a macro wrote it: there SWIG expands macros in it. */
  private finished(token: PlainToken): PlainToken {
    if ((token.kind !== 'verbatim' && token.kind !== 'passed-line') || !this.stream.inMacro || !this.stream.lexer) return token;
    const { macros } = this.context;
    const namesMacro = token.text.match(/(?:%\$?)?[A-Za-z_]\w*/g)?.some((word) => macros.has(word));
    return namesMacro ? makeToken(token.kind, this.expandCode(token), token.space, token) : token;
  }

  private expandCode(block: PlainToken): string {
    const lexer = lexerAt(block.text, block);
    const inner = this.nested(lexer, block, { isLenient: true });
    let text = '';
    let isNamed = false;
    for (let token = inner.stream.next(); token; token = inner.stream.next()) {
      if (!isNamed && !compilerMacros.has(token.text) && inner.expand(token)) continue;
      const percent = token.kind === 'passed-line' && !inner.stream.inMacro ? '%' : '';
      text += token.space + percent + token.text;
      isNamed = namingWords.has(token.text) || (isNamed && token.text === '(');
    }
    return text + inner.stream.carry + lexer.rest();
  }

  /** Replaces `name` and its arguments in the stream, if it is a macro call. */
  private expand(name: PlainToken): boolean {
    const { context, stream } = this;
    const macro = name.kind === 'identifier' || name.kind === 'directive' ? context.macros.get(name.text) : undefined;
    if (!macro || context.painted.has(name) || this.gaveUp) return false;
    if (this.isDisabled(macro)) {
      context.painted.add(name);
      return false;
    }
    if (macro.parameters && !stream.atParenthesis()) return false;
    const args = macro.parameters ? this.readArguments(macro, name) : noArguments;
    if (!args) return false;
    context.spend(1, name);
    if (stream.recursions >= limits.macroRecursion) {
      throw new LimitExceeded(outermostUse(name), `Macro '${macro.name}' calls itself more than ${limits.macroRecursion} deep`);
    }
    const expansion = { macroName: macro.name, usedAt: name };
    stream.carry = name.space;
    if (macro.form === 'tokens') stream.push(substituteTokens(macro, args, expansion, context), macro);
    else if (macro.form === 'text') stream.push(substituteText(macro, args, expansion, context), macro);
    else stream.push([this.position(macro.form, name)], macro);
    return true;
  }

  /** A macro is not expanded within itself, except for a %define where there is a conditional that can end the recursion. */
  private isDisabled(macro: Macro): boolean {
    const { active } = this.stream;
    if (!active.has(macro)) return false;
    if (macro.form !== 'text' || macro.keyword !== '%define' || this.options.isLenient) return true;
    return ![...active].some((outer) => outer.form === 'text' && /^\s*#\s*if/m.test(outer.body));
  }

  private position(form: 'file' | 'line', name: PlainToken): PlainToken {
    const { path, line } = this.context.lines.positionOf(outermostUse(name));
    if (form === 'file') return makeToken('string', quote(unicodeToBytes(path)), '', name);
    return makeToken('number', String(line), '', name);
  }

  private readArguments(macro: Macro, name: PlainToken): MacroArguments | undefined {
    const count = macro.parameters?.length ?? 0;
    const read: PlainToken[] = [];
    const lists = this.splitArguments(macro.isVariadic ? count : Infinity, read);
    this.context.spend(read.length, name);
    const given = lists && count === 0 && lists.length === 1 && lists[0]?.length === 0 ? 0 : lists?.length;
    if (lists && (given === count || (macro.isVariadic && given === count - 1))) {
      return this.argumentsOf(macro.isVariadic && macro.form === 'text' ? lists.map(withTightCommas) : lists, name);
    }
    if (this.options.isLenient) {
      this.stream.push(read, undefined);
      return undefined;
    }
    const wanted = macro.isVariadic ? `at least ${countOfArguments(count - 1)}` : countOfArguments(count);
    const message = lists
      ? `Macro '${macro.name}' expects ${wanted}, but is given ${given}`
      : `Unterminated call invoking macro '${macro.name}'`;
    const hasTemplate = lists?.some((list) => list.some((token) => token.text === '<')) === true && (given ?? 0) > count;
    this.context.diagnostics.error(name, message, {
      notes: [{ location: macro.definedAt, message: `'${macro.name}' is defined here` }],
      ...(hasTemplate ? { hint: 'write an argument that holds a comma as %arg(...)' } : {}),
    });
    return undefined;
  }

  /** Splits at the commas outside parentheses, into `most` lists at most. Undefined if the call is never closed. */
  private splitArguments(most: number, read: PlainToken[]): PlainToken[][] | undefined {
    const { context, stream } = this;
    let current: PlainToken[] = [];
    const lists = [current];
    let depth = 0;
    for (let token = stream.next(); token; token = stream.next()) {
      read.push(token);
      if (token.kind !== 'punctuator') {
        const macro = stream.active.size > 0 ? context.macros.get(token.text) : undefined;
        if (macro && this.isDisabled(macro)) context.painted.add(token);
      } else if (token.text === '(' && depth++ === 0) continue;
      else if (token.text === ')' && --depth === 0) return lists;
      else if (token.text === ',' && depth === 1 && lists.length < most) {
        lists.push((current = []));
        continue;
      }
      current.push(current.length === 0 ? context.respaced(token, '') : token);
    }
    return undefined;
  }

  private argumentsOf(lists: readonly (readonly PlainToken[])[], name: PlainToken): MacroArguments {
    const expanded: (readonly PlainToken[] | undefined)[] = [];
    const written = (index: number): readonly PlainToken[] => lists[index] ?? [];
    const expand = (tokens: readonly PlainToken[]): readonly PlainToken[] => {
      if (!tokens.some((token) => this.context.macros.has(token.text))) return tokens;
      return this.nested(tokens, name, { onDirective: this.options.onDirective, isLenient: this.options.isLenient }).remaining();
    };
    return { written, expanded: (index) => (expanded[index] ??= expand(written(index))) };
  }

  private nested(input: Lexer | readonly PlainToken[], at: PlainToken, options: ExpanderOptions): Expander {
    const depth = (this.options.depth ?? 0) + 1;
    if (depth > limits.macroArgumentDepth) {
      throw new LimitExceeded(outermostUse(at), `Macro calls are nested more than ${limits.macroArgumentDepth} deep`);
    }
    return new Expander(input, this.context, { ...options, active: this.stream.active, giveUpAt: this.options.giveUpAt, depth });
  }
}

/** SWIG joins variable arguments with bare commas, which shows in the strings that are made of them. */
function withTightCommas(tokens: readonly PlainToken[]): PlainToken[] {
  let depth = 0;
  return tokens.map((token, index) => {
    const isTight = depth === 0 && (isPunctuator(token, ',') || isPunctuator(tokens[index - 1], ','));
    depth += isPunctuator(token, '(') ? 1 : isPunctuator(token, ')') ? -1 : 0;
    return isTight && token.space === ' ' ? withSpace(token, '') : token;
  });
}

function countOfArguments(count: number): string {
  return count === 0 ? 'no arguments' : count === 1 ? '1 argument' : `${count} arguments`;
}
