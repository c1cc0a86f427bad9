import type { SignatureSyntax } from '../../parse/syntax.js';
import type { Context } from '../context.js';
import type { InstantiationEntry } from '../entities.js';
import { writtenSignature } from '../resolve/written.js';
import type { Scope } from '../scope.js';
import { type FeatureSet, FeatureRules, type Layer, WARNING_FILTER } from './features.js';
import { addKeywordWarnings, addOperatorNames } from './perl-names.js';
import type { Description } from './predicates.js';
import { IGNORE, type NameRule, NameRules, sourceName } from './renames.js';
import type { Query } from './target-index.js';

/** A declaration, or one default-argument form of it, to be matched against the rules. */
export interface Subject {
  readonly name: string;
  readonly scope: Scope;
  /** When it was written. */
  readonly time: number;
  readonly describe: () => Description;
  readonly signature?: { readonly syntax: SignatureSyntax; readonly count: number } | undefined;
  /** If it is an instance of a template: the %template, and the name with its arguments. */
  readonly instance?: { readonly request: InstantiationEntry; readonly name: string } | undefined;
  /** A conversion operator's name with template parameters replaced. */
  readonly otherName?: string | undefined;
  /** Features that it has unless a rule says otherwise. */
  readonly inherited?: readonly Layer[] | undefined;
}

export interface Verdict extends FeatureSet {
  readonly isIgnored: boolean;
  /** Undefined unless a rule gives it a name. */
  readonly newName: string | undefined;
  readonly rule: NameRule | undefined;
  readonly layers: readonly Layer[];
}

const NO_SIGNATURES = (): readonly string[] => [];

/** Every %rename, %namewarn and %feature, to be asked what holds for a declaration at its place in the file. */
export class Rules {
  readonly features: FeatureRules;
  private readonly renames: NameRules;
  private readonly nameWarnings: NameRules;

  constructor(private readonly context: Context) {
    this.features = new FeatureRules(context);
    this.renames = new NameRules(context);
    this.nameWarnings = new NameRules(context);
    if (context.settings.cplusplus) addOperatorNames(this.renames);
    addKeywordWarnings(this.nameWarnings);
    context.rules.forEach((rule, index) => {
      const { syntax } = rule;
      if (syntax.kind === 'feature') this.features.add(rule, syntax, index + 1);
      else (syntax.kind === 'rename' ? this.renames : this.nameWarnings).add(rule, syntax, index + 1);
    });
  }

  get endTime(): number {
    return this.context.rules.length;
  }

  /** Whether any rule tells this name's default-argument forms apart. */
  hasSignatures(name: string): boolean {
    return this.renames.hasSignatures(name) || this.features.hasSignatures(name);
  }

  /** What belongs to a template is judged twice, as in SWIG: where it is written, and again at the %template, which prevails. */
  judge(subject: Subject): Verdict {
    const { name, scope, instance, otherName, describe } = subject;
    const layers: Layer[] = [];
    const request = instance?.request ?? scope.instance?.instance?.request;
    const written = query(subject, subject.time, false);
    let rule: NameRule | undefined;
    if (request && request.time >= subject.time) {
      const instantiated = query(subject, Math.max(request.time, outerTime(request)), true);
      const names = otherName === undefined ? [name] : [name, otherName];
      this.features.find(instance ? [instance.name, name] : names, instantiated, layers);
      rule = this.renames.find(instance ? [instance.name] : names, instantiated, describe);
    }
    this.features.find([name], written, layers);
    const first = this.renames.find([name], written, instance ? () => asTemplate(describe()) : describe);
    if (!rule || first?.value === IGNORE) rule = instance && first?.value !== IGNORE ? undefined : preferred(first, rule);
    if (instance && rule?.reach === 'general' && rule.value !== IGNORE) rule = undefined;
    if (subject.inherited) layers.push(...subject.inherited);
    const filter = scope.owner?.declaration.features.get(WARNING_FILTER);
    if (filter) layers.push(this.features.filterLayer(filter));
    const { features, disabled } = this.features.merge(layers);
    const isIgnored = features.has('ignore') || (rule?.value.startsWith(IGNORE) ?? false);
    const newName = !rule || isIgnored ? '' : (rule.format?.(sourceName(rule, name, written)) ?? rule.value);
    return { features, disabled, isIgnored, newName: newName === '' ? undefined : newName, rule, layers };
  }

  nameWarning(subject: Subject, perlName: string): NameRule | undefined {
    return this.nameWarnings.find([perlName], query(subject, subject.instance?.request.time ?? subject.time, false), subject.describe);
  }
}

/** An %ignore where a template is written gives way only to a later rule that names the declaration. */
function preferred(first: NameRule | undefined, second: NameRule | undefined): NameRule | undefined {
  return second && second.reach !== 'general' && second !== first && !second.isBuiltIn ? second : first;
}

/** A %template inside a template takes effect when that one is instantiated. */
function outerTime(request: InstantiationEntry): number {
  const outer = request.scope.instance?.instance?.request;
  return outer && outer !== request ? outer.time : 0;
}

function asTemplate(instance: Description): Description {
  const attribute = (name: string): string | undefined =>
    name === 'nodeType' ? 'template' : instance.attribute(name === 'templatetype' ? 'nodeType' : name);
  return { attribute, parent: () => instance.parent() };
}

function query({ scope, signature }: Subject, time: number, isSubstituted: boolean): Query {
  if (!signature) return { scope, ruleNames: scope.ruleNames, time, signatures: NO_SIGNATURES };
  const { syntax, count } = signature;
  const signatures = (): string[] => [...(isSubstituted || scope.instance ? [writtenSignature(syntax, count, scope)] : []), writtenSignature(syntax, count)];
  return { scope, ruleNames: scope.ruleNames, time, signatures };
}
