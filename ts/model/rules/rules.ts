import type { SignatureSyntax } from '../../parse/syntax.js';
import type { Context } from '../context.js';
import type { Features } from '../declarations.js';
import type { ClassEntity, InstantiationEntry } from '../entities.js';
import { writtenSignature } from '../resolve/written.js';
import type { Scope } from '../scope.js';
import { type FeatureSet, FeatureRules, type Layer } from './features.js';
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

const AS_WRITTEN = [undefined];
const NO_SIGNATURES = (): readonly string[] => [];

/** Every %rename, %namewarn and %feature, to be asked what holds for a declaration at its place in the file. */
export class Rules {
  readonly features: FeatureRules;
  private readonly renames: NameRules;
  private readonly nameWarnings: NameRules;
  private readonly classLayers = new Map<ClassEntity, Layer>();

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
    const { name, scope, instance, otherName } = subject;
    const request = instance?.request ?? scope.instance?.instance?.request;
    const instantiatedAt = request && Math.max(request.time, outerTime(request), subject.time);
    const fromClass = scope.owner && this.classLayers.get(scope.owner);
    const layers: Layer[] = [];
    if (instantiatedAt !== undefined) {
      const names = [instance?.name ?? otherName, name].filter((each) => each !== undefined);
      this.features.find(names, query(subject, instantiatedAt, [scope, undefined]), fromClass, layers);
    }
    const written = query(subject, subject.time, AS_WRITTEN);
    this.features.find([name], written, fromClass, layers);
    if (subject.inherited) layers.push(...subject.inherited);
    const { features, disabled } = this.features.merge(layers);
    const rule =
      instantiatedAt === undefined ? this.renames.find(name, written, subject.describe) : this.renameOfInstance(subject, instantiatedAt);
    const isIgnored = features.has('ignore') || (rule?.value.startsWith(IGNORE) ?? false);
    const newName = !rule || isIgnored ? '' : rule.format ? rule.format(sourceName(rule, name, written)) : rule.value;
    return { features, disabled, isIgnored, newName: newName === '' ? undefined : newName, rule, layers };
  }

  private renameOfInstance(subject: Subject, time: number): NameRule | undefined {
    const { name, scope, instance, otherName, signature, describe } = subject;
    const first = this.renames.find(name, query(subject, subject.time, AS_WRITTEN), instance ? () => asTemplate(describe()) : describe);
    let second = this.renames.find(instance?.name ?? otherName ?? name, query(subject, time, [scope]), describe);
    if (!instance && !namesIt(second)) second = this.renames.find(name, query(subject, time, AS_WRITTEN), describe) ?? second;
    if (instance && signature && !namesIt(second)) {
      // `%rename(x) f(bool)` means the instance whose parameters those are.
      const bySignature = this.renames.find(name, query(subject, time, [scope]), describe);
      if (bySignature !== this.renames.find(name, query({ ...subject, signature: undefined }, time, AS_WRITTEN), describe))
        second = bySignature;
    }
    if (namesIt(second)) return second;
    if (first?.value === IGNORE) return first;
    // Of a rule for everything, only ignoring outweighs the name that %template gives.
    if (instance) return second?.value === IGNORE ? second : undefined;
    return namesIt(first) ? first : (second ?? first);
  }

  featuresOfUnbuilt({ name, instance, members }: ClassEntity): Features {
    const scope = members.parent ?? members;
    const layers: Layer[] = [];
    const atEnd: Query = { scope, ruleNames: scope.ruleNames, time: this.endTime, signatures: NO_SIGNATURES };
    this.features.find(instance ? [name + instance.key, name] : [name], atEnd, undefined, layers);
    // The last layer holds what is set for everything.
    return this.features.merge(layers.slice(0, -1)).features;
  }

  /** Records the features that a class passes on to its members. */
  passOn(entity: ClassEntity, verdict: Verdict): void {
    const layer = this.features.passedOn(verdict);
    if (layer) this.classLayers.set(entity, layer);
  }

  nameWarning(subject: Subject, perlName: string): NameRule | undefined {
    return this.nameWarnings.find(perlName, query(subject, subject.instance?.request.time ?? subject.time, AS_WRITTEN), subject.describe);
  }
}

/** Whether the user wrote the rule for this declaration by name. */
function namesIt(rule: NameRule | undefined): boolean {
  return rule !== undefined && rule.reach !== 'general' && !rule.isBuiltIn;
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

/** The signature is tried with the template parameters of each of `bindings` replaced. */
function query({ scope, signature }: Subject, time: number, bindings: readonly (Scope | undefined)[]): Query {
  const signatures = signature
    ? (): string[] => bindings.map((each) => writtenSignature(signature.syntax, signature.count, each))
    : NO_SIGNATURES;
  return { scope, ruleNames: scope.ruleNames, time, signatures };
}
