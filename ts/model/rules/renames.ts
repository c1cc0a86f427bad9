import type { RenameSyntax } from '../../parse/syntax.js';
import type { Context, RuleStatement } from '../context.js';
import { compileFormat, compilePattern, FormatError, type NameFormat } from './name-format.js';
import { compilePredicates, type Description, type Predicate } from './predicates.js';
import { joinNames } from './rule-names.js';
import { ANYWHERE, type Query, signaturesOf, type Target, TargetIndex, targetOf } from './target-index.js';

export const IGNORE = '$ignore';

export interface NameRule {
  /** A name, a format, "$ignore" or "$ignore:NUMBER:warning"; for %namewarn, "NUMBER:warning". */
  readonly value: string;
  readonly format: NameFormat | undefined;
  readonly predicates: readonly Predicate[];
  readonly usesFullName: boolean;
  readonly sourceFormat: NameFormat | undefined;
  /** `general` rules name no declaration; `bare` ones give a name with no scope or parameters. */
  readonly reach: 'general' | 'bare' | 'specific';
  /** For %namewarn: whether it is an error. */
  readonly isError: boolean;
  readonly isBuiltIn?: boolean;
}

interface GeneralRule extends NameRule {
  readonly time: number;
  readonly accepts: (name: string) => boolean;
  readonly signatures: readonly string[];
}

/** The rules of %rename and %ignore, or those of %namewarn. */
export class NameRules {
  private readonly index: TargetIndex<NameRule>;
  /** Tried newest first, when no rule names the declaration. */
  private readonly general: GeneralRule[] = [];

  constructor(private readonly context: Context) {
    this.index = new TargetIndex(context, ([best]) => best);
  }

  addBuiltIn(target: Target, value: string): void {
    const rule: NameRule = {
      value,
      format: undefined,
      predicates: [],
      usesFullName: false,
      sourceFormat: undefined,
      reach: 'specific',
      isError: false,
      isBuiltIn: true,
    };
    for (const timeline of this.index.timelines(target)) timeline.set(0, rule);
  }

  add(statement: RuleStatement, syntax: RenameSyntax, time: number): void {
    try {
      this.compile(statement, syntax, time);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      this.context.diagnostics.error(syntax.location, error.message);
    }
  }

  private compile(statement: RuleStatement, syntax: RenameSyntax, time: number): void {
    const option = (name: string): string | undefined => syntax.attributes.find((each) => each.name === name && each.value !== '0')?.value;
    const formatOf = (text: string | undefined): NameFormat | undefined => (text === undefined ? undefined : compileFormat(text));
    const { value } = syntax;
    const isFormat = value.includes('%') && !value.startsWith(IGNORE);
    const rule = {
      value,
      format: formatOf(syntax.kind === 'namewarn' ? option('rename') : isFormat ? value : undefined),
      predicates: compilePredicates(syntax.attributes),
      usesFullName: option('fullname') !== undefined,
      sourceFormat: formatOf(option('sourcefmt')),
      isError: option('error') !== undefined,
    };
    const target = targetOf(this.context, statement);
    const isRegex = option('regextarget') !== undefined;
    if (target.name !== '' && !isRegex && !rule.sourceFormat && !option('targetfmt')) {
      const reach = target.scope === ANYWHERE && target.signatures[0] === '' ? 'bare' : 'specific';
      for (const timeline of this.index.timelines(target)) timeline.set(time, { ...rule, reach });
      return;
    }
    const written = syntax.target.literal ?? target.name;
    const text = formatOf(option('targetfmt'))?.(written) ?? written;
    const pattern = isRegex ? compilePattern(text) : undefined;
    const accepts = (name: string): boolean => (pattern ? pattern.test(name) : text === '' || text.split('|').includes(name));
    this.general.push({ ...rule, reach: 'general', time, accepts, signatures: isRegex ? [''] : signaturesOf(syntax.target) });
  }

  hasSignatures(name: string): boolean {
    return this.index.hasSignatures(name) || this.general.some((rule) => rule.signatures[0] !== '');
  }

  find(name: string, query: Query, describe: () => Description): NameRule | undefined {
    const found: NameRule[] = [];
    this.index.findScoped(name, query, found);
    this.index.findUnscoped(name, query, found);
    const holds = ({ predicates }: NameRule): boolean => predicates.length === 0 || predicates.every((test) => test(describe()));
    const [best] = found;
    if (best && holds(best)) return best;
    return this.general.findLast((rule) => {
      if (rule.time > query.time || !holds(rule)) return false;
      // A regular expression that does not match leaves the name to earlier rules.
      const source = sourceName(rule, name, query);
      if (!rule.accepts(source) || (rule.format && rule.format(source) === undefined)) return false;
      return rule.signatures[0] === '' || query.signatures().some((signature) => rule.signatures.includes(signature));
    });
  }
}

/** What the rule's target and format are applied to. */
export function sourceName({ usesFullName, sourceFormat }: NameRule, name: string, query: Query): string {
  const full = usesFullName ? joinNames(query.ruleNames.at(-1) ?? '', name) : name;
  return sourceFormat?.(full) ?? full;
}
