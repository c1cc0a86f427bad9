import type { ConstantDeclaration, VariableDeclaration } from '../model/declarations.js';
import { underlying } from '../model/type-operations.js';
import { spell } from '../model/type-spelling.js';
import { cString } from '../typemaps/c-text.js';
import { attributeOf, isFromLibrary, type Typemap } from '../typemaps/typemap.js';
import { isAssignable, variableFeatures } from './accessors.js';
import { featureValue, symbolIn, warningFilter, type PerlPackage, type PlanContext } from './context.js';
import { FunctionScope } from './function-scope.js';
import { declarationVariables } from './names.js';

type Value = VariableDeclaration | ConstantDeclaration;

const SCALAR = 'nacre_scalar';
const STRING_LITERALS = /^\s*(?:(?:u8)?"(?:[^"\\]|\\[^])*"\s*)+$/;

function typemapFor(method: string, value: Value, context: PlanContext): Typemap | undefined {
  const typemap = context.matcher([value], value.location, value.qualifiedName).at(method)?.typemap;
  return typemap && attributeOf(typemap, 'unsupported') === undefined ? typemap : undefined;
}

/** A C function that moves a value between `expression` and a Perl scalar. Returns its name. */
function planAccess(name: string, value: Value, expression: string, typemap: Typemap, owner: PerlPackage, context: PlanContext): string {
  const symname = owner.prefix + value.perlName;
  const symbol = context.uniqueSymbol(name);
  const utf8 = value.features.has('utf8') ? 'NACRE_UTF8' : '0';
  const scope = new FunctionScope(context, value.location, warningFilter(value.features, owner), {
    symname,
    utf8,
    wrapname: symbol,
    overname: '',
  });
  const site = cString(`in variable '${value.qualifiedName}' of type '${spell(value.type)}'`);
  const variables = {
    input: SCALAR,
    result: SCALAR,
    value: expression,
    name: value.qualifiedName,
    site,
    owner: '0',
    shadow: '0',
    disown: '0',
  };
  const variable = expression.includes(',') ? `(${expression})` : expression;
  const action = scope.expand(typemap, { operands: [{ parameter: { name: value.name, type: value.type }, variable }], variables });
  const handler = value.kind === 'variable' ? featureValue(variableFeatures(value), 'except') : undefined;
  const { name: cName, qualifiedName } = value;
  scope.add(
    handler === undefined
      ? action
      : scope.expandUserCode(handler, {
          ...declarationVariables({ name: cName, qualifiedName }, owner.declaration),
          action,
          function: action,
        }),
  );
  context.wrappers.push(scope.finish('variable', symbol));
  return symbol;
}

/** A global or a static member, as a magic scalar. */
export function planVariable(variable: VariableDeclaration, owner: PerlPackage, context: PlanContext): void {
  const { location, type, perlName, documentation } = variable;
  const filter = warningFilter(variable.features, owner);
  const symbol = symbolIn(owner, perlName);
  const place = variable.extension?.cName ?? variable.qualifiedName;
  const reader = typemapFor('varout', variable, context);
  if (!reader) {
    context.diagnostics.warning(463, location, `Unable to read variable of type ${spell(type)}.`, { filter });
    return;
  }
  const writer = isAssignable(variable) ? typemapFor('varin', variable, context) : undefined;
  if (isAssignable(variable) && !writer) {
    context.diagnostics.warning(462, location, `Unable to set variable of type ${spell(type)}.`, {
      filter,
      hint: 'give it a varin typemap, or %immutable',
    });
  }
  const actual = underlying(type);
  const isUnnamedEnum = actual.kind === 'named' && actual.meaning.kind === 'enum' && actual.meaning.declaration?.isNameable === false;
  const assigned = isUnnamedEnum && context.settings.cplusplus ? `nacre::as_integer(${place})` : place;
  const getter = planAccess(`_wrap_${symbol.name}_get`, variable, place, reader, owner, context);
  context.variables.push({
    ...symbol,
    getter,
    setter: writer && planAccess(`_wrap_${symbol.name}_set`, variable, assigned, writer, owner, context),
  });
  owner.values.push({
    perlName: owner.index > 0 ? perlName : symbol.name,
    role: 'variable',
    type: spell(type),
    isWritable: writer !== undefined,
    documentation,
  });
}

export function planConstant(constant: ConstantDeclaration, owner: PerlPackage, context: PlanContext): void {
  const { location, type, perlName, documentation, value, origin } = constant;
  const symbol = symbolIn(owner, perlName);
  const typemap = typemapFor('constcode', constant, context);
  if (!typemap) {
    context.diagnostics.warning(464, location, 'Unsupported constant value.', { filter: warningFilter(constant.features, owner) });
    return;
  }
  if (constant.scopedName && context.settings.constantSubs) {
    const { enumName, ownName } = constant.scopedName;
    owner.perlCode.push(`sub ${owner.name}::${enumName}::${ownName} () { $${context.lowLevelPackage}::${symbol.name} }`);
  }
  const isUtf8 = constant.features.has('utf8');
  const table = isFromLibrary(typemap) && (origin === 'define' || origin === 'enumerator') ? attributeOf(typemap, 'table') : undefined;
  if (table === 'integer' || table === 'number' || (table === 'string' && STRING_LITERALS.test(value))) {
    context.constants.push({ ...symbol, table, value, isUtf8 });
  } else {
    context.constants.push({
      ...symbol,
      table: 'computed',
      value: planAccess(`nacre_constant_${symbol.name}`, constant, value, typemap, owner, context),
      isUtf8,
    });
  }
  owner.values.push({
    perlName: owner.index > 0 ? perlName : symbol.name,
    role: 'constant',
    type: spell(type),
    isWritable: false,
    documentation,
  });
}
