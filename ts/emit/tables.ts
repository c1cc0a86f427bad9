import type { ConstantPlan, ModulePlan, OperatorPlan, SubPlan, SymbolPlan } from '../plan/module-plan.js';
import { cString } from '../typemaps/c-text.js';
import { argumentCount } from './bodies.js';
import type { Texts } from './texts.js';

/** A table of the module, and the statement of its boot function that installs it. */
export interface Table {
  readonly definition: string;
  readonly installation: string;
}

const ROLES = {
  'low-level': 'NACRE_LOW_LEVEL',
  aliased: 'NACRE_ALIASED',
  accessor: 'NACRE_ACCESSOR',
  constructor: 'NACRE_CONSTRUCTOR',
  'named-constructor': 'NACRE_NAMED_CONSTRUCTOR',
} as const;

function table(rowType: string, name: string, rows: readonly string[], extraArguments = '', stashes = 'nacre_packages'): Table[] {
  if (rows.length === 0) return [];
  return [
    {
      definition: `static const ${rowType} nacre_${name}[] = {\n${rows.map((row) => `  { ${row} },\n`).join('')}};\n\n`,
      installation: `nacre_define_${name}(aTHX_ &${stashes}, nacre_${name}, NACRE_COUNT(nacre_${name})${extraArguments});`,
    },
  ];
}

function symbolField({ name, packageIndex, aliasAt }: SymbolPlan, texts: Texts): string {
  return `{ ${texts.add(name)}, ${packageIndex}, ${aliasAt} }`;
}

function subRow(sub: SubPlan, texts: Texts): string {
  const flags = [
    sub.isPlain && 'NACRE_PLAIN',
    sub.writesArguments && 'NACRE_WRITES_ARGUMENTS',
    sub.takesClass && 'NACRE_TAKES_CLASS',
  ].filter(Boolean);
  const counts = `${argumentCount(sub.fewest)}, ${argumentCount(sub.most)}`;
  return `${sub.symbol}, ${texts.add(`${sub.name}\0${sub.usage}`)}, ${sub.packageIndex}, ${sub.aliasAt}, ${counts}, ${ROLES[sub.role]}, ${flags.join(' | ') || 0}`;
}

function operatorRow({ operator, direct, mirrored, commuted, negated, negatedMirrored, packageIndex, kind }: OperatorPlan): string {
  const names = [`(${operator}`, direct, mirrored, commuted, negated, negatedMirrored].map((name) =>
    name === undefined ? 'NULL' : cString(name),
  );
  return `${names.join(', ')}, ${packageIndex}, NACRE_${kind.toUpperCase()}`;
}

function classRows({ classes, subs }: ModulePlan): string[] {
  const rowOf = new Map(classes.some(({ destructorSub }) => destructorSub) ? subs.map(({ name }, index) => [name, index]) : []);
  return classes.map(({ packageName, basePackages, destructorSub }) => {
    return `${cString(`${[packageName, ...basePackages].join('\0')}\0`)}, ${rowOf.get(destructorSub ?? '') ?? -1}`;
  });
}

/** With -const the .pm makes subs of the constants, whose scalars stay in the low-level package alone. */
function constantTable(
  { constants, constantSubs }: ModulePlan,
  texts: Texts,
  kind: ConstantPlan['table'],
  fields: (constant: ConstantPlan) => string,
): Table[] {
  const row = (constant: ConstantPlan): string =>
    `${symbolField(constantSubs ? { ...constant, packageIndex: 0 } : constant, texts)}, ${fields(constant)}`;
  const rows = constants.filter((constant) => constant.table === kind).map(row);
  return table(`nacre_${kind}_constant`, `${kind}_constants`, rows, '', constantSubs ? 'nacre_low_level' : 'nacre_packages');
}

export function tablesOf(plan: ModulePlan, texts: Texts): Table[] {
  return [
    ...table(
      'nacre_function',
      'functions',
      plan.subs.map((sub) => subRow(sub, texts)),
    ),
    ...table(
      'nacre_native',
      'natives',
      plan.natives.map((native) => `${cString(native.name)}, (XSUBADDR_t)${native.symbol}`),
    ),
    ...table('nacre_class', 'classes', classRows(plan), plan.subs.length > 0 ? ', nacre_functions' : ', NULL'),
    ...table('nacre_operator', 'operators', plan.operators.map(operatorRow)),
    ...table(
      'nacre_variable',
      'variables',
      plan.variables.map((variable) => `${symbolField(variable, texts)}, ${variable.getter}, ${variable.setter ?? 'NULL'}`),
    ),
    ...constantTable(plan, texts, 'integer', ({ value }) => `NACRE_INTEGER_CONSTANT(${value})`),
    ...constantTable(plan, texts, 'number', ({ value }) => `NACRE_NUMBER_CONSTANT(${value})`),
    ...constantTable(plan, texts, 'string', ({ value, isUtf8 }) => `NACRE_STRING_CONSTANT(${Number(isUtf8)}, ${value})`),
    ...constantTable(plan, texts, 'computed', ({ value }) => value),
  ];
}
