import type { ClassDeclaration, FunctionDeclaration } from '../model/declarations.js';
import { spell } from '../model/type-spelling.js';
import type { Parameter } from '../model/types.js';
import type { PlanContext } from './context.js';

/** What a wrapper's own locals may be called, and so would hide. */
const WRAPPER_LOCAL = /^(?:ax|items|sp|mark|cv|argvi|result|my_perl|arg\d+|te?mp\d*|text\d+|owner\d+|_e)$/;

export function isHiddenByLocals(name: string): boolean {
  return WRAPPER_LOCAL.test(name);
}

export function packageOf(declaration: ClassDeclaration, { model, settings }: Pick<PlanContext, 'model' | 'settings'>): string {
  return settings.compat ? declaration.perlName : `${(declaration.importedFrom ?? model.module).packageName}::${declaration.perlName}`;
}

export function spellParameters(parameters: readonly Parameter[], withNames: boolean): string {
  return parameters.map(({ type, name }) => spell(type, withNames ? name : '')).join(withNames ? ', ' : ',');
}

/** "Shape::move(int,int) const", which is what `$decl` shows. */
export function signatureOf(declaration: FunctionDeclaration, withNames = false): string {
  return `${declaration.qualifiedName}(${spellParameters(declaration.parameters, withNames)})${declaration.isConst ? ' const' : ''}`;
}

export function fullSignatureOf(declaration: FunctionDeclaration, withNames = false): string {
  const signature = signatureOf(declaration, withNames);
  return declaration.role === 'constructor' || declaration.role === 'destructor' ? signature : spell(declaration.result, signature);
}

/** The special variables that %exception and %extend code can use. */
export function declarationVariables(
  declaration: Pick<FunctionDeclaration, 'name' | 'qualifiedName'> | FunctionDeclaration,
  owner: ClassDeclaration | undefined,
): Record<string, string> {
  const isFunction = 'role' in declaration;
  return {
    name: owner && (!isFunction || declaration.role !== 'static') ? declaration.name : declaration.qualifiedName,
    decl: isFunction ? signatureOf(declaration) : declaration.qualifiedName,
    fulldecl: isFunction ? fullSignatureOf(declaration) : declaration.qualifiedName,
    parentclassname: owner?.qualifiedName ?? '',
    parentclasssymname: owner?.perlName ?? '',
  };
}
