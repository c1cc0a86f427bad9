import { isPlain, type PlainToken, type Token } from '../preprocess/token.js';
import type { Diagnostics } from '../source/diagnostics.js';
import { limits } from '../source/limits.js';
import type { Location } from '../source/location.js';

/** A position holds a token's index and how many of its characters are consumed, so that `>>` can close two lists. */
const STEPS = 4;

/** Abandons the current statement, or the current guess at an ambiguous construct. */
export class ParseFailure extends Error {
  constructor(
    readonly location: Location,
    message: string,
    readonly hint?: string,
    /** A limit was passed, so no other reading is worth trying. */
    readonly isFinal = false,
  ) {
    super(message);
  }
}

/** A `define`, `enter` or `leave` token, which may turn up anywhere, and the index of the plain token that follows it. */
export interface Marker {
  readonly token: Exclude<Token, PlainToken>;
  readonly before: number;
  isDropped: boolean;
}

export function derivedToken(from: Location, kind: PlainToken['kind'], text: string, space: string): PlainToken {
  return { kind, text, space, file: from.file, offset: from.offset, expansion: from.expansion };
}

/** An array that grew by pushing has room for sixteen items, which on a large header would be half of the tree. */
export function trimmed<T>(items: readonly T[]): T[] {
  return items.slice();
}

/** What the grammar sees of a token: the contents of `%{ %}` must not be taken for punctuation. */
function spelling(token: PlainToken): string {
  return token.kind === 'verbatim' ? '%{' : token.text;
}

/** Walks the plain tokens. Markers wait in a queue until the parser stands between two statements. */
export class Cursor {
  readonly tokens: PlainToken[] = [];
  token: PlainToken;
  /** The current token's spelling; "" at the end. */
  text = '';
  index = 0;
  depth = 0;
  errorCount = 0;
  /** The positions of template arguments that turned out to be no types. */
  readonly failedGuesses = new Set<number>();
  private consumed = 0;
  private readonly end: PlainToken;
  private readonly markers: Marker[] = [];
  private nextMarker = 0;
  private readonly spaceBeforeMarkers = new Map<number, string>();

  constructor(
    all: readonly Token[],
    last: Location,
    readonly cplusplus: boolean,
    readonly diagnostics: Diagnostics,
  ) {
    for (const token of all) {
      if (isPlain(token)) this.tokens.push(token);
      else if (token.kind !== 'end') this.addMarker(token);
    }
    const final = all.at(-1);
    this.end = derivedToken(last, 'punctuator', '', final?.kind === 'end' ? final.space : '');
    this.token = this.end;
    this.moveTo(0);
  }

  get position(): number {
    return this.index * STEPS + this.consumed;
  }

  atEnd(): boolean {
    return this.index >= this.tokens.length;
  }

  at(text: string): boolean {
    return this.text === text;
  }

  atKind(kind: PlainToken['kind']): boolean {
    return this.token.kind === kind;
  }

  tokenAt(index: number): PlainToken {
    return this.tokens[index] ?? this.end;
  }

  textAt(index: number): string {
    return spelling(this.tokenAt(index));
  }

  peek(distance = 1): string {
    return this.textAt(this.index + distance);
  }

  peekIsIdentifier(distance = 1): boolean {
    return this.tokenAt(this.index + distance).kind === 'identifier';
  }

  moveTo(index: number): void {
    this.index = Math.min(index, this.tokens.length);
    this.consumed = 0;
    this.token = this.tokenAt(index);
    this.text = spelling(this.token);
  }

  rewind(position: number): void {
    this.moveTo(Math.floor(position / STEPS));
    this.consumed = position % STEPS;
    if (this.consumed > 0) this.text = this.text.slice(this.consumed);
  }

  advance(): PlainToken {
    const token = this.token;
    this.moveTo(this.index + 1);
    return token;
  }

  /** Consumes the first character of a punctuator such as `>>`. */
  advanceCharacter(): void {
    if (this.text.length > 1) this.rewind(this.position + 1);
    else this.advance();
  }

  accept(text: string): boolean {
    if (this.text !== text) return false;
    this.moveTo(this.index + 1);
    return true;
  }

  /** The tokens from an earlier position up to here. */
  since(position: number): PlainToken[] {
    const run = this.tokens.slice(Math.floor(position / STEPS), this.index);
    if (this.consumed > 0) run.push(derivedToken(this.token, 'punctuator', this.token.text.slice(0, this.consumed), this.token.space));
    return run;
  }

  /** Call before recursing, and `ascend` after. Whoever catches a failure restores `depth`. */
  descend(): void {
    this.checkNesting(++this.depth);
  }

  ascend(): void {
    this.depth--;
  }

  checkNesting(levels: number): void {
    if (levels <= limits.syntaxDepth) return;
    throw new ParseFailure(this.token, `this is nested more than ${String(limits.syntaxDepth)} levels deep`, undefined, true);
  }

  /** Runs `read`; if that fails or yields nothing, comes back to where it started. */
  attempt<T>(read: (cursor: Cursor) => T | undefined): T | undefined {
    const { position, depth } = this;
    try {
      const result = read(this);
      if (result !== undefined) return result;
    } catch (failure) {
      if (!(failure instanceof ParseFailure) || failure.isFinal) throw failure;
    }
    this.depth = depth;
    this.rewind(position);
    return undefined;
  }

  /** The next marker that stands before the current token. */
  takeMarker(): Marker | undefined {
    for (let marker = this.markers[this.nextMarker]; marker && marker.before <= this.index; marker = this.markers[this.nextMarker]) {
      this.nextMarker++;
      if (!marker.isDropped) return marker;
    }
    return undefined;
  }

  /** Forgets the `#define`s between the token at `start` and the one just consumed: all, or those with these names. */
  dropDefinesSince(start: number, names?: ReadonlySet<string>): void {
    for (let next = this.nextMarker, marker = this.markers[next]; marker && marker.before < this.index; marker = this.markers[++next]) {
      if (marker.before > start && marker.token.kind === 'define' && (!names || names.has(marker.token.text))) marker.isDropped = true;
    }
  }

  /** The white space and comments that follow the marker just taken. */
  spaceAfterMarker(marker: Marker): string {
    const next = this.markers[this.nextMarker];
    return next?.before === marker.before ? next.token.space : this.tokenAt(marker.before).space;
  }

  /** The white space and comments that follow the token just consumed. */
  spaceAfterPrevious(): string {
    return this.spaceBeforeMarkers.get(this.index) ?? this.token.space;
  }

  private addMarker(token: Marker['token']): void {
    const before = this.tokens.length;
    this.markers.push({ token, before, isDropped: false });
    if (!this.spaceBeforeMarkers.has(before)) this.spaceBeforeMarkers.set(before, token.space);
  }
}
