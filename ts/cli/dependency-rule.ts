import type { Dependency } from '../preprocess/files.js';
import type { DependencyRule } from './options.js';

/** The make rule of the -M family. */
export function dependencyRuleText(rule: DependencyRule, wrapper: string, dependencies: readonly Dependency[]): string {
  const targets = (rule.targets?.length ? rule.targets : [wrapper]).map(escapeForMake);
  const paths = dependencies.filter(({ isLibrary }) => !(isLibrary && rule.omitLibrary)).map(({ path }) => escapeForMake(path));
  const phony = rule.phonyTargets ? paths.map((path) => `\n${path}:\n`) : [];
  return `${[`${targets.join(' ')}:`, ...paths].join(' \\\n  ')}\n${phony.join('')}`;
}

/** A target such as $(WRAPPER) is meant for make to expand. */
function escapeForMake(path: string): string {
  return path.replace(/[ \t#]/g, '\\$&').replace(/\$(?![({])/g, '$$$$');
}
