import type { ClassDeclaration } from '../model/declarations.js';
import { classOf } from '../model/type-operations.js';
import { attributeOf, isFromLibrary, type Match } from '../typemaps/typemap.js';
import { hasSelf } from './callable.js';
import { classWithin } from './containers/shapes.js';
import type { PlanContext } from './context.js';
import { FunctionScope } from './function-scope.js';
import type { BodyPlan, SubPlan } from './module-plan.js';
import { spellParameters } from './names.js';
import type { Sub } from './subs.js';
import type { Wrapper } from './wrapper.js';

/** What one overload asks of one Perl argument. */
interface Demand {
  readonly check: number;
  readonly precedence: number;
  /** A derived class is tried before its bases. */
  readonly depth: number;
  /** The check may be wrong, because it was not written with the user's `in` typemap. */
  readonly isDoubtful: boolean;
}

interface Candidate {
  readonly wrapper: Wrapper;
  readonly demands: readonly Demand[];
}

const ANYTHING: Demand = { check: 0, precedence: 0, depth: 0, isDoubtful: false };
const LAST_PRECEDENCE = 1e6;

/** Plans the dispatchers. Equal checks are one C function for the whole module. */
export class OverloadPlanner {
  readonly checks: string[] = [];
  /** The wrappers that no call can reach. */
  readonly unreachable = new Set<BodyPlan>();
  private readonly checksByCode = new Map<string, number>();
  private readonly depths = new Map<ClassDeclaration, number>();

  constructor(private readonly context: PlanContext) {}

  plan({ name, wrappers }: Sub): Pick<SubPlan, 'symbol' | 'usage' | 'fewest' | 'most'> {
    const takesSelf = wrappers.every(({ callable }) => hasSelf(callable));
    const sorted = wrappers.map((wrapper) => ({ wrapper, demands: this.demandsOf(wrapper, takesSelf) })).sort(byPrecedence);
    const candidates = sorted.filter((candidate, index) => !this.isShadowed(candidate, sorted.slice(0, index)));
    const symbol = `nacre_choose_${name}`;
    const rules = candidates.map((candidate) => {
      const { body, fewest, most } = candidate.wrapper;
      return {
        symbol: body.symbol,
        fewest,
        most,
        checks: candidate.demands.map((_, position) => checkAt(position, candidate, candidates)),
      };
    });
    this.context.wrappers.push({ kind: 'dispatcher', symbol, rules });
    this.context.runtimeParts.add('overloads');
    return { symbol, usage: wrappers.map(prototypeOf).join(', '), fewest: 0, most: Infinity };
  }

  private demandsOf(wrapper: Wrapper, takesSelf: boolean): Demand[] {
    return wrapper.groups.flatMap((group, index) => {
      const match = wrapper.typechecks[index];
      const type = wrapper.callable.parameters[group.start]?.type;
      if (!match || !type || type.kind === 'varargs' || (takesSelf && group.start === 0))
        return Array.from({ length: group.inputs }, () => ANYTHING);
      const precedence = Number(attributeOf(match.typemap, 'precedence') ?? NaN);
      const demand = {
        check: this.checkFor(match, wrapper),
        precedence: Number.isNaN(precedence) ? LAST_PRECEDENCE : precedence,
        depth: precedence === 0 ? this.depthOf(classWithin(type)) : 0,
        isDoubtful: !isFromLibrary(group.typemap) || !isFromLibrary(match.typemap),
      };
      return [demand, ...Array.from({ length: group.inputs - 1 }, () => ANYTHING)];
    });
  }

  private checkFor({ typemap, start, count }: Match, { callable }: Wrapper): number {
    const scope = new FunctionScope(this.context, callable.location, callable.filter, { symname: callable.lowLevelName, utf8: '0' });
    const operands = callable.parameters.slice(start, start + count).map((parameter) => ({ parameter, variable: '_v' }));
    scope.add(this.context.expander.expand(typemap, { operands, variables: { input: 'nacre_input', argnum: '' } }, scope));
    const body = scope.finish('check', `nacre_check_${this.checks.length + 1}`);
    const code = [...body.locals.map(({ declaration }) => declaration), ...body.steps].join('\n');
    let index = this.checksByCode.get(code);
    if (index === undefined) {
      this.checksByCode.set(code, (index = this.checks.push(body.symbol)));
      this.context.wrappers.push(body);
    }
    return index;
  }

  private depthOf(declaration: ClassDeclaration | undefined): number {
    if (!declaration) return 0;
    let depth = this.depths.get(declaration);
    if (depth === undefined) {
      this.depths.set(declaration, 0);
      depth = Math.max(0, ...declaration.bases.map((base) => this.depthOf(classOf(base.type)) + 1));
      this.depths.set(declaration, depth);
    }
    return depth;
  }

  private isShadowed({ wrapper, demands }: Candidate, earlier: readonly Candidate[]): boolean {
    const rival = earlier.find((other) => {
      const coversCounts = other.wrapper.fewest <= wrapper.fewest && other.wrapper.most >= wrapper.most;
      return coversCounts && demands.every(({ check }, position) => check === other.demands[position]?.check);
    })?.wrapper;
    if (!rival) return false;
    this.unreachable.add(wrapper.body);
    const { location, filter, declaration } = wrapper.callable;
    const isOwnForm = declaration === rival.callable.declaration;
    if (isOwnForm || declaration?.isConst !== rival.callable.declaration?.isConst || declaration?.throughArrow) return true;
    const notes = [{ location: rival.callable.location, message: `it is shadowed by ${prototypeOf(rival)}` }];
    this.context.diagnostics.warning(509, location, `Overloaded method ${prototypeOf(wrapper)} effectively ignored.`, {
      filter,
      notes,
      hint: 'use %rename or %ignore',
    });
    return true;
  }
}

function prototypeOf({ callable }: Wrapper): string {
  const parameters = callable.parameters.slice(hasSelf(callable) || callable.takesClass ? 1 : 0);
  return `${callable.qualifiedName}(${spellParameters(parameters, false)})${callable.declaration?.isConst ? ' const' : ''}`;
}

/** Ties keep their order of declaration, but a method comes before its const twin. */
function byPrecedence(one: Candidate, other: Candidate): number {
  for (const [position, demand] of one.demands.entries()) {
    const rival = other.demands[position];
    const order = rival ? demand.precedence - rival.precedence || rival.depth - demand.depth : 1;
    if (order !== 0) return order;
  }
  const constness = ({ wrapper }: Candidate): number => Number(wrapper.callable.declaration?.isConst ?? false);
  return one.demands.length - other.demands.length || constness(one) - constness(other);
}

/** A check that could be wrong is left out where it cannot tell two overloads apart. */
function checkAt(position: number, candidate: Candidate, all: readonly Candidate[]): number {
  const { wrapper, demands } = candidate;
  const { check, isDoubtful } = demands[position] ?? ANYTHING;
  const isRival = (other: Candidate): boolean =>
    other.wrapper.fewest <= wrapper.most && other.wrapper.most >= Math.max(wrapper.fewest, position + 1);
  return isDoubtful && all.every((other) => !isRival(other) || other.demands[position]?.check === check) ? 0 : check;
}
