import type { CallForm, PublicInterface, PublicPackage, PublicSub, PublicValue } from '../plan/public-interface.js';
import { code, codeLine, inline, paragraphs } from './pod-text.js';

const AUTHOR_HEADING = /^=head1[ \t]+(.*\S)/gm;
const DATA_SECTION = /^__DATA__\b/m;

/**
 * The reference manual of a module, to follow `authorCode` (its %perlcode) in the .pm.
 * It is empty when that code opens a __DATA__ section, which the manual would become part of.
 */
export function emitPod(module: PublicInterface, authorCode = ''): string {
  if (DATA_SECTION.test(authorCode)) return '';
  const taken = new Set(Array.from(authorCode.matchAll(AUTHOR_HEADING), (match) => match[1]));
  const { main, constantsAreSubs } = module;
  const parts: string[] = [];
  const section = (title: string, body: string): void => {
    if (body !== '') parts.push(`=head1 ${taken.has(title) ? `GENERATED ${title}` : title}\n\n`, body);
  };
  const values = (isConstant: boolean): string => {
    const chosen = main.values.filter((value) => (value.role === 'constant') === isConstant);
    return valueList(chosen, main, constantsAreSubs);
  };

  const name = inline(module.moduleName);
  if (!taken.has('NAME')) section('NAME', `${name} - Perl interface to a C or C++ library\n\n`);
  if (!taken.has('SYNOPSIS')) section('SYNOPSIS', codeLine(`use ${module.moduleName};`));
  section('DESCRIPTION', paragraphs(main.documentation));
  section('FUNCTIONS', main.subs.map((sub) => subEntry(sub, main, '')).join(''));
  section('VARIABLES', values(false));
  section('CONSTANTS', values(true));
  for (const wrapped of module.classes) section(`CLASS ${inline(wrapped.packageName)}`, classBody(wrapped, constantsAreSubs));
  return parts.length === 0 ? '' : `\n${parts.join('')}=cut\n`;
}

function classBody(wrapped: PublicPackage, constantsAreSubs: boolean): string {
  const shortName = wrapped.packageName.slice(wrapped.packageName.lastIndexOf(':') + 1);
  let pod = paragraphs(wrapped.documentation);
  if (wrapped.basePackages.length > 0) pod += `Inherits from ${wrapped.basePackages.map(code).join(', ')}.\n\n`;
  if (wrapped.operators.length > 0) pod += `Overloads ${wrapped.operators.map(code).join(', ')}.\n\n`;
  pod += valueList(wrapped.values, wrapped, constantsAreSubs);
  const prefix = inline(`${shortName}->`);
  pod += wrapped.subs.map((sub) => subEntry(sub, wrapped, prefix)).join('');
  return pod === '' ? 'This class has no members that Perl can reach.\n\n' : pod;
}

/** The prefix keeps the headings of different classes apart, because each is a link target. */
function subEntry(sub: PublicSub, owner: PublicPackage, prefix: string): string {
  let pod = `=head2 ${prefix}${inline(sub.perlName)}\n\n`;
  let previous = '';
  for (const form of sub.forms) {
    pod += `${codeLine(callSignature(sub, form, owner))}Wraps ${code(form.cDeclaration || sub.perlName)}.\n\n`;
    if (form.documentation !== previous) pod += paragraphs(form.documentation);
    previous = form.documentation;
  }
  return sub.forms.length === 0 ? pod + codeLine(`${callee(sub, owner)}(...);`) : pod;
}

function callee(sub: PublicSub, owner: PublicPackage): string {
  if (sub.role === 'method') return `$object->${sub.perlName}`;
  return `${owner.packageName}${sub.role === 'constructor' ? '->' : '::'}${sub.perlName}`;
}

function callSignature(sub: PublicSub, form: CallForm, owner: PublicPackage): string {
  let list = '';
  let closing = '';
  form.arguments.forEach((argument, index) => {
    const text = `${index > 0 ? ', ' : ''}$${argument.name || `arg${index + 1}`}`;
    list += argument.isOptional ? `${index > 0 ? ' ' : ''}[${text}` : text;
    if (argument.isOptional) closing += ']';
  });
  return `${assignment(sub, form)}${callee(sub, owner)}(${list}${closing});`;
}

function assignment(sub: PublicSub, form: CallForm): string {
  if (sub.role === 'constructor' && form.results.length <= 1) return 'my $object = ';
  if (form.results.length === 0) return '';
  if (form.results.length === 1) return `my $${form.results[0]?.name || 'result'} = `;
  const names = form.results.map((result) => result.name || 'result');
  // Several parameters may all be called OUTPUT.
  const variables = names.map((name, index) => (names.indexOf(name) === names.lastIndexOf(name) ? `$${name}` : `$${name}${index + 1}`));
  return `my (${variables.join(', ')}) = `;
}

function valueList(values: readonly PublicValue[], owner: PublicPackage, constantsAreSubs: boolean): string {
  if (values.length === 0) return '';
  let pod = '=over 4\n\n';
  for (const value of values) {
    const sigil = value.role === 'constant' && constantsAreSubs ? '' : '$';
    const usage = value.role === 'member' ? `$object->{${value.perlName}}` : `${sigil}${owner.packageName}::${value.perlName}`;
    const kind = value.role === 'constant' ? 'Constant' : value.isWritable ? 'Read-write' : 'Read-only';
    pod += `=item ${code(usage)}\n\n${kind} ${code(value.type)}.\n\n${paragraphs(value.documentation)}`;
  }
  return `${pod}=back\n\n`;
}
