import type { Expression } from '../../parse/syntax.js';
import type { PlainToken } from '../../preprocess/token.js';
import type { Context } from '../context.js';
import type { Entity, Site } from '../entities.js';
import { argumentText } from '../templates/arguments.js';
import { bindingOf } from '../templates/packs.js';
import { spell, typeKey } from '../type-spelling.js';
import { lookupUnqualified } from './lookup.js';
import { typeOfAlias } from './types.js';
import { enumeratorValue } from './values.js';

const MEMBER_ACCESS = new Set(['.', '->', '::']);
const SIMPLE_VALUE = /^[\w:.']+$/;

export function tokenText(tokens: Expression): string {
  let text = '';
  for (const token of tokens) text += text !== '' && token.space !== '' ? ` ${token.text}` : token.text;
  return text;
}

/** The expression with template parameters replaced and names qualified, so that it means the same at file scope. */
export function expressionText(context: Context, tokens: Expression, site: Site): string {
  if (!context.settings.cplusplus) return tokenText(tokens);
  let text = '';
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (!token) break;
    if (index > 0 && token.space !== '') text += ' ';
    const packSize = token.text === 'sizeof' && tokens[index + 1]?.text === '...' ? sizeOfPack(tokens[index + 3], site) : undefined;
    if (packSize !== undefined) {
      text += packSize;
      index += 4;
    } else if (token.kind !== 'identifier' || MEMBER_ACCESS.has(tokens[index - 1]?.text ?? '')) {
      text += token.text;
    } else {
      const next = tokens[index + 1]?.text;
      const found = lookupUnqualified(context, token.text, site, next === '::' ? 'type' : 'any');
      text += found ? nameText(context, found, token.text, next, tokens.length === 1) : token.text;
      if (found?.kind === 'binding' && found.isPack && next === '...') index++;
    }
  }
  return text;
}

function sizeOfPack(name: PlainToken | undefined, site: Site): number | undefined {
  return name && bindingOf(site.scope, name.text)?.values.length;
}

function nameText(context: Context, entity: Entity, name: string, next: string | undefined, standsAlone: boolean): string {
  switch (entity.kind) {
    case 'namespace':
      return entity.members.prefix.slice(0, -2);
    case 'class':
      return next === '<' ? entity.type.name : entity.declaration.qualifiedName;
    case 'alias':
      return typeKey(typeOfAlias(context, entity));
    case 'binding': {
      const [value] = entity.values;
      const text = entity.values.map(argumentText).join(',');
      if (value?.kind === 'value') return standsAlone || entity.isPack || SIMPLE_VALUE.test(text) ? text : `(${text})`;
      // `unsigned int()` and `char *()` are no expressions.
      const needsCast = value && (next === '(' || next === '{') && value.type.kind !== 'named' && spell(value.type).includes(' ');
      return needsCast ? `std::remove_cv< ${text} >::type` : text;
    }
    case 'enumerator': {
      const value = entity.owner.access === 'public' ? undefined : enumeratorValue(context, entity);
      return value === undefined ? entity.scope.prefix + name : String(value);
    }
    case 'declarator': {
      const { initializer } = entity.syntax;
      const isHiddenConstant = entity.access !== 'public' && entity.specifiers.isStatic && initializer;
      const inlined = isHiddenConstant ? context.limiter.value(() => expressionText(context, initializer, entity)) : undefined;
      return inlined === undefined ? entity.scope.prefix + name : `(${inlined})`;
    }
    case 'concept':
      return name;
    default:
      return entity.scope.prefix + name;
  }
}
