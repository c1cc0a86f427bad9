import { isVoid, underlying } from '../../model/type-operations.js';
import { spell } from '../../model/type-spelling.js';
import type { FunctionType, Type } from '../../model/types.js';
import type { Destination } from '../../typemaps/expander.js';
import { dereferenced } from '../../typemaps/layers.js';
import { localType } from '../../typemaps/local-type.js';
import type { Operand } from '../../typemaps/operands.js';
import { attributeOf, type Typemap } from '../../typemaps/typemap.js';
import { EVERY_WARNING, type PlanContext } from '../context.js';
import { callerSteps, planUpcall, upcallTypemaps, type Upcall, type UpcallTypemaps } from './upcall.js';

/** How a callback is reached: by a thunk of its own, through its user data, or from a std::function. */
type Reach = 'thunk' | 'data' | 'object';

/** What the annotations of a function say about one of its callbacks. */
export interface CallbackUse {
  /** The local that receives the nacre_callback. */
  readonly made: string;
  /** The place of the callback's own parameter that brings the user data back. */
  readonly userData: number | undefined;
}

export function functionBehind(type: Type): FunctionType | undefined {
  const actual = underlying(type);
  const target = actual.kind === 'pointer' || actual.kind === 'reference' ? underlying(actual.target) : actual;
  if (target.kind === 'function') return target;
  const [argument] = target.kind === 'named' && target.name === 'std::function' ? (target.templateArguments ?? []) : [];
  return argument?.kind === 'type' ? functionBehind(argument.type) : undefined;
}

/** Plans the C side of each signature once. */
export class CallbackPlanner {
  private readonly signatures = new Map<string, string>();
  private readonly typemapIds = new Map<Typemap, number>();
  private readonly inProgress = new Set<string>();
  /** By the variable of the parameter, for the wrapper that is being planned. */
  uses: ReadonlyMap<string, CallbackUse> = new Map();

  constructor(private readonly context: PlanContext) {}

  /** `$function_pointer(input, site, descriptor)` */
  functionPointer(argumentText: string, [operand]: readonly Operand[], destination: Destination): string {
    const use = operand && this.uses.get(operand.variable);
    const reach = use?.userData === undefined ? 'thunk' : 'data';
    const handler = this.handlerFor(operand, reach, destination, use?.userData);
    const entry = handler && reach === 'data' ? `(nacre_code)${handler}` : 'NULL';
    return `nacre_to_function(NACRE_IN, ${argumentText}, ${handler ? `&${handler}_signature` : 'NULL'}, ${entry}, ${use ? `&${use.made}` : 'NULL'})`;
  }

  /** `$signature()` */
  signature([operand]: readonly Operand[], destination: Destination): string {
    const handler = this.handlerFor(operand, 'object', destination);
    return handler ? `&${handler}_signature` : 'NULL';
  }

  private handlerFor(
    operand: Operand | undefined,
    reach: Reach,
    { location, variables }: Destination,
    hidden?: number,
  ): string | undefined {
    this.context.runtimeParts.add('callbacks');
    const type = operand && functionBehind(operand.parameter.type);
    if (!type || type.parameters.some((parameter) => parameter.type.kind === 'varargs') || this.inProgress.has(spell(type)))
      return undefined;
    const upcall: Upcall = { name: '', ...type, location, filter: EVERY_WARNING, utf8: variables.utf8 ?? '0', isMethod: false, hidden };
    const typemaps = upcallTypemaps(upcall, this.context);
    if (!typemaps || (reach !== 'object' && mayBeIncomplete(type, typemaps))) return undefined;
    const key = [spell(type), reach, hidden, upcall.utf8, ...this.idsOf(typemaps)].join('|');
    let handler = this.signatures.get(key);
    if (handler === undefined) {
      this.signatures.set(key, (handler = `nacre_callback_${this.signatures.size}`));
      const { uses } = this;
      this.uses = new Map();
      this.inProgress.add(spell(type));
      const body = planUpcall(upcall, typemaps, this.context);
      this.inProgress.delete(spell(type));
      this.uses = uses;
      this.context.wrappers.push({
        kind: 'own-code',
        code: handlerCode(handler, body, type, reach, hidden, this.context.settings.cplusplus),
      });
    }
    return handler;
  }

  private idsOf({ inputs, argouts, output }: UpcallTypemaps): number[] {
    return [...[...inputs, ...argouts].map(({ typemap }) => typemap), ...(output ? [output] : [])].map((typemap) => {
      if (!this.typemapIds.has(typemap)) this.typemapIds.set(typemap, this.typemapIds.size);
      return this.typemapIds.get(typemap) ?? 0;
    });
  }
}

/** A pointer to a function compiles even where the types that it passes by value are incomplete, or are arrays in disguise. */
function mayBeIncomplete({ parameters, result }: FunctionType, { inputs, output }: UpcallTypemaps): boolean {
  const isUnknown = (type: Type | undefined): boolean => {
    const actual = type && underlying(type);
    return actual?.kind === 'named' && actual.meaning.kind === 'unknown';
  };
  const isReferenceResult = underlying(result).kind === 'reference' && isUnknown(dereferenced(result));
  return (
    isReferenceResult ||
    inputs.some(({ typemap, start }) => isUnknown(parameters[start]?.type) && attributeOf(typemap, 'copies') !== undefined) ||
    (output !== undefined && isUnknown(result) && attributeOf(output, 'address') !== undefined)
  );
}

function handlerCode(
  handler: string,
  body: string,
  type: FunctionType,
  reach: Reach,
  hidden: number | undefined,
  cplusplus: boolean,
): string {
  const parameters = type.parameters.map((parameter, index) => ({ name: `nacre_${index}`, type: parameter.type }));
  const list = `(${parameters.map((parameter) => spell(parameter.type, parameter.name)).join(', ') || 'void'})`;
  const { before, returning } = callerSteps(parameters, type.result, cplusplus);
  const callback = hidden === undefined ? 'nacre_entered_callback' : `(nacre_callback *)nacre_${hidden}`;
  const resultType = underlying(type.result).kind === 'builtin' ? localType(type.result) : type.result;
  const passed = parameters.map(({ name }) => (cplusplus ? `static_cast<decltype(${name}) &&>(${name})` : name)).join(', ');
  return [
    `typedef ${spell(resultType, `${handler}_result`)};`,
    `static ${handler}_result ${handler}${list} {`,
    ...[...before, `nacre_run_callback(${callback}, nacre_values);`, returning].map((statement) => `  ${statement}`),
    '}',
    reach === 'thunk' ? `NACRE_THUNKS(${handler}, ${handler}_result, ${list}, (${passed}), ${isVoid(type.result) ? '' : 'return'})` : '',
    `static const nacre_signature ${handler}_signature = { ${body}, (nacre_code)${handler}, ${reach === 'thunk' ? `NACRE_THUNKS_OF(${handler})` : 'NULL, NULL'} };\n`,
  ].join('\n');
}
