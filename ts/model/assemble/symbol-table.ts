import type { ClassDeclaration, ConstantDeclaration, FunctionDeclaration, VariableDeclaration } from '../declarations.js';
import type { Scope } from '../scope.js';
import { canonical, unqualified } from '../type-operations.js';
import { typeKey } from '../type-spelling.js';
import type { Parameter } from '../types.js';
import type { Builder } from './builder.js';

type Named = FunctionDeclaration | VariableDeclaration | ConstantDeclaration | ClassDeclaration;

interface Claim {
  readonly declaration: Named;
  readonly scope: Scope;
}

/** The first holder of a name, and its overloads once there are any. */
interface Holders {
  readonly first: Claim;
  bySignature: Map<string, Claim> | undefined;
}

export function parametersKey(parameters: readonly Parameter[]): string {
  return parameters.map(({ type }) => typeKey(unqualified(canonical(type)))).join(',');
}

/** Typedefs are not reduced: a type may be an alias only in the interface, and SWIG keeps both overloads. */
function signatureOf({ parameters, isConst, isVolatile, refQualifier, name, role }: FunctionDeclaration): string {
  const list = parameters.map(({ type }) => typeKey(unqualified(type))).join(',');
  return `${role === 'constructor' || !name.endsWith('>') ? '' : name}(${list})${isConst ? 'c' : ''}${isVolatile ? 'v' : ''}${refQualifier}`;
}

function isRedeclaration(a: Named, b: Named): boolean {
  if (a.kind === 'function' && b.kind === 'function') return a.name === b.name && !a.extension === !b.extension;
  if (a.kind === 'constant' && b.kind === 'constant') return a.value === b.value;
  return a.kind === 'variable' && b.kind === 'variable' && a.name === b.name && !a.extension === !b.extension;
}

/** The Perl names of the module or of one class. The first declaration to claim a name or an overload keeps it. */
export class SymbolTable {
  private readonly holders = new Map<string, Holders>();

  constructor(private readonly builder: Builder) {}

  has(perlName: string): boolean {
    return this.holders.has(perlName);
  }

  /** Whether the declaration is to be wrapped; if not, and it is no mere redeclaration, that has been reported. */
  claim(declaration: Named, scope: Scope): boolean {
    const earlier = this.rival(declaration, scope);
    if (earlier && !isRedeclaration(earlier.declaration, declaration)) this.report(declaration, scope, earlier);
    else if (earlier && earlier.scope !== scope && !hasCLinkage(declaration) && declaration.kind !== 'constant') this.report(declaration, scope, earlier);
    return !earlier;
  }

  claimIfFree(declaration: Named, scope: Scope): boolean {
    return !this.rival(declaration, scope);
  }

  private rival(declaration: Named, scope: Scope): Claim | undefined {
    const role = declaration.kind === 'function' ? declaration.role : undefined;
    const name = role === 'destructor' ? '~' : role === 'constructor' ? `new ${declaration.perlName}` : declaration.perlName;
    const claim = { declaration, scope };
    const holders = this.holders.get(name);
    if (!holders) {
      this.holders.set(name, { first: claim, bySignature: undefined });
      return undefined;
    }
    const { first } = holders;
    if (declaration.kind !== 'function' || first.declaration.kind !== 'function') return first;
    holders.bySignature ??= new Map([[signatureOf(first.declaration), first]]);
    const signature = signatureOf(declaration);
    const earlier = holders.bySignature.get(signature);
    if (!earlier) holders.bySignature.set(signature, claim);
    return earlier;
  }

  private report({ perlName, location, features, kind }: Named, scope: Scope, earlier: Claim): void {
    const previous = earlier.declaration;
    const notes = [{ location: previous.location, message: `previous definition of '${perlName}'.` }];
    if (scope === earlier.scope || kind !== previous.kind) {
      const filters = features.has('warnfilter') ? features : previous.features;
      this.builder.warn(302, location, `Redefinition of identifier '${perlName}' ignored.`, filters, notes);
    } else {
      const hint = `use %rename or %ignore on one of them, such as ${previous.qualifiedName}`;
      this.builder.context.diagnostics.error(location, `'${perlName}' is multiply defined in the generated target language module.`, { notes, hint });
    }
  }
}

function hasCLinkage(declaration: Named): boolean {
  return (declaration.kind === 'function' || declaration.kind === 'variable') && declaration.linkage === 'c';
}
