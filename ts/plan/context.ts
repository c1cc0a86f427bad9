import type { ClassDeclaration, Features, Model } from '../model/declarations.js';
import type { FragmentDefinition, TypeRequest } from '../model/directives.js';
import { classOf, pointerTo } from '../model/type-operations.js';
import { spell } from '../model/type-spelling.js';
import type { Parameter, Type } from '../model/types.js';
import type { Diagnostics } from '../source/diagnostics.js';
import type { Location } from '../source/location.js';
import type { Settings } from '../source/settings.js';
import { Descriptors } from '../typemaps/descriptors.js';
import { Expander, type Binding } from '../typemaps/expander.js';
import { TypemapExplainer } from '../typemaps/explain.js';
import { Fragments } from '../typemaps/fragments.js';
import { localType } from '../typemaps/local-type.js';
import { Matcher } from '../typemaps/matcher.js';
import { TypemapStore } from '../typemaps/store.js';
import type { Typemap } from '../typemaps/typemap.js';
import type { Export } from './exports.js';
import { FunctionScope } from './function-scope.js';
import type { ConstantPlan, ModulePlan, NativePlan, SymbolPlan, VariablePlan, WrapperSectionItem } from './module-plan.js';
import type { PublicValue } from './public-interface.js';
import { Stock } from './stock.js';
import type { Sub } from './subs.js';
import { typemapMacros } from './typemap-macros.js';
import { CallbackPlanner } from './upcalls/callbacks.js';
import { DirectorPlanner } from './upcalls/directors.js';

/** The module's own package or a class's, as it is being filled. */
export interface PerlPackage {
  /** 0 for the module's. With -noproxy classes have none of their own, and it is 0 for them too. */
  readonly index: number;
  readonly name: string;
  readonly declaration: ClassDeclaration | undefined;
  /** What its members' low-level names start with. */
  readonly prefix: string;
  readonly subs: Sub[];
  readonly values: PublicValue[];
  readonly perlCode: string[];
}

export function symbolIn(owner: PerlPackage, perlName: string): SymbolPlan {
  return { name: owner.prefix + perlName, packageIndex: owner.index, aliasAt: owner.prefix.length };
}

/** All that planning has gathered so far. Directives are positional, so it is filled in source order. */
export class PlanContext {
  readonly typemaps = new TypemapStore();
  readonly descriptors = new Descriptors();
  readonly fragments: Fragments;
  readonly expander: Expander;
  readonly callbacks = new CallbackPlanner(this);
  readonly directors: DirectorPlanner;
  readonly sections: Record<keyof ModulePlan['sections'], string[]> = { begin: [], runtime: [], header: [], init: [], perl: [] };
  readonly wrappers: WrapperSectionItem[] = [];
  readonly runtimeParts = new Set<string>();
  /** By low-level name. */
  readonly subs = new Map<string, Sub>();
  readonly natives: NativePlan[] = [];
  readonly variables: VariablePlan[] = [];
  readonly constants: ConstantPlan[] = [];
  readonly mainPackage: PerlPackage;
  readonly packages: PerlPackage[];
  readonly classes: ClassDeclaration[] = [];
  readonly typeRequests: TypeRequest[] = [];
  /** How to destroy an object that Perl owns, by descriptor name. */
  readonly destructions = new Map<string, string>();
  /** Whatever the user's code mentions of the form SWIGTYPE_x. */
  readonly mentionedDescriptors = new Set<string>();
  /** The descriptors that %destructor has given a way to end. */
  readonly handleTypes = new Set<string>();
  readonly exports: Export[] = [];
  readonly fileScopeNames = new Set<string>();
  version: string | undefined;
  private readonly stocks = new Map<Typemap, Stock>();
  private readonly symbolCounts = new Map<string, number>();
  private readonly explainer: TypemapExplainer | undefined;

  constructor(
    readonly model: Model,
    readonly settings: Settings,
    readonly diagnostics: Diagnostics,
  ) {
    this.fragments = new Fragments(
      { insert: (fragment) => this.insertFragment(fragment), requireRuntime: (part) => void this.runtimeParts.add(part) },
      diagnostics,
    );
    const { typemaps: store, fragments, descriptors } = this;
    this.expander = new Expander({
      macros: typemapMacros(this),
      store,
      fragments,
      descriptors,
      diagnostics,
      readParameters: model.readParameters,
    });
    this.explainer = settings.explainTypemaps && new TypemapExplainer(store, settings.explainTypemaps);
    this.mainPackage = { index: 0, name: model.module.packageName, declaration: undefined, prefix: '', subs: [], values: [], perlCode: [] };
    this.packages = [this.mainPackage];
    this.directors = new DirectorPlanner(this);
    this.version = model.options.get('version');
  }

  get lowLevelPackage(): string {
    return this.settings.proxies ? `${this.model.module.packageName}c` : this.model.module.packageName;
  }

  insert(section: string, code: string, location: Location): void {
    this.noteUserCode(code);
    if (section === 'wrapper') this.wrappers.push({ kind: 'user-code', code });
    else if (section === 'version') this.version = code.trim();
    else if (section === 'director' || section === 'director_h') this.sections.header.push(code);
    else if (Object.hasOwn(this.sections, section)) this.sections[section as keyof PlanContext['sections']].push(code);
    else
      this.diagnostics.error(location, `Unknown target '${section}' for %insert.`, {
        hint: 'use begin, runtime, header, wrapper, init or perl',
      });
  }

  private insertFragment({ section, code, location }: FragmentDefinition): void {
    const hasMacro = /\$(?:descriptor|typemap)\s*\(/.test(code);
    this.insert(section, hasMacro ? this.expandAtFileScope(code, {}, location) : code, location);
  }

  /** For the user's code outside wrappers, which can have special variables but no typemap locals. */
  expandAtFileScope(code: string, variables: Binding['variables'], location: Location): string {
    return this.expander.expandText(code, { operands: [], variables }, new FunctionScope(this, location, undefined, {}));
  }

  noteUserCode(code: string): void {
    if (!code.includes('SWIG')) return;
    if (/\bSWIG_(?:As|From|pchar_descriptor|strnlen)/.test(code)) this.runtimeParts.add('conversions');
    for (const [, name = ''] of code.matchAll(/\bSWIGTYPE(_\w+)/g)) this.mentionedDescriptors.add(name);
  }

  /** A class frees its objects through its destructor; this is for copies of a type that is no wrapped class. */
  destroyCopiesOf(type: Type): void {
    if (!this.settings.proxies || classOf(type)?.status === 'wrapped') return;
    const pointer = pointerTo(localType(type));
    this.destructions.set(
      this.descriptors.of(pointer).name,
      this.settings.cplusplus ? `delete (${spell(pointer)})address;` : 'free(address);',
    );
  }

  matcher(parameters: readonly Parameter[], location: Location, qualifiedName = ''): Matcher {
    return new Matcher(this.typemaps, parameters, this.explainer?.at(location), qualifiedName);
  }

  stockFor(typemap: Typemap): Stock {
    let stock = this.stocks.get(typemap);
    if (!stock) this.stocks.set(typemap, (stock = new Stock()));
    return stock;
  }

  /** The name itself the first time, and then with the suffixes that SWIG gives to overloads. */
  uniqueSymbol(name: string): string {
    const count = this.symbolCounts.get(name) ?? 0;
    this.symbolCounts.set(name, count + 1);
    return count === 0 ? name : `${name}__SWIG_${count}`;
  }
}

export function featureValue(features: Features, name: string): string | undefined {
  return features.get(name)?.value;
}

/** The numbers of every warning that planning gives about a declaration. */
export const EVERY_WARNING = '451,454,455,460,461,462,463,464,467,468,470,472,473,474,475,476,505,509';

/** What nobody asked to have wrapped draws no warning. */
export function warningFilter(features: Features, owner: PerlPackage, isUnrequested = false): string | undefined {
  if (isUnrequested || owner.declaration?.isUnrequested) return EVERY_WARNING;
  const own = featureValue(features, 'warnfilter');
  const inherited = owner.declaration && featureValue(owner.declaration.features, 'warnfilter');
  return own !== undefined && inherited !== undefined ? `${inherited},${own}` : (own ?? inherited);
}
