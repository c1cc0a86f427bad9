import type { BodyPlan, DispatcherPlan, ReleasePlan, WrapperSectionItem } from '../plan/module-plan.js';

const ANY_COUNT = 255;

/** The user's code finds the interpreter for itself; ours is handed it. */
export const USER_CONTEXT = '#undef NACRE_INTERPRETER\n#define NACRE_INTERPRETER PERL_GET_THX\n';
export const OWN_CONTEXT = '#undef NACRE_INTERPRETER\n#define NACRE_INTERPRETER my_perl\n';

export function argumentCount(count: number): number {
  return Math.min(count, ANY_COUNT);
}

export function printWrapperItem(item: WrapperSectionItem): string {
  switch (item.kind) {
    case 'body':
      return printBody(item);
    case 'dispatcher':
      return printDispatcher(item);
    case 'own-code':
      return `${item.code}\n`;
    case 'user-code':
      return `${USER_CONTEXT}${item.code}\n${OWN_CONTEXT}`;
  }
}

function lines(statements: readonly string[], indent: string): string {
  let text = '';
  for (const statement of statements) text += `${indent}${statement}\n`;
  return text;
}

function printLocals({ locals, repairsCatches, release, symbol }: BodyPlan): string {
  let text = '';
  for (const { declaration, name, isProtected } of locals)
    text += isProtected ? `  ${declaration};\n  NACRE_PROTECT(${name});\n` : `  ${declaration};\n`;
  if (release) {
    text += `  void *nacre_captured[] = { ${[...release.captured.map((name) => `NACRE_ADDRESS(${name})`), 'NULL'].join(', ')} };\n`;
    text += `  NACRE_GUARD(nacre_release${symbol}, nacre_captured);\n`;
  }
  return repairsCatches ? `${text}  NACRE_REPAIR_CATCHES;\n` : text;
}

function printStages(stages: readonly string[], stage: string): string {
  return lines(
    stages.flatMap((code, index) => (code === '' ? [] : [`if (${stage} > ${index}) {\n${code}\n  }`])),
    '  ',
  );
}

function printReleaser(symbol: string, { stages }: ReleasePlan): string {
  return `NACRE_RELEASER(nacre_release${symbol}) {\n${printStages(stages, 'nacre_release->stage')}}\n`;
}

const FORMS = {
  wrapper: {
    head: 'NACRE_WRAPPER',
    bareLocals: '  NACRE_PLAIN_LOCALS;\n',
    locals: '  NACRE_XSUB_LOCALS;\n',
    end: 'NACRE_FINISH;',
    leave: ' return;',
  },
  variable: { head: 'NACRE_VARIABLE_ACCESS', bareLocals: '', locals: '', end: '', leave: 'return;' },
  check: { head: 'NACRE_CHECK', bareLocals: '  int _v = 0;\n', locals: '  NACRE_CHECK_LOCALS;\n', end: 'return _v;', leave: '' },
} as const;

function printBody(body: BodyPlan): string {
  const { head, bareLocals, locals, end, leave } = FORMS[body.form];
  const { release, steps } = body;
  const opening = `${release ? printReleaser(body.symbol, release) : ''}${head}(${body.symbol}) {\n`;
  if (body.isBare) return `${opening}${bareLocals}${printLocals(body)}${lines(steps, '  ')}${end && `  ${end}\n`}}\n\n`;
  const onFailure = release ? printStages(release.onFailure, 'nacre_release.stage') : '';
  // The inner block lets `goto fail` pass declarations, unless the code after the label needs them.
  const main = `${lines([...steps, end + leave], '    ')}`;
  const block = onFailure === '' ? `  {\n${main}  }\n` : main;
  return `${opening}${locals}${printLocals(body)}${block}  NACRE_ON_FAILURE;\n${onFailure}  nacre_throw_error(aTHX);\n}\n\n`;
}

function printDispatcher({ symbol, rules }: DispatcherPlan): string {
  const numbers = rules.map(({ fewest, most, checks }) => [fewest, argumentCount(most), checks.length, ...checks].join(','));
  return `NACRE_WRAPPER(${symbol}) {
  static nacre_body *const bodies[] = { ${rules.map((rule) => rule.symbol).join(', ')} };
  static const unsigned rules[] = { ${numbers.join(', ')} };
  nacre_dispatch(NACRE_IN, bodies, ${rules.length}, rules, nacre_module_checks());
}\n\n`;
}
