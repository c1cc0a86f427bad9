import { pointerTo } from '../model/type-operations.js';
import { spell } from '../model/type-spelling.js';
import { identifiersIn, replaceIdentifiers } from '../typemaps/c-text.js';
import { spellPattern, type Matcher } from '../typemaps/matcher.js';
import { attributeOf, isFromLibrary, type Match } from '../typemaps/typemap.js';
import type { Arguments } from './arguments.js';
import type { FunctionScope } from './function-scope.js';
import type { ReleasePlan } from './module-plan.js';

export interface Release {
  readonly match: Match;
  readonly code: string;
}

const ONLY_IN_WRAPPER = [
  'ax',
  'items',
  'sp',
  'argvi',
  'result',
  'ST',
  'return',
  'goto',
  'SWIG_fail',
  'SWIG_croak',
  'SWIG_exception',
  'SWIG_exception_fail',
  'nacre_frame',
];
const DECLARED_NAME = /[\w*&>]\s*[\s*&,]([A-Za-z_]\w*)\s*(?=[=;,[(])/g;

/** With `match="in"`, a typemap applies only if the `in` typemap was written for the same pattern. */
export function applicableMatches(matcher: Matcher, method: string, converted: Arguments): Match[] {
  return matcher.all(method).filter(({ typemap, start }) => {
    const partner = attributeOf(typemap, 'match');
    const other =
      partner === undefined ? typemap : partner === 'in' ? converted.groupOf(start)?.typemap : matcher.at(partner, start)?.typemap;
    return other === typemap || (other && spellPattern(other.pattern) === spellPattern(typemap.pattern));
  });
}

export function expandReleases(matcher: Matcher, converted: Arguments, scope: FunctionScope): Release[] {
  return applicableMatches(matcher, 'freearg', converted)
    .map((match) => ({ match, code: scope.context.expander.expand(match.typemap, converted.binding(match, true), scope) }))
    .filter(({ code }) => !/^[\s{};]*$/.test(code.replace(/\/\*[^]*?\*\/|\/\/[^\n]*/g, '')));
}

/** Names that a typemap without braces may have declared, of a type that we cannot know. */
function namesDeclaredIn(steps: readonly string[]): string[] {
  return steps
    .filter((step) => !/^\s*\{[^]*\}\s*$/.test(step))
    .flatMap((step) => [...step.matchAll(DECLARED_NAME)].map(([, name = '']) => name));
}

/** `conversions` are the user's steps that come before the call. */
export function planRelease(releases: readonly Release[], conversions: readonly string[], scope: FunctionScope): ReleasePlan | undefined {
  if (releases.length === 0) return undefined;
  const outOfReach = new Set([...ONLY_IN_WRAPPER, ...namesDeclaredIn(conversions).filter((name) => !scope.typeOf(name))]);
  const captured: string[] = [];
  const capture = (name: string): string | undefined => {
    const type = scope.typeOf(name);
    if (!type) return undefined;
    if (!captured.includes(name)) captured.push(name);
    return `(*(${spell(pointerTo(type.kind === 'reference' ? type.target : type))})NACRE_CAPTURED(${captured.indexOf(name)}))`;
  };
  const stages: string[] = [];
  const onFailure: string[] = [];
  for (const { code, match } of releases) {
    const isSelfContained = isFromLibrary(match.typemap) || ![...identifiersIn(code)].some((name) => outOfReach.has(name));
    stages.push(isSelfContained ? replaceIdentifiers(code, capture) : '');
    onFailure.push(isSelfContained ? '' : code);
  }
  return { captured, stages, onFailure };
}
