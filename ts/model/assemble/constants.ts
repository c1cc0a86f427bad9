import type { ConstantSyntax, DefineSyntax, Expression } from '../../parse/syntax.js';
import type { PlainToken } from '../../preprocess/token.js';
import type { ConstantDeclaration } from '../declarations.js';
import type { ConstantEntry, EnumEntity, EnumeratorEntity } from '../entities.js';
import { evaluate, isCxxOperatorWord } from '../resolve/evaluator.js';
import { expressionText, tokenText } from '../resolve/expression-text.js';
import { resolveType } from '../resolve/types.js';
import { enumeratorValue, evaluateAt } from '../resolve/values.js';
import type { Subject } from '../rules/rules.js';
import { builtin, pointerTo, underlying } from '../type-operations.js';
import type { Type } from '../types.js';
import type { Builder } from './builder.js';
import { describe, describeEnum, describeEnumerator, describeScope } from './descriptions.js';

interface Typed {
  readonly type: Type;
  readonly value: string;
}

export function buildConstant(builder: Builder, entry: ConstantEntry): ConstantDeclaration | undefined {
  const { syntax, scope, time } = entry;
  const { name, location, documentation } = syntax;
  if (syntax.kind === 'define' && !syntax.value.every((token) => mayBeInValue(builder, token))) return undefined;
  const subject: Subject = { name, scope, time, describe: () => describe({ nodeType: 'constant', name }, () => describeScope(scope)) };
  const verdict = builder.rules.judge(subject);
  if (verdict.isIgnored) return undefined;
  const { features } = verdict;
  const typed = syntax.kind === 'define' ? macroValue(builder, syntax) : directiveValue(builder, syntax, entry);
  if (!typed) {
    builder.warn(
      syntax.kind === 'define' ? 305 : 304,
      location,
      `${syntax.kind === 'define' ? 'Bad' : 'Unsupported'} constant value (ignored).`,
      features,
    );
    return undefined;
  }
  const perlName = builder.perlName(subject, verdict, name, location);
  const origin = syntax.kind === 'define' ? 'define' : 'directive';
  return perlName === undefined
    ? undefined
    : { kind: 'constant', origin, location, name, qualifiedName: name, perlName, features, documentation, ...typed };
}

/** A macro is a constant only if the preprocessor alone can settle it. */
function mayBeInValue({ context }: Builder, { kind, text }: PlainToken): boolean {
  if (kind !== 'identifier') return kind !== 'directive' && kind !== 'verbatim' && text !== '{' && text !== '}';
  return context.settings.cplusplus && (text === 'true' || text === 'false' || isCxxOperatorWord(text));
}

function macroValue({ context }: Builder, { value }: DefineSyntax): Typed | undefined {
  const tokens: Expression = value.at(-1)?.text === ';' ? value.slice(0, -1) : value;
  const operand = evaluate(tokens, context.settings.cplusplus);
  return operand && { type: operand.type, value: tokenText(tokens) };
}

function directiveValue({ context }: Builder, syntax: ConstantSyntax, entry: ConstantEntry): Typed | undefined {
  const declared = syntax.type && resolveType(context, syntax.type, entry);
  const type = declared ?? (syntax.value && evaluateAt(context, syntax.value, entry)?.type);
  const value = syntax.value ? expressionText(context, syntax.value, entry) : entry.scope.prefix + syntax.name;
  return type && { type: decayed(type), value };
}

export function decayed(type: Type): Type {
  const actual = underlying(type);
  return actual.kind === 'function' ? pointerTo(type) : actual.kind === 'array' ? pointerTo(actual.element) : type;
}

export function buildEnumerators(builder: Builder, entity: EnumEntity): ConstantDeclaration[] {
  const { rules } = builder;
  const { name, scope, time, syntax } = entity;
  const own = rules.judge({ name: name === '' ? '$unnamed' : name, scope, time, describe: () => describeEnum(entity) });
  if (own.isIgnored && name !== '') return [];
  const enumName = syntax?.isScoped ? (own.newName ?? entity.typedefName ?? name) : undefined;
  const inherited = rules.features.passedOn(own);
  return entity.enumerators.flatMap((enumerator): ConstantDeclaration[] => {
    const { location, documentation, name: itemName } = enumerator.syntax;
    const subject: Subject = {
      name: itemName,
      scope: enumerator.scope,
      time,
      describe: () => describeEnumerator(itemName, entity),
      inherited: inherited && [inherited],
    };
    const verdict = rules.judge(subject);
    const perlName = builder.perlName(subject, verdict, itemName, location);
    if (perlName === undefined) return [];
    const value = enumerator.scope.prefix + itemName;
    return [
      {
        kind: 'constant',
        origin: 'enumerator',
        location,
        name: itemName,
        qualifiedName: value,
        perlName: enumName === undefined ? perlName : `${enumName}_${perlName}`,
        scopedName: enumName === undefined ? undefined : { enumName, ownName: perlName },
        features: verdict.features,
        documentation,
        type: enumeratorType(builder, enumerator),
        value,
      },
    ];
  });
}

/** `int` as in SWIG, or `char` or `bool` after such a value; but wider where an `int` would lose bits. */
function enumeratorType({ context }: Builder, enumerator: EnumeratorEntity): Type {
  const written = enumerator.syntax.value && evaluate(enumerator.syntax.value, context.settings.cplusplus)?.type;
  if (written?.kind === 'builtin' && (written.name === 'char' || written.name === 'bool')) return written;
  const value = enumeratorValue(context, enumerator);
  if (value !== undefined)
    return builtin(value >= 1n << 63n ? 'unsigned long long' : value >= 1n << 32n || value < -(1n << 31n) ? 'long long' : 'int');
  const { owner } = enumerator;
  const declared = owner.syntax?.underlying && resolveType(context, owner.syntax.underlying, owner);
  const actual = declared && underlying(declared);
  const isWide = (actual?.kind === 'builtin' || actual?.kind === 'named') && (actual.name.includes('long') || actual.name.includes('64'));
  return declared && isWide ? declared : builtin('int');
}
