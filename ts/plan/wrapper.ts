import { isVoid } from '../model/type-operations.js';
import { spell } from '../model/type-spelling.js';
import type { Matcher } from '../typemaps/matcher.js';
import { attributeOf, inputCount, isFromLibrary, type Match } from '../typemaps/typemap.js';
import { groupInputs, type InputGroup } from './arguments.js';
import type { Callable } from './callable.js';
import type { PlanContext } from './context.js';
import { callForm } from './documentation.js';
import { FunctionScope } from './function-scope.js';
import type { BodyPlan } from './module-plan.js';
import type { CallForm } from './public-interface.js';
import { planSteps } from './steps.js';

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
  const { name, qualifiedName, parameters, result, location, filter } = callable;
  const inputs = matcher.all('in');
  const resultMatcher = context.matcher([{ name, type: result }], location, qualifiedName);
  const output = resultMatcher.at('out')?.typemap;
  if (!output) context.diagnostics.warning(461, location, `Unable to use return type ${spell(result)} in function ${name}.`, { filter });
  if (!output || !coversAll(inputs, callable, context)) return undefined;

  const defaults = matcher.all('default');
  const groups = groupInputs(
    inputs,
    matcher.spellings,
    (start) => mayBeOmitted(callable, start) || defaults.some((match) => match.start === start),
  );
  const symbol = context.uniqueSymbol(`_wrap_${callable.lowLevelName}`);
  const scope = new FunctionScope(context, location, filter, wrapperVariables(callable, symbol));
  const { release, argouts } = planSteps(callable, { groups, matcher, resultMatcher, output }, scope);
  const taken = groups.reduce((sum, group) => sum + group.inputs, 0);
  const wrapper: Wrapper = {
    callable,
    body: scope.finish('wrapper', symbol, release),
    groups,
    typechecks: groups.map((group) => (group.inputs > 0 ? matcher.at('typecheck', group.start) : undefined)),
    fewest: groups.find((group) => group.isOptional)?.position ?? taken,
    most: parameters.at(-1)?.type.kind === 'varargs' ? Infinity : taken,
    isPlain: scope.isPlain,
    writesArguments: scope.writesArguments,
    form: context.settings.pod ? callForm(callable, groups, argouts) : undefined,
  };
  return [wrapper];
}

function mayBeOmitted({ parameters, requiredCount }: Callable, index: number): boolean {
  return (index >= requiredCount && parameters[index]?.value !== undefined) || parameters[index]?.type.kind === 'varargs';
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
