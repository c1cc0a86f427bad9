import type { CodeBlock, FeatureSyntax } from '../../parse/syntax.js';
import type { Context, RuleStatement } from '../context.js';
import type { Feature, Features } from '../declarations.js';
import { ANYWHERE, type Query, TargetIndex, targetOf } from './target-index.js';

/** The features of one target at one time. Those set to "0" are present, since they hide less specific ones. */
export interface Layer {
  readonly id: number;
  readonly features: Features;
}

export interface FeatureSet {
  readonly features: Features;
  /** Those that were set to "0". */
  readonly disabled: ReadonlySet<string>;
}

export const WARNING_FILTER = 'warnfilter';

const PASSED_ON = [WARNING_FILTER, 'utf8'];

export function codeText({ form, text }: CodeBlock): string {
  return form === 'braces' ? `{${text}}` : text;
}

export function flag(value: string): Feature {
  return { value, attributes: new Map(), location: undefined };
}

export class FeatureRules {
  private readonly index: TargetIndex<Layer>;
  private readonly merged = new Map<string, FeatureSet>();
  private readonly passedLayers = new Map<Features, Layer | undefined>();
  private readonly names = new Set<string>();
  private layerCount = 0;

  constructor(private readonly context: Context) {
    this.index = new TargetIndex(context, (layers) => this.layer(flatten(layers)));
    const features = new Map([...context.settings.features].map(([name, value]) => [name, flag(value)]));
    for (const timeline of this.index.timelines({ name: '', scope: ANYWHERE, signatures: [''] })) timeline.set(0, this.layer(features));
  }

  add(rule: RuleStatement, syntax: FeatureSyntax, time: number): void {
    const name = syntax.name.startsWith('feature:') ? syntax.name.slice('feature:'.length) : syntax.name;
    const attributes = new Map(syntax.attributes.map((attribute) => [attribute.name, attribute.value]));
    const isBare = attributes.get('noblock') === '1';
    const target = targetOf(this.context, rule);
    const value = isBare ? syntax.value.text : codeText(syntax.value);
    const parameterNames = syntax.target?.signature?.parameters.map((parameter) => parameter.name);
    const feature: Feature = { value, attributes, location: syntax.location, isInTemplate: target.scope !== ANYWHERE, parameterNames };
    this.names.add(name);
    for (const timeline of this.index.timelines(target)) {
      const features = new Map(timeline.latest?.features);
      if (feature.value === '') features.delete(name);
      else features.set(name, combined(name, features.get(name), feature));
      timeline.set(time, this.layer(features));
    }
  }

  isUsed(name: string): boolean {
    return this.names.has(name);
  }

  hasSignatures(name: string): boolean {
    return this.index.hasSignatures(name);
  }

  /** Adds to `found`, best first, the layers for a declaration that goes by any of `names`. */
  find(names: readonly string[], query: Query, fromClass: Layer | undefined, found: Layer[]): void {
    for (const name of names) this.index.findScoped(name, query, found);
    if (query.ruleNames.length > 0) this.index.findScoped('', query, found);
    for (const name of names) this.index.findUnscoped(name, query, found);
    if (fromClass) found.push(fromClass);
    this.index.findUnscoped('', query, found);
  }

  /** What of a class's or an enum's features also holds for its members. */
  passedOn({ features, disabled }: FeatureSet): Layer | undefined {
    if (!this.passedLayers.has(features)) {
      const passed = PASSED_ON.flatMap((name) => {
        const feature = disabled.has(name) ? flag('0') : features.get(name);
        return feature ? [[name, feature] as const] : [];
      });
      this.passedLayers.set(features, passed.length > 0 ? this.layer(new Map(passed)) : undefined);
    }
    return this.passedLayers.get(features);
  }

  merge(layers: readonly Layer[]): FeatureSet {
    let key = '';
    for (const { id, features } of layers) if (features.size > 0) key += `${id} `;
    let set = this.merged.get(key);
    if (!set) this.merged.set(key, (set = mergeLayers(layers)));
    return set;
  }

  private layer(features: Features): Layer {
    return { id: this.layerCount++, features };
  }
}

/** Warning filters add up; any other feature replaces the one before. */
function combined(name: string, earlier: Feature | undefined, later: Feature): Feature {
  if (name !== WARNING_FILTER || !earlier) return later;
  const numbers = later.value.split(',');
  return { ...later, value: [...earlier.value.split(',').filter((number) => !numbers.includes(number)), ...numbers].join(',') };
}

function flatten(layers: readonly Layer[]): Map<string, Feature> {
  const features = new Map<string, Feature>();
  for (const layer of [...new Set(layers)].reverse()) {
    for (const [name, feature] of layer.features) features.set(name, combined(name, features.get(name), feature));
  }
  return features;
}

function mergeLayers(layers: readonly Layer[]): FeatureSet {
  const features = flatten(layers);
  const disabled = new Set([...features].filter(([, { value }]) => value === '0').map(([name]) => name));
  for (const name of disabled) features.delete(name);
  return { features, disabled };
}
