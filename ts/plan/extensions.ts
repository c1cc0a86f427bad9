import type { FunctionDeclaration } from '../model/declarations.js';
import { pointerTo } from '../model/type-operations.js';
import { spell } from '../model/type-spelling.js';
import type { Parameter } from '../model/types.js';
import type { PerlPackage, PlanContext } from './context.js';
import { declarationVariables } from './names.js';

/** Writes a member that %extend adds as a C function, and returns its name. */
export function defineExtension(
  declaration: FunctionDeclaration,
  parameters: readonly Parameter[],
  lowLevelName: string,
  owner: PerlPackage,
  context: PlanContext,
): string | undefined {
  const { extension, role, location } = declaration;
  if (extension?.body === undefined) return extension?.cName;
  const symbol = context.uniqueSymbol(extension.cName);
  const { cplusplus } = context.settings;
  const self = declaration.role === 'method' || declaration.role === 'destructor' ? parameters.slice(0, 1) : [];
  const list = [...self, ...(extension.allParameters ?? declaration.parameters)].map(({ name, type, value }, index) => {
    const declarator = type.kind === 'varargs' ? '...' : spell(type, name || `nacre_${index}`);
    const unused = (name === 'self' || name === '') && type.kind !== 'varargs' ? ' NACRE_UNUSED' : '';
    return declarator + unused + (cplusplus && value !== undefined ? ` = ${value}` : '');
  });
  const result = role === 'constructor' && owner.declaration ? pointerTo(owner.declaration.type) : declaration.result;
  const variables = {
    ...declarationVariables(declaration, owner.declaration),
    self: 'self',
    symname: lowLevelName,
    overname: '',
    wrapname: `_wrap_${lowLevelName}`,
  };
  const body = context.expandAtFileScope(extension.body, variables, location);
  context.insert('header', `SWIGINTERN ${spell(result, `${symbol}(${list.join(', ') || 'void'})`)} ${body}`, location);
  return symbol;
}
