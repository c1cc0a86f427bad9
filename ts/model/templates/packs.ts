import type { Expression, QualifiedName, TypeSyntax } from '../../parse/syntax.js';
import type { Binding, Site } from '../entities.js';
import type { Scope } from '../scope.js';
import type { TemplateArgument } from '../types.js';

export function bindingOf(start: Scope, name: string): Binding | undefined {
  for (let scope: Scope | undefined = start; scope && scope.kind !== 'namespace'; scope = scope.parent) {
    const found = scope.kind === 'parameters' ? scope.slots.get(name)?.type : undefined;
    if (found?.kind === 'binding') return found;
  }
  return undefined;
}

export function bind(scope: Scope, name: string, values: readonly TemplateArgument[], isPack: boolean): void {
  scope.slot(name).type = { kind: 'binding', position: 0, isPack, values };
}

/** One site for each element of the packs that `pattern` names, in which each pack stands for that element alone. */
export function packSites(pattern: TypeSyntax | Expression, site: Site): Site[] {
  const names = 'kind' in pattern ? namesInType(pattern) : pattern.map((token) => token.text);
  const packs = names.flatMap((name) => {
    const binding = bindingOf(site.scope, name);
    return binding?.isPack ? [{ name, values: binding.values }] : [];
  });
  if (!packs[0]) return [site];
  return packs[0].values.map((_, index) => {
    const scope = site.scope.withParameters();
    for (const { name, values } of packs) bind(scope, name, values.slice(index, index + 1), false);
    return { scope, position: site.position };
  });
}

function namesInType(type: TypeSyntax): string[] {
  switch (type.kind) {
    case 'named':
      return namesInName(type.name);
    case 'pointer':
    case 'reference':
    case 'member-pointer':
      return namesInType(type.target);
    case 'array':
      return namesInType(type.element);
    case 'function':
      return [type.result, ...type.parameters.filter((each) => !each.isPack).map((each) => each.type)].flatMap(namesInType);
    default:
      return [];
  }
}

function namesInName({ scope, last }: QualifiedName): string[] {
  return [...scope, last].flatMap(({ name, templateArguments = [] }) => [
    name,
    ...templateArguments.filter((each) => !each.isPackExpansion).flatMap((each) => each.tokens.map((token) => token.text)),
  ]);
}
