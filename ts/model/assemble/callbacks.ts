import type { ConstantDeclaration, FunctionDeclaration } from '../declarations.js';
import { compileFormat, FormatError } from '../rules/name-format.js';
import { pointerTo, UNQUALIFIED } from '../type-operations.js';
import type { FunctionType, Type } from '../types.js';
import { type Builder, isIdentifier } from './builder.js';

/** The constant that %callback adds for a function: its address. `owner` is a method's class. */
export function callbackConstant(
  builder: Builder,
  declaration: FunctionDeclaration,
  owner: Type | undefined,
): ConstantDeclaration | undefined {
  const feature = declaration.features.get('callback');
  const { role, location, name, qualifiedName, features, result, parameters, isConst, isVolatile, refQualifier, extension } = declaration;
  if (!feature || role === 'constructor' || role === 'destructor' || (extension && role === 'method')) return undefined;
  let perlName = '';
  try {
    perlName = compileFormat(feature.value === '1' ? '%s' : feature.value)(declaration.perlName) ?? '';
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    builder.context.diagnostics.error(feature.location, error.message);
  }
  if (!isIdentifier(perlName)) return undefined;
  const target: FunctionType = { kind: 'function', result, parameters, isConst, isVolatile, refQualifier, isNoexcept: false };
  const isMethod = role === 'method' && owner !== undefined;
  const type: Type = isMethod ? { kind: 'member-pointer', owner, target, ...UNQUALIFIED } : pointerTo(target);
  const value = isMethod ? `&${qualifiedName}` : (extension?.cName ?? qualifiedName);
  return { kind: 'constant', origin: 'callback', location, name, qualifiedName, perlName, features, documentation: '', type, value };
}
