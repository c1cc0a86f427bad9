import type { ClassDeclaration, FunctionDeclaration, Item, VariableDeclaration } from '../../model/declarations.js';
import { spell } from '../../model/type-spelling.js';

export interface Wrapped {
  readonly declaration: FunctionDeclaration | VariableDeclaration;
  readonly owner: ClassDeclaration | undefined;
  /** The declarations of the same C++ name, this one among them. */
  readonly overloads: readonly Wrapped[];
}

/** Every function and variable that a module wraps, members too, in source order. */
export function listWrapped(items: readonly Item[]): Wrapped[] {
  const all: Wrapped[] = [];
  const byName = new Map<string, Wrapped[]>();
  const visit = (members: readonly Item[], owner: ClassDeclaration | undefined): void => {
    for (const item of members) {
      if (item.kind === 'class' && item.status === 'wrapped') visit(item.members, item);
      if (item.kind !== 'function' && item.kind !== 'variable') continue;
      const overloads = byName.get(item.qualifiedName) ?? [];
      byName.set(item.qualifiedName, overloads);
      const wrapped = { declaration: item, owner, overloads };
      overloads.push(wrapped);
      all.push(wrapped);
    }
  };
  visit(items, undefined);
  return all;
}

/** Its names in the low-level package. */
export function lowLevelNames({ declaration, owner }: Wrapped): string[] {
  const name = owner ? `${owner.perlName}_${declaration.perlName}` : declaration.perlName;
  if (declaration.kind === 'variable') return [`${name}_get`, `${name}_set`];
  if (declaration.role === 'constructor') return [`new_${declaration.perlName}`];
  return declaration.role === 'destructor' ? [`delete_${owner?.perlName}`] : [name];
}

/** The directive that leaves out this declaration and no other. */
export function ignoreDirective({ declaration, overloads }: Wrapped, isCplusplus: boolean): string {
  // A bare name would also match the members of that name in every class.
  const { qualifiedName } = declaration;
  const name = isCplusplus && !qualifiedName.includes('::') ? `::${qualifiedName}` : qualifiedName;
  if (declaration.kind === 'variable' || overloads.length === 1) return `%ignore ${name};`;
  // With the default arguments written out, the directive covers the shorter calls too.
  const parameters = declaration.parameters.map((p) => (p.value === undefined ? spell(p.type) : `${spell(p.type, p.name)} = ${p.value}`));
  const qualifiers = `${declaration.isConst ? ' const' : ''}${declaration.refQualifier && ` ${declaration.refQualifier}`}`;
  return `%ignore ${name}(${parameters.join(', ')})${qualifiers};`;
}
