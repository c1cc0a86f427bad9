import { underlying } from '../model/type-operations.js';
import { localType } from '../typemaps/local-type.js';
import type { Matcher } from '../typemaps/matcher.js';
import type { Match, Typemap } from '../typemaps/typemap.js';
import { planAction } from './action.js';
import { Arguments, whenGiven, type InputGroup } from './arguments.js';
import type { Callable } from './callable.js';
import type { PlanContext } from './context.js';
import { planConversions, type StagedRelease } from './conversions.js';
import type { FunctionScope } from './function-scope.js';
import { lifetimeSteps } from './lifetimes.js';
import type { ReleasePlan } from './module-plan.js';
import { applicableMatches, planRelease } from './release.js';
import { NEXT_RESULT, Result, withRoom } from './result.js';
import { declareSwigScratch } from './swig-locals.js';
import { callbackSteps } from './upcalls/callback-annotations.js';

/** What the search for a wrapper's typemaps has found. */
export interface Matched {
  readonly groups: readonly InputGroup[];
  readonly matcher: Matcher;
  readonly resultMatcher: Matcher;
  readonly output: Typemap;
}

const MENTIONS_RESULT = /(?<!\$)\bresult\b/;

/** A wrapper's steps in SWIG's order: in, check, the call, out, argout, freearg, newfree, ret. */
export function planSteps(
  callable: Callable,
  { groups, matcher, resultMatcher, output }: Matched,
  scope: FunctionScope,
): { release: ReleasePlan | undefined; argouts: readonly Match[] } {
  const converted = new Arguments(callable, groups, scope);
  const argouts = applicableMatches(matcher, 'argout', converted);
  const result = new Result(callable, resultMatcher, output, scope, argouts.length === 0 && runsOnlyLibraryCode(callable, scope.context));
  const callbacks = callbackSteps(callable, scope);
  const releases = planConversions(callable, matcher, converted, callbacks, scope);
  const conversions = releases.length > 0 ? [...scope.steps] : [];

  for (const step of callbacks.beforeCall) scope.add(step);
  planAction(callable, converted, result, scope);
  for (const step of callbacks.afterCall) scope.add(step);
  scope.add(result.conversion());
  for (const step of [...(callable.afterResult ?? []), ...lifetimeSteps(callable, converted, result, scope)]) scope.add(step);

  // An argout typemap may croak, so a new result is freed first unless later code can see it.
  const freesEarly =
    argouts.length > 0 && ![...argouts, ...matcher.all('freearg')].some(({ typemap }) => MENTIONS_RESULT.test(typemap.definition.code));
  if (freesEarly) scope.add(result.expand('newfree'));
  for (const match of argouts) addOutput(match, converted, scope);
  if (releases.length > 0) addReleases(releases, callable, converted, scope);
  if (!freesEarly) scope.add(result.expand('newfree'));
  scope.add(result.expand('ret'));

  if (!scope.isBare) {
    declareSwigScratch(releases, callable.parameters.length, scope);
    describePointers(callable, scope.context);
  }
  const afterFailure = releases.map(({ match, afterFailure: code }) => ({ match, code }));
  return { release: planRelease(afterFailure, conversions, scope), argouts };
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

function addOutput(match: Match, converted: Arguments, scope: FunctionScope): void {
  const { operands, variables } = converted.binding(match, true);
  scope.add(withRoom(match.typemap, scope.expand(match.typemap, { operands, variables: { ...variables, result: NEXT_RESULT } })));
}

/** A declared default value is not the typemap's to free; what a `default` typemap has made is. */
function addReleases(releases: readonly StagedRelease[], { parameters }: Callable, converted: Arguments, scope: FunctionScope): void {
  scope.add('nacre_release.stage = 0;');
  for (const { match, code } of releases.toSorted((one, other) => one.match.start - other.match.start)) {
    const group = converted.groupOf(match.start);
    scope.add(group && parameters[group.start]?.value !== undefined ? whenGiven(group, code) : code);
  }
}
