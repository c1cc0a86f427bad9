import type { Note } from '../../source/diagnostics.js';
import type { Location } from '../../source/location.js';
import type { Context } from '../context.js';
import type { Features, FunctionDeclaration } from '../declarations.js';
import type { ClassEntity, DeclaratorEntity, UsingEntry } from '../entities.js';
import { WARNING_FILTER } from '../rules/features.js';
import { IGNORE } from '../rules/renames.js';
import type { Rules, Subject, Verdict } from '../rules/rules.js';
import type { SpecialMembers } from './special-members.js';
import { SymbolTable } from './symbol-table.js';
import type { Member } from './using.js';
import { UnseenTypes } from './unseen-types.js';

const IDENTIFIER = /^[A-Za-z_][\w$]*$/;
const NUMBERED_MESSAGE = /^(\d+):(.*)$/s;
const UNNUMBERED_WARNING = 900;

export function isIdentifier(name: string): boolean {
  return IDENTIFIER.test(name);
}

/** The state of the last pass, which turns entities into the declarations to be wrapped. */
export class Builder {
  readonly symbols = new SymbolTable(this);
  readonly unseenTypes = new UnseenTypes();
  readonly freeOperators: FunctionDeclaration[] = [];
  readonly operatorSymbols = new SymbolTable(this);
  /** Nested classes that take their names once all other names are known. */
  readonly unrequestedClasses: ClassEntity[] = [];
  readonly specialMembers = new Map<ClassEntity, SpecialMembers>();
  readonly sureToConstruct = new Map<ClassEntity, boolean>();
  readonly pureMethods = new Map<ClassEntity, readonly DeclaratorEntity[]>();
  readonly virtualMethods = new Map<ClassEntity, ReadonlyMap<string, DeclaratorEntity>>();
  readonly overrideKeys = new Map<DeclaratorEntity, string>();
  /** For classes with many overloads of one name. */
  readonly declaratorsByKey = new Map<ClassEntity, ReadonlyMap<string, DeclaratorEntity>>();
  readonly ownKeys = new Map<ClassEntity, ReadonlySet<string>>();
  readonly membersByName = new Map<ClassEntity, ReadonlyMap<string, readonly Member[]>>();
  readonly usedMembers = new Map<UsingEntry, readonly Member[]>();
  readonly virtualities = new Map<DeclaratorEntity, boolean>();
  private silence = 0;

  constructor(
    readonly context: Context,
    readonly rules: Rules,
  ) {}

  warn(code: number, location: Location, message: string, features?: Features, notes: readonly Note[] = []): void {
    if (this.silence === 0)
      this.context.diagnostics.warning(code, location, message, { filter: features?.get(WARNING_FILTER)?.value, notes });
  }

  /** For a message that the user wrote as "NUMBER:text". */
  warnNumbered(text: string, location: Location, features?: Features): void {
    const [, code = UNNUMBERED_WARNING, message = text] = NUMBERED_MESSAGE.exec(text) ?? [];
    this.warn(Number(code), location, message, features);
  }

  /** For what SWIG would not look at, or has been reported where it is declared. */
  quietly<T>(step: () => T): T {
    this.silence++;
    const result = step();
    this.silence--;
    return result;
  }

  /** The name under which to wrap a declaration, or undefined, after any warning, if it is not to be wrapped. */
  perlName(subject: Subject, verdict: Verdict, fallback: string, location: Location): string | undefined {
    if (verdict.isIgnored) {
      const warning = verdict.features.has('ignore') ? undefined : verdict.rule?.value.slice(IGNORE.length + 1);
      if (warning) this.warnNumbered(warning, location, verdict.features);
      return undefined;
    }
    const name = verdict.newName ?? fallback;
    if (!isIdentifier(name)) {
      this.warn(503, location, `Can't wrap '${name}' unless renamed to a valid identifier.`, verdict.features);
      return undefined;
    }
    const warning = this.rules.nameWarning(subject, name);
    if (warning?.isError) this.context.diagnostics.error(location, warning.value.replace(NUMBERED_MESSAGE, '$2'));
    else if (warning) this.warnNumbered(warning.value, location, verdict.features);
    return warning?.format?.(name) ?? name;
  }
}
