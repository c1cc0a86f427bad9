import { builtin, underlying } from '../model/type-operations.js';
import { identifiersIn } from '../typemaps/c-text.js';
import type { Matcher } from '../typemaps/matcher.js';
import { attributeOf, isFromLibrary, type Match } from '../typemaps/typemap.js';
import { whenGiven, type Arguments, type InputGroup } from './arguments.js';
import type { Callable } from './callable.js';
import type { FunctionScope } from './function-scope.js';
import { applicableMatches, expandReleases, type Release } from './release.js';
import type { CallbackSteps } from './upcalls/callback-annotations.js';

export interface StagedRelease extends Release {
  /** The same code, fit to run when its own argument's conversion may have stopped halfway. */
  readonly afterFailure: string;
}

const FAILS_IN_ORDER = /\bSWIG_(?:fail|croak|exception)/;
const NO_USES: CallbackSteps['uses'] = new Map();
const ALLOCATES_ZEROED = /\b(?:calloc|Newx?z|g_new0|memset)\b/;

/** The steps before the call. Returns the freearg typemaps in the order in which they fall due. */
export function planConversions(
  callable: Callable,
  matcher: Matcher,
  converted: Arguments,
  callbacks: CallbackSteps,
  scope: FunctionScope,
): StagedRelease[] {
  if (converted.hasOnlyStock && callable.requiredCount === converted.all.length && !scope.context.typemaps.hasMethod('freearg')) {
    for (const group of converted.groups) scope.add(whenGiven(group, converted.conversion(group)));
    return [];
  }
  const expand = (match: Match): string => scope.expand(match.typemap, converted.binding(match));
  const defaults = matcher.all('default');
  if (takesCallback(converted.groups) && callable.kind !== 'setter') scope.add('nacre_expect_callbacks(NACRE_IN);');
  for (const match of [...matcher.all('arginit'), ...defaults]) scope.add(expand(match));
  for (let index = callable.requiredCount; callable.assignsDefaults && index < converted.all.length; index++) {
    if (!defaults.some((match) => match.start === index)) scope.add(converted.assignDefault(index));
  }

  // A freearg for a more general pattern was written for some other `in`, and must not free what the library's lends.
  const isForOtherInput = ({ match }: Release): boolean =>
    converted.groups.some((group) => isFromLibrary(group.typemap) && matcher.isLessSpecific(match, group));
  scope.context.callbacks.uses = callbacks.uses;
  const conversions = converted.groups.map((group) => ({ group, code: converted.conversion(group) }));
  scope.context.callbacks.uses = NO_USES;
  const releases = expandReleases(matcher, converted, scope).filter((release) => !isForOtherInput(release));

  const staged: StagedRelease[] = [];
  // SWIG runs the typemaps that take no argument first, and users' code relies on what they set.
  for (const { group, code } of conversions.sort((one, other) => Math.sign(one.group.inputs) - Math.sign(other.group.inputs))) {
    const due = releases.filter(({ match }) => converted.groupOf(match.start) === group);
    const step = stage(due, group, code, staged, scope) + (callbacks.afterConversion.get(group.start) ?? '');
    scope.add(whenGiven(group, step));
  }
  for (const match of applicableMatches(matcher, 'check', converted)) scope.add(expand(match));
  return staged;
}

function takesCallback(groups: readonly InputGroup[]): boolean {
  return groups.some(({ typemap }) => attributeOf(typemap, 'callback') !== undefined);
}

/**
 * SWIG runs no freearg after a croak, so one whose `in` typemap only croaks has never met a half-converted
 * argument. It then runs only if the argument is set, and if it looks no deeper than is known to be initialized.
 */
function stage(due: readonly Release[], group: InputGroup, conversion: string, staged: StagedRelease[], scope: FunctionScope): string {
  if (due.length === 0) return conversion;
  const pointers = Array.from({ length: group.count }, (_, offset) => `arg${group.start + offset + 1}`).filter((name) => {
    const type = scope.typeOf(name);
    return type && underlying(type).kind === 'pointer' && due.some(({ code }) => identifiersIn(code).has(name));
  });
  if (pointers.length === 0 || due.every(({ match }) => isFromLibrary(match.typemap)) || FAILS_IN_ORDER.test(conversion)) {
    return `nacre_release.stage = ${staged.push(...due.map((release) => ({ ...release, afterFailure: release.code })))};\n${conversion}`;
  }
  const isWhole = scope.declare({ name: `nacre_converted${group.start + 1}`, type: builtin('int') });
  const reachesInside = new RegExp(`\\b(?:${pointers.join('|')})\\)*\\s*(?:\\[|->)|\\b(?:for|while)\\b`);
  for (const release of due) {
    const isSafeHalfway = !reachesInside.test(release.code) || ALLOCATES_ZEROED.test(conversion);
    staged.push({
      ...release,
      afterFailure: `if (${isWhole}${isSafeHalfway ? ` || (${pointers.join(' && ')})` : ''}) {\n${release.code}\n}`,
    });
  }
  return `nacre_release.stage = ${staged.length};\n${conversion}\n${isWhole} = 1;`;
}
