import { isVoid, underlying } from '../model/type-operations.js';
import { spell } from '../model/type-spelling.js';
import { localType } from '../typemaps/local-type.js';
import type { Matcher } from '../typemaps/matcher.js';
import { attributeOf, inputCount, isFromLibrary, type Match } from '../typemaps/typemap.js';
import { planAction } from './action.js';
import { Arguments, groupInputs, isGiven, type InputGroup } from './arguments.js';
import type { Callable } from './callable.js';
import type { PlanContext } from './context.js';
import { planConversions } from './conversions.js';
import { callForm } from './documentation.js';
import { FunctionScope } from './function-scope.js';
import { lifetimeSteps } from './lifetimes.js';
import type { BodyPlan } from './module-plan.js';
import type { CallForm } from './public-interface.js';
import { applicableMatches, planRelease } from './release.js';
import { NEXT_RESULT, Result, withRoom } from './result.js';
import { declareSwigScratch } from './swig-locals.js';
import { callbackSteps } from './upcalls/callback-annotations.js';

export interface Wrapper {
  readonly callable: Callable;
  readonly body: BodyPlan;
  readonly groups: readonly InputGroup[];
  /** The typecheck typemaps that were in force, by group; they are expanded only if it turns out to be overloaded. */
  readonly typechecks: readonly (Match | undefined)[];
  readonly fewest: number;
  readonly most: number;
  readonly isPlain: boolean;
  readonly writesArguments: boolean;
  readonly form: CallForm | undefined;
}

/** One wrapper serves all the forms of a function with default arguments, unless the user's typemaps could tell. */
export function planWrappers(callable: Callable, context: PlanContext): Wrapper[] {
  const matcher = context.matcher(callable.parameters, callable.location);
  const { parameters, requiredCount } = callable;
  const firstDefault = parameters.findIndex((parameter, index) => index >= requiredCount && parameter.value !== undefined);
  if (callable.assignsDefaults || firstDefault < 0 || hasSimpleDefaults(matcher, firstDefault))
    return planWrapper(callable, matcher, context) ?? [];
  const counts = parameters
    .map((_, index) => index + 1)
    .filter((count) => count > firstDefault && parameters[count]?.type.kind !== 'varargs');
  return [...counts.toReversed(), firstDefault].flatMap((count) => {
    const form = { ...callable, parameters: parameters.slice(0, count), requiredCount: count };
    return planWrapper(form, context.matcher(form.parameters, form.location), context) ?? [];
  });
}

function hasSimpleDefaults(matcher: Matcher, firstDefault: number): boolean {
  const reaching = (method: string): Match[] => matcher.all(method).filter(({ start, count }) => start + count > firstDefault);
  const isSimple = ({ typemap, count }: Match): boolean => count === 1 && isFromLibrary(typemap) && inputCount(typemap) === 1;
  return (
    reaching('in').every(isSimple) && ['argout', 'check', 'freearg', 'default', 'arginit'].every((method) => reaching(method).length === 0)
  );
}

function planWrapper(callable: Callable, matcher: Matcher, context: PlanContext): [Wrapper] | undefined {
  const { parameters, location, filter, lowLevelName } = callable;
  const inputs = matcher.all('in');
  const resultMatcher = context.matcher([{ name: callable.name, type: callable.result }], location, callable.qualifiedName);
  const output = resultMatcher.at('out');
  if (!output || !coversAll(inputs, callable, context)) {
    if (!output)
      context.diagnostics.warning(461, location, `Unable to use return type ${spell(callable.result)} in function ${callable.name}.`, {
        filter,
      });
    return undefined;
  }
  const defaults = matcher.all('default');
  const hasDefault = (start: number): boolean =>
    (start >= callable.requiredCount && parameters[start]?.value !== undefined) ||
    parameters[start]?.type.kind === 'varargs' ||
    defaults.some((match) => match.start === start);
  const groups = groupInputs(inputs, hasDefault);
  const symbol = context.uniqueSymbol(`_wrap_${lowLevelName}`);
  const scope = new FunctionScope(context, location, filter, wrapperVariables(callable, symbol));
  const converted = new Arguments(callable, groups, scope);
  const argouts = applicableMatches(matcher, 'argout', converted);
  const result = new Result(callable, resultMatcher, output.typemap, scope, argouts.length === 0 && runsOnlyLibraryCode(callable, context));

  const callbacks = callbackSteps(callable, scope);
  const releases = planConversions(callable, matcher, converted, callbacks, scope);
  const conversions = releases.length > 0 ? [...scope.steps] : [];
  for (const step of callbacks.beforeCall) scope.add(step);
  planAction(callable, converted, result, scope);
  for (const step of callbacks.afterCall) scope.add(step);
  // An argout typemap may croak, so a new result is freed first unless later code can see it.
  const freesEarly =
    argouts.length > 0 && ![...argouts, ...matcher.all('freearg')].some(({ typemap }) => /(?<!\$)\bresult\b/.test(typemap.definition.code));
  scope.add(result.conversion());
  for (const step of [...(callable.afterResult ?? []), ...lifetimeSteps(callable, converted, result, scope)]) scope.add(step);
  if (freesEarly) scope.add(result.expand('newfree'));
  addOutputs(argouts, converted, scope);
  if (releases.length > 0) scope.add('nacre_release.stage = 0;');
  for (const { match, code } of releases.toSorted((one, other) => one.match.start - other.match.start)) {
    scope.add(ifGiven(converted.groupOf(match.start), code, callable));
  }
  if (!freesEarly) scope.add(result.expand('newfree'));
  scope.add(result.expand('ret'));

  if (!scope.isBare) {
    declareSwigScratch(releases, parameters.length, scope);
    describePointers(callable, context);
  }

  const taken = groups.reduce((sum, group) => sum + group.inputs, 0);
  return [
    {
      callable,
      body: scope.finish(
        'wrapper',
        symbol,
        planRelease(
          releases.map(({ match, afterFailure }) => ({ match, code: afterFailure })),
          conversions,
          scope,
        ),
      ),
      groups,
      typechecks: groups.map((group) => (group.inputs > 0 ? matcher.at('typecheck', group.start) : undefined)),
      fewest: groups.find((group) => group.isOptional)?.position ?? taken,
      most: parameters.at(-1)?.type.kind === 'varargs' ? Infinity : taken,
      isPlain: scope.isPlain,
      writesArguments: scope.writesArguments,
      form: context.settings.pod ? callForm(callable, groups, argouts) : undefined,
    },
  ];
}

function runsOnlyLibraryCode({ features, declaration }: Callable, { typemaps }: PlanContext): boolean {
  return features.size === 0 && !declaration?.inheritedContracts && !typemaps.hasMethod('ret') && !typemaps.hasMethod('freearg');
}

/** Hand-written code asks SWIG_TypeQuery for these, even where the user's typemaps name no descriptor. */
function describePointers({ parameters, result }: Callable, context: PlanContext): void {
  for (const type of [result, ...parameters.map((parameter) => parameter.type)]) {
    if (underlying(localType(type)).kind === 'pointer' && type.kind !== 'varargs') context.descriptors.of(type);
  }
}

function coversAll(inputs: readonly Match[], { parameters, location, filter }: Callable, context: PlanContext): boolean {
  const isCovered = (index: number): boolean =>
    inputs.some(
      ({ start, count, typemap }) => index >= start && index < start + count && attributeOf(typemap, 'unsupported') === undefined,
    );
  const missing = parameters.find((_, index) => !isCovered(index));
  if (missing) context.diagnostics.warning(460, location, `Unable to use type ${spell(missing.type)} as a function argument.`, { filter });
  return !missing;
}

function wrapperVariables({ lowLevelName, features, result }: Callable, symbol: string): Record<string, string> {
  return {
    symname: lowLevelName,
    wrapname: symbol,
    overname: symbol.slice(`_wrap_${lowLevelName}`.length),
    isvoid: isVoid(result) ? '1' : '0',
    utf8: features.has('utf8') ? 'NACRE_UTF8' : '0',
    shadow: '0',
    cleanup: '',
  };
}

/** An argument that the wrapper itself defaults is always there. */
function ifGiven(group: InputGroup | undefined, code: string, callable: Callable): string {
  return group?.isOptional && callable.parameters[group.start]?.type.kind !== 'varargs' && code.trim() !== ''
    ? `if (${isGiven(group)}) {\n${code}\n}`
    : code;
}

function addOutputs(argouts: readonly Match[], converted: Arguments, scope: FunctionScope): void {
  for (const match of argouts) {
    const { operands, variables } = converted.binding(match, true);
    scope.add(withRoom(match.typemap, scope.expand(match.typemap, { operands, variables: { ...variables, result: NEXT_RESULT } })));
  }
}
