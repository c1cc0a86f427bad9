import type { ClassDeclaration, FunctionDeclaration } from '../model/declarations.js';
import { CONST, UNQUALIFIED, builtin, classOf, pointerTo, qualified, underlying } from '../model/type-operations.js';
import type { Type } from '../model/types.js';
import { NOT_NULL, type Callable } from './callable.js';
import { warningFilter, type PerlPackage, type PlanContext } from './context.js';
import { argumentList, callableOf, calleeOf, selfParameter } from './functions.js';
import type { OperatorPlan } from './module-plan.js';
import { addCallable } from './subs.js';

type Ways = Omit<OperatorPlan, 'packageIndex'>;

function arithmetic(operator: string, name: string, commutes = false): Ways {
  return { operator, kind: 'binary', direct: `__${name}__`, mirrored: `__r${name}__`, ...(commutes && { commuted: `__${name}__` }) };
}

/** `a < b` is also `b > a`, `!(a >= b)` and `!(b <= a)`. */
function comparison(operator: string, [name, commuted, negated, negatedMirrored]: readonly [string, string, string, string]): Ways {
  return {
    ...arithmetic(operator, name),
    commuted: `__${commuted}__`,
    negated: `__${negated}__`,
    negatedMirrored: `__${negatedMirrored}__`,
  };
}

const OPERATORS: readonly Ways[] = [
  arithmetic('+', 'add', true),
  arithmetic('-', 'sub'),
  arithmetic('*', 'mul', true),
  arithmetic('/', 'div'),
  arithmetic('%', 'mod'),
  arithmetic('&', 'and', true),
  arithmetic('|', 'or', true),
  arithmetic('^', 'xor', true),
  arithmetic('<<', 'lshift'),
  arithmetic('>>', 'rshift'),
  comparison('==', ['eq', 'eq', 'ne', 'ne']),
  comparison('!=', ['ne', 'ne', 'eq', 'eq']),
  comparison('<', ['lt', 'gt', 'ge', 'le']),
  comparison('>', ['gt', 'lt', 'le', 'ge']),
  comparison('<=', ['le', 'ge', 'gt', 'lt']),
  comparison('>=', ['ge', 'le', 'lt', 'gt']),
  ...Object.entries({ '++': 'plusplus', '--': 'minmin', neg: 'neg', '!': 'not', '~': 'invert', '""': 'str' }).map(
    ([operator, name]): Ways => ({ operator, kind: 'unary', direct: `__${name}__` }),
  ),
];

/** Perl makes `+=` from `+`, as it does with SWIG. These serve a class that has only the assigning form. */
const ASSIGNING: readonly (readonly [string, string])[] = [
  ['+', 'add'],
  ['-', 'sub'],
];

export function operatorsOf(owner: PerlPackage): OperatorPlan[] {
  const methods = new Set(owner.subs.filter(({ role }) => role === 'aliased').map(({ name, aliasAt }) => name.slice(aliasAt)));
  const has = (name: string | undefined): boolean => name !== undefined && methods.has(name);
  const ways = OPERATORS.filter((each) => [each.direct, each.mirrored, each.commuted, each.negated, each.negatedMirrored].some(has));
  for (const [operator, name] of ASSIGNING) {
    if (has(`__i${name}__`) && !has(`__${name}__`)) ways.push({ operator: `${operator}=`, kind: 'assigning', direct: `__i${name}__` });
  }
  if (owner.declaration && !has('__str__') && has('what') && isStandardException(owner.declaration)) {
    ways.push({ operator: '""', kind: 'unary', direct: 'what' }, { operator: 'bool', kind: 'unary' }, { operator: '0+', kind: 'unary' });
  }
  return ways.map((each) => ({ ...each, packageIndex: owner.index }));
}

const STANDARD_EXCEPTION = /^std::(?:exception|\w+_error|invalid_argument|out_of_range|bad_\w+)$/;

function isStandardException({ bases }: ClassDeclaration): boolean {
  return (
    bases.length === 1 &&
    bases.every(({ type, access }) => {
      const base = underlying(type);
      if (access !== 'public' || base.kind !== 'named') return false;
      return STANDARD_EXCEPTION.test(base.name) || (base.meaning.kind === 'class' && isStandardException(base.meaning.declaration));
    })
  );
}

/** An exception that arrives as an object must still be able to say what went wrong. */
export function addExceptionMessage(owner: PerlPackage, declaration: ClassDeclaration, context: PlanContext): void {
  const lowLevelName = `${owner.prefix}what`;
  if (!isStandardException(declaration) || context.subs.has(lowLevelName)) return;
  const { location, qualifiedName } = declaration;
  const features = new Map();
  addCallable(
    {
      kind: 'method',
      owner,
      lowLevelName,
      name: 'what',
      qualifiedName: `${qualifiedName}::what`,
      location,
      features,
      filter: warningFilter(features, owner, true),
      documentation: 'The message.',
      declaration: undefined,
      parameters: [selfParameter(declaration)],
      requiredCount: 1,
      assignsDefaults: false,
      result: pointerTo(qualified(builtin('char'), CONST)),
      returnsMember: false,
      pointerFlags: [NOT_NULL],
      action: ([self]) => ({ expression: `static_cast<const std::exception *>(${self?.variable})->what()` }),
    },
    context,
  );
}

/** A free operator becomes a method of its left operand's class, or else, reflected, of its right operand's. */
export function addFreeOperators(context: PlanContext): void {
  const packages = new Map(context.packages.map((owner) => [owner.declaration, owner]));
  const ownerOf = (type: Type | undefined): PerlPackage | undefined => {
    const actual = type && underlying(type);
    const declaration = actual && classOf(actual.kind === 'reference' ? actual.target : actual);
    return declaration && packages.get(declaration);
  };
  for (const declaration of context.model.freeOperators) {
    const [left, right] = declaration.parameters.map(({ type }) => ownerOf(type));
    const owner = left ?? (/shift/.test(declaration.perlName) ? undefined : right);
    if (owner && OPERATORS.some(({ direct }) => direct === declaration.perlName))
      addCallable(freeOperator(declaration, owner, !left, context), context);
  }
}

function freeOperator(declaration: FunctionDeclaration, owner: PerlPackage, isReflected: boolean, context: PlanContext): Callable {
  const perlName = isReflected ? declaration.perlName.replace('__', '__r') : declaration.perlName;
  const callee = calleeOf(declaration, context);
  const inOrder = <Each>(operands: readonly Each[]): readonly Each[] => (isReflected ? operands.toReversed() : operands);
  return {
    ...callableOf({ ...declaration, ...UNQUALIFIED, perlName }, owner, context),
    kind: 'method',
    filter: warningFilter(declaration.features, owner, true),
    parameters: inOrder(declaration.parameters),
    action: (passed) => ({ expression: `${callee}(${argumentList(inOrder(passed))})` }),
  };
}
