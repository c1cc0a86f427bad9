import type { ClassDeclaration, ConstantDeclaration, FunctionDeclaration, VariableDeclaration } from '../declarations.js';
import type { Scope } from '../scope.js';
import { canonical, unqualified } from '../type-operations.js';
import { typeKey } from '../type-spelling.js';
import type { Parameter, Type } from '../types.js';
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

/** One for each default-argument form. Typedefs are not reduced: a type may be an alias only in the interface, and SWIG keeps both. */
function signaturesOf({ parameters, requiredCount, isConst, isVolatile, refQualifier, name, role }: FunctionDeclaration): string[] {
  const keys = parameters.map(({ type }) => typeKey(unqualified(type)));
  const instance = role !== 'constructor' && name.endsWith(' >') ? name : '';
  const suffix = `)${isConst ? 'c' : ''}${isVolatile ? 'v' : ''}${refQualifier}`;
  const fewest = parameters.at(-1)?.type.kind === 'varargs' ? keys.length : requiredCount;
  return Array.from({ length: keys.length - fewest + 1 }, (_, index) => `${instance}(${keys.slice(0, fewest + index).join(',')}${suffix}`);
}

function isSameType(a: Type, b: Type): boolean {
  const first = canonical(a);
  const second = canonical(b);
  if (first.kind === 'array' && second.kind === 'array') return isSameType(first.element, second.element);
  return typeKey(unqualified(first)) === typeKey(unqualified(second));
}

function isRedeclaration(a: Named, b: Named): boolean {
  if (a.kind === 'function' && b.kind === 'function') return a.name === b.name && isSameType(a.result, b.result);
  if (a.kind === 'constant' && b.kind === 'constant') return a.value === b.value;
  return a.kind === 'variable' && b.kind === 'variable' && a.name === b.name && isSameType(a.type, b.type);
}

/** Declaring a function and then defining it, or befriending it, is not. */
function isRedundant(a: Named, b: Named): boolean {
  return [a, b].every((each) => each.kind === 'function' && (each.linkage === 'c' || each.linkage === 'external'));
}

/** The Perl names of the module or of one class. The first declaration to claim a name or an overload keeps it. */
export class SymbolTable {
  private readonly holders = new Map<string, Holders>();

  constructor(private readonly builder: Builder) {}

  has(perlName: string): boolean {
    return this.holders.has(perlName);
  }

  /** Whether the declaration is to be wrapped; if not, and it is no mere redeclaration, that has been reported. */
  claim(declaration: Named, scope: Scope, isQuiet = false): boolean {
    const holders = this.holdersOf(declaration, scope);
    if (holders && !isQuiet) this.report(declaration, scope, holders.first);
    return !holders;
  }

  /** What is left to wrap of a function: earlier overloads may have taken some of its default-argument forms. */
  claimFunction(declaration: FunctionDeclaration, scope: Scope, isQuiet = false): FunctionDeclaration[] {
    const holders = this.holdersOf(declaration, scope);
    if (!holders) return [declaration];
    const { first } = holders;
    if (first.declaration.kind !== 'function') {
      if (!isQuiet) this.report(declaration, scope, first);
      return [];
    }
    const taken = (holders.bySignature ??= new Map(signaturesOf(first.declaration).map((signature) => [signature, first])));
    const signatures = signaturesOf(declaration);
    const rivals = signatures.map((signature) => taken.get(signature));
    for (const signature of signatures) if (!taken.has(signature)) taken.set(signature, { declaration, scope });
    const rival = rivals.find((each) => each !== undefined);
    if (!rival) return [declaration];
    if (!isQuiet) this.report(declaration, scope, rival);
    const { requiredCount, parameters } = declaration;
    return rivals.flatMap((each, index) => {
      if (each || (index > 0 && !rivals[index - 1])) return [];
      const end = rivals.findIndex((later, at) => at > index && later !== undefined);
      const kept = end < 0 ? parameters : parameters.slice(0, requiredCount + end - 1);
      return [{ ...declaration, parameters: kept, requiredCount: requiredCount + index }];
    });
  }

  /** Those who hold the declaration's name already; if none does, it now holds it. */
  private holdersOf(declaration: Named, scope: Scope): Holders | undefined {
    const role = declaration.kind === 'function' ? declaration.role : undefined;
    const name = role === 'destructor' ? '~' : role === 'constructor' ? `new ${declaration.perlName}` : declaration.perlName;
    const holders = this.holders.get(name);
    if (!holders) this.holders.set(name, { first: { declaration, scope }, bySignature: undefined });
    return holders;
  }

  private report(declaration: Named, scope: Scope, earlier: Claim): void {
    const { perlName, location, features, kind } = declaration;
    const previous = earlier.declaration;
    const notes = [{ location: previous.location, message: `previous definition of '${perlName}'.` }];
    if (isRedeclaration(previous, declaration) && (scope === earlier.scope || kind === 'constant' || hasCLinkage(declaration))) {
      if (isRedundant(previous, declaration))
        this.builder.warn(322, location, `Redundant redeclaration of identifier '${perlName}' ignored.`, features, notes);
    } else if (scope === earlier.scope || kind !== previous.kind) {
      const filters = features.has('warnfilter') ? features : previous.features;
      // SWIG says nothing when %rename gives two functions one name and signature, so this is shown only with -Wall.
      const isRenamedTwin = kind === 'function' && previous.kind === 'function' && previous.name !== declaration.name;
      this.builder.warn(isRenamedTwin ? 322 : 302, location, `Redefinition of identifier '${perlName}' ignored.`, filters, notes);
    } else {
      const hint = `use %rename or %ignore on one of them, such as ${previous.qualifiedName}`;
      this.builder.context.diagnostics.error(location, `'${perlName}' is multiply defined in the generated target language module.`, {
        notes,
        hint,
      });
    }
  }
}

function hasCLinkage(declaration: Named): boolean {
  return (declaration.kind === 'function' || declaration.kind === 'variable') && declaration.linkage === 'c';
}
