import type { ConstantDeclaration, FunctionDeclaration, VariableDeclaration } from '../model/declarations.js';
import { featureValue, type PlanContext } from './context.js';
import type { ExportPlan } from './module-plan.js';

/** A function, variable or constant of the module's own package that %export offers. */
export interface Export {
  readonly perlName: string;
  readonly kind: 'function' | 'variable' | 'constant';
  readonly tags: readonly string[];
}

/** Exporter's name for what is exported unasked. */
const DEFAULT_TAG = 'DEFAULT';

export function noteExport(declaration: FunctionDeclaration | VariableDeclaration | ConstantDeclaration, context: PlanContext): void {
  const tags = featureValue(declaration.features, 'export');
  if (tags === undefined && !context.settings.exportAll) return;
  const named = tags?.split(/[\s,"]+/).filter((tag) => tag !== '' && tag !== '1') ?? [];
  const { perlName, kind } = declaration;
  context.exports.push({ perlName, kind, tags: context.settings.exportAll ? [DEFAULT_TAG, ...named] : named });
}

export function planExports({ exports, subs, variables, constants, settings }: PlanContext): ExportPlan {
  const scalars = new Set(exports.length > 0 ? [...variables, ...constants].map(({ name }) => name) : []);
  const tags = new Map<string, Set<string>>();
  const constantSubs = new Set<string>();
  for (const { perlName, kind, tags: own } of exports) {
    if (!(kind === 'function' ? subs : scalars).has(perlName)) continue;
    const hasScalar = kind === 'variable' || (kind === 'constant' && !settings.constantSubs);
    const names = [...(kind === 'variable' ? [] : [perlName]), ...(hasScalar ? [`$${perlName}`] : [])];
    if (kind === 'constant' && !settings.constantSubs) constantSubs.add(perlName);
    for (const tag of ['all', `${kind}s`, ...own]) {
      const members = tags.get(tag) ?? new Set();
      tags.set(tag, members);
      for (const name of names) members.add(name);
    }
  }
  const byDefault = [...(tags.get(DEFAULT_TAG) ?? [])];
  tags.delete(DEFAULT_TAG);
  return { byDefault, tags: [...tags].map(([name, members]) => ({ name, members: [...members] })), constantSubs: [...constantSubs] };
}
