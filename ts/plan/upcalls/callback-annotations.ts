import { builtin, canonical, pointerTo, underlying, unknownType } from '../../model/type-operations.js';
import { spell } from '../../model/type-spelling.js';
import type { FunctionType, Parameter } from '../../model/types.js';
import { localType } from '../../typemaps/local-type.js';
import type { Callable } from '../callable.js';
import { featureValue, type PlanContext } from '../context.js';
import type { FunctionScope } from '../function-scope.js';
import { functionBehind, type CallbackUse } from './callbacks.js';

/** The places of the parameters that %callback_data names. */
interface Pairing {
  readonly callback: number;
  readonly data: number;
  readonly release: number | undefined;
  /** Among the callback's own parameters. */
  readonly userData: number;
}

export interface CallbackSteps {
  readonly uses: ReadonlyMap<string, CallbackUse>;
  /** By parameter: what follows its conversion at once, so that nothing can fail in between. */
  readonly afterConversion: ReadonlyMap<number, string>;
  readonly beforeCall: readonly string[];
  readonly afterCall: readonly string[];
}

const SUPPLIED = 'NACRE_SUPPLIED';
const NO_STEPS: CallbackSteps = { uses: new Map(), afterConversion: new Map(), beforeCall: [], afterCall: [] };

function isFunctionPointer({ type }: Parameter): boolean {
  return underlying(type).kind !== 'named' && underlying(type).kind !== 'reference' && functionBehind(type) !== undefined;
}

/** The callback's `void *` parameters that may be its user data. A wrong guess would crash, so only a name can narrow them. */
function userDataCandidates({ parameters }: FunctionType, stated: string | undefined, dataName: string | undefined): number[] {
  const places = [...parameters.entries()].filter(([, { type }]) => /^void \*( ?const)?$/.test(spell(canonical(type))));
  const named = places.filter(([index, { name }]) =>
    stated ? stated === name || stated === String(index + 1) : name && name === dataName,
  );
  return (stated || named.length > 0 ? named : places).map(([index]) => index);
}

function pairingOf({ features, parameters, declaration }: Callable): Pairing | string | undefined {
  const [first, ...others] = featureValue(features, 'callback_data')?.split(/\s*,\s*/) ?? [];
  if (first === undefined || !declaration) return undefined;
  const [callbackName = '', stated] = first.split(/\s*:\s*/);
  const names = [callbackName, ...others];
  const offset = parameters.length - declaration.parameters.length;
  const placeOf = (name: string): number =>
    /^\d+$/.test(name) ? Number(name) - 1 : declaration.parameters.findIndex((each) => each.name === name.trim());
  const missing = names.find((name) => !declaration.parameters[placeOf(name)]);
  const [callback, data, release] = names.map((name) => placeOf(name) + offset);
  if (missing !== undefined) return `there is no parameter '${missing}'`;
  if (callback === undefined || data === undefined) return 'it takes a callback and its user data';
  const signature = parameters[callback] && functionBehind(parameters[callback].type);
  const [userData, rival] = signature ? userDataCandidates(signature, stated, declaration.parameters[data - offset]?.name) : [];
  if (userData === undefined) return `'${callbackName}' is not a function pointer that takes a void *${stated ? ` as '${stated}'` : ''}`;
  if (rival !== undefined)
    return `'${callbackName}' takes more than one void *; say which is the user data, as in '${callbackName}:${userData + 1}'`;
  return { callback, data, release, userData };
}

/** The user data and its notifier are the wrapper's to supply, so they get the name of a typemap that takes no argument. */
export function withSuppliedParameters(callable: Callable, context: PlanContext): Callable {
  const pairing = pairingOf(callable);
  if (typeof pairing === 'string')
    context.diagnostics.error(callable.location, `%callback_data does not fit ${callable.qualifiedName}: ${pairing}.`);
  if (typeof pairing !== 'object') return callable;
  const supplied = (parameter: Parameter, index: number): Parameter =>
    index === pairing.data
      ? { name: SUPPLIED, type: pointerTo(builtin('void')) }
      : index === pairing.release
        ? { name: SUPPLIED, type: parameter.type }
        : parameter;
  return { ...callable, parameters: callable.parameters.map(supplied) };
}

export function callbackSteps(callable: Callable, scope: FunctionScope): CallbackSteps {
  const lifetime = featureValue(callable.features, 'callback_lifetime');
  const found = pairingOf(callable);
  const pairing = typeof found === 'object' ? found : undefined;
  if (lifetime === undefined && !pairing) return NO_STEPS;
  const steps = {
    uses: new Map<string, CallbackUse>(),
    afterConversion: new Map<number, string>(),
    beforeCall: [] as string[],
    afterCall: [] as string[],
  };
  for (const [index, parameter] of callable.parameters.entries()) {
    if (!isFunctionPointer(parameter) || parameter.name === SUPPLIED) continue;
    const made = scope.declare({ name: `nacre_callback${index + 1}`, type: pointerTo(unknownType('nacre_callback')) });
    const isPaired = pairing?.callback === index;
    const release = isPaired && pairing.release !== undefined ? callable.parameters[pairing.release] : undefined;
    scope.context.runtimeParts.add('callbacks');
    steps.uses.set(`arg${index + 1}`, { made, userData: isPaired ? pairing.userData : undefined });
    if (isPaired) steps.beforeCall.push(`arg${pairing.data + 1} = ${made};`);
    if (lifetime === undefined && !release) continue;
    // Every use ends with the call, or with a failure before it. One that C keeps is added once the call is certain.
    steps.afterConversion.set(index, `nacre_limit_callback(aTHX_ ${made});`);
    if (release || lifetime === 'replaced') steps.beforeCall.push(`if (${made}) ${made}->uses++;`);
    if (release)
      steps.beforeCall.push(`if (${made}) arg${(pairing?.release ?? 0) + 1} = (${spell(localType(release.type))})nacre_drop_callback;`);
    else if (lifetime === 'replaced') steps.afterCall.push(replacement(callable, index, made));
  }
  return steps;
}

function replacement({ parameters: [first] }: Callable, index: number, made: string): string {
  const kind = first && !isFunctionPointer(first) && first.name !== SUPPLIED ? underlying(first.type).kind : undefined;
  const subject = kind === 'pointer' || kind === 'reference' ? 'arg1' : kind === 'builtin' ? 'INT2PTR(void *, (IV)arg1)' : 'NULL';
  return `nacre_replace_callback(aTHX_ (const char *)nacre_frame->function + ${index}, ${subject}, ${made});`;
}
