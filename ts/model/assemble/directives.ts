import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { FragmentNameSyntax, InsertSyntax, PatternSyntax, PragmaSyntax, TypemapSyntax } from '../../parse/syntax.js';
import { tokenize } from '../../preprocess/lexer.js';
import type { Directive, FragmentName, Pattern } from '../directives.js';
import type { DirectiveEntry, Site } from '../entities.js';
import { lookupQualifier } from '../resolve/lookup.js';
import { parseQuietly } from '../resolve/parse-text.js';
import { componentText, resolveParameters, resolveType } from '../resolve/types.js';
import { codeText } from '../rules/features.js';
import type { Builder } from './builder.js';
import { substituteParameters } from './code-text.js';

const PERL_SECTIONS = new Set(['perl', 'perl5', 'pm']);
const INSERTING = new Set(['insert', 'native', 'pragma', 'fragment-request']);

/** Without `mayInsert`, as in an imported file, only what defines typemaps, fragments and types remains. */
export function buildDirective(builder: Builder, entry: DirectiveEntry, mayInsert: boolean): Directive[] {
  const { context } = builder;
  const { syntax } = entry;
  const { location } = syntax;
  if (!mayInsert && INSERTING.has(syntax.kind)) return [];
  const pattern = (list: PatternSyntax): Pattern => resolvePattern(builder, list, entry);
  const fragment = (name: FragmentNameSyntax): FragmentName => fragmentName(builder, name, entry);
  switch (syntax.kind) {
    case 'insert':
      return buildInsertion(builder, syntax, entry);
    case 'typemap':
      return buildTypemaps(builder, syntax, entry);
    case 'typemap-copy': {
      const source = syntax.source && pattern(syntax.source);
      return syntax.targets.map((target) => ({ kind: 'typemap-copy', location, method: syntax.method, target: pattern(target), source }));
    }
    case 'apply':
      return [{ kind: 'apply', location, source: pattern(syntax.source), targets: syntax.targets.map(pattern) }];
    case 'clear':
      return [{ kind: 'clear', location, targets: syntax.targets.map(pattern) }];
    case 'fragment': {
      const code = substituteParameters(syntax.code.text, entry.scope);
      const dependencies = syntax.dependencies.map(fragment);
      return [{ kind: 'fragment', location, name: fragment(syntax.name), section: sectionName(syntax.section), code, dependencies }];
    }
    case 'fragment-request':
      return [{ kind: 'fragment-request', location, name: fragment(syntax.name) }];
    case 'native':
      return [syntax];
    case 'types':
      return syntax.entries.map(({ type, convertsTo }) => ({
        kind: 'types',
        location,
        type: resolveType(context, type, entry),
        convertsTo: convertsTo && resolveType(context, convertsTo, entry),
        code: syntax.code && substituteParameters(syntax.code.text, entry.scope),
      }));
    case 'pragma':
      return buildPragma(syntax);
    case 'warn':
      builder.warnNumbered(syntax.text, location);
      return [];
    case 'echo':
      process.stderr.write(`${syntax.text}\n`, 'latin1');
      return [];
  }
}

/** A name such as `Box<T>::size` is spelled as that member's qualified name is. */
function resolvePattern({ context }: Builder, list: PatternSyntax, site: Site): Pattern {
  const qualifiedNames = list.map((parameter) => {
    const [parsed] = (parameter.name.includes('::') && parseQuietly(context, tokenize(parameter.name, parameter.location))) || [];
    if (parsed?.type.kind !== 'named') return parameter;
    const { name } = parsed.type;
    return { ...parameter, name: lookupQualifier(context, name, site).prefix + componentText(context, name.last, site) };
  });
  return resolveParameters(context, qualifiedNames, site);
}

function sectionName(section: string): string {
  return PERL_SECTIONS.has(section) ? 'perl' : section;
}

function fragmentName({ context }: Builder, { name, type }: FragmentNameSyntax, site: Site): FragmentName {
  return { name, type: type && resolveType(context, type, site) };
}

function buildInsertion({ context }: Builder, { location, section, code }: InsertSyntax, site: Site): Directive[] {
  let text = substituteParameters(code.text, site.scope);
  if (code.form === 'string') {
    try {
      text = readFileSync(resolve(dirname(location.file.path), code.text), 'latin1');
    } catch {
      context.diagnostics.error(code.location, `Unable to find '${code.text}'.`);
    }
  }
  return [{ kind: 'insert', location, section: sectionName(section), code: text }];
}

function buildPragma({ location, language, name, value }: PragmaSyntax): Directive[] {
  const isPerlCode = language !== undefined && PERL_SECTIONS.has(language) && name === 'code' && value !== undefined;
  return isPerlCode ? [{ kind: 'insert', location, section: 'perl', code: `${value}\n` }] : [];
}

function buildTypemaps(builder: Builder, syntax: TypemapSyntax, site: Site): Directive[] {
  const { context } = builder;
  const { location, method } = syntax;
  const attributes = new Map(syntax.attributes.map(({ name, value }) => [name, substituteParameters(value, site.scope)]));
  const isBare = (attributes.get('noblock') ?? '0') !== '0';
  const code = substituteParameters(isBare ? syntax.code.text : codeText(syntax.code), site.scope);
  const fragments = syntax.fragments.map((name) => fragmentName(builder, name, site));
  return syntax.patterns.map(({ pattern, locals }) => ({
    kind: 'typemap',
    location,
    method,
    code,
    attributes,
    fragments,
    pattern: resolvePattern(builder, pattern, site),
    locals: resolveParameters(context, locals, site),
  }));
}
