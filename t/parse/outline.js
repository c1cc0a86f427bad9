// Prints a syntax tree on one line. Types read from left to right: `*[3]int` is a pointer to an array of three ints.

const join = (parts, separator = ' ') => parts.filter(Boolean).join(separator);
const list = (items, show) => items.map(show).join(', ');

export const showExpression = (tokens) => tokens.map(({ text }) => text).join(' ');

function showArgument(argument) {
  const text = argument.kind === 'type' ? showType(argument.type) : `\`${showExpression(argument.tokens)}\``;
  return argument.isPackExpansion ? `${text}...` : text;
}

function showComponent({ name, templateArguments, conversion }) {
  return join([name, conversion && showType(conversion)]) + (templateArguments ? `<${list(templateArguments, showArgument)}>` : '');
}

export const showName = ({ isGlobal, scope, last }) => (isGlobal ? '::' : '') + [...scope, last].map(showComponent).join('::');

export function showParameter({ name, type, value, isPack }) {
  return join([name && `${name}:`, isPack && '...', showType(type), value && `= ${showExpression(value)}`]);
}

export function showSignature({ parameters, isConst, isVolatile, refQualifier, isNoexcept, throws }) {
  const thrown = throws && `throw(${list(throws, showType)})`;
  const qualifiers = [isConst && 'const', isVolatile && 'volatile', refQualifier, isNoexcept && 'noexcept'];
  return join([`(${list(parameters, showParameter)})`, ...qualifiers, thrown]);
}

const TYPES = {
  builtin: (type) => type.name,
  named: (type) => join([type.keyword, showName(type.name)]),
  decltype: (type) => `decltype(${showExpression(type.expression)})`,
  pointer: (type) => `*${showType(type.target)}`,
  'member-pointer': (type) => `${showName(type.owner)}::*${showType(type.target)}`,
  reference: (type) => (type.isRvalue ? '&&' : '&') + showType(type.target),
  array: (type) => `[${showExpression(type.size ?? [])}]${showType(type.element)}`,
};

export function showType(type) {
  if (type.kind === 'function') return `${showSignature(type)} -> ${showType(type.result)}`;
  return join([type.isConst && 'const', type.isVolatile && 'volatile', TYPES[type.kind]?.(type) ?? type.kind]);
}

function showDeclarator({ name, role, type, initializer, bitWidth, ending, body, isOverride, isFinal }) {
  return join([
    role !== 'plain' && role,
    `${showName(name)}: ${showType(type)}`,
    bitWidth && `bits ${showExpression(bitWidth)}`,
    initializer && `= ${showExpression(initializer)}`,
    isOverride && 'override',
    isFinal && 'final',
    ending !== 'none' && ending,
    body && `{${body.text}}`,
  ]);
}

function showBase({ name, access, isVirtual, isPackExpansion }) {
  return join([access, isVirtual && 'virtual', showName(name), isPackExpansion && '...']);
}

function showTemplateParameter({ kind, name, isPack, type, parameters, defaultArgument }) {
  const sort = kind === 'value' ? showType(type) : kind === 'type' ? 'class' : `template<${list(parameters, showTemplateParameter)}>`;
  return join([sort, isPack && '...', name, defaultArgument && `= ${showArgument(defaultArgument)}`]);
}

const showEnumerator = ({ name, value }) => join([name, value && `= ${showExpression(value)}`]);
const showFlags = (specifiers) => Object.keys(specifiers).filter((key) => specifiers[key]).map((key) => key.slice(2).toLowerCase());
const block = (statements) => `{${outline(statements)}}`;

const STATEMENTS = {
  declaration: (s) => join([...showFlags(s.specifiers), s.definition && showStatement(s.definition), list(s.declarators, showDeclarator)]),
  class: (s) =>
    join([s.keyword, s.name && showName(s.name), s.isFinal && 'final', s.bases[0] && `: ${list(s.bases, showBase)}`, block(s.members)]),
  enum: (s) =>
    join([
      s.isScoped ? 'enum class' : 'enum',
      s.name && showName(s.name),
      s.underlying && `: ${showType(s.underlying)}`,
      s.enumerators && `{${list(s.enumerators, showEnumerator)}}`,
    ]),
  forward: (s) => `forward ${s.keyword} ${showName(s.name)}`,
  template: (s) => `template<${list(s.parameters, showTemplateParameter)}> ${showStatement(s.declaration)}`,
  namespace: (s) => join([s.isInline && 'inline', 'namespace', s.name, block(s.body)]),
  'namespace-alias': (s) => `namespace ${s.name} = ${showName(s.target)}`,
  linkage: (s) => `linkage ${s.language} ${block(s.body)}`,
  access: (s) => s.access,
  define: (s) => `define ${s.name} ${showExpression(s.value)}`,
  extend: (s) => join(['extend', s.name && showName(s.name), block(s.members)]),
};

function showStatement(statement) {
  const { kind, name } = statement;
  return STATEMENTS[kind]?.(statement) ?? join([kind, name?.last ? showName(name) : name]);
}

export function outline(statements) {
  return statements.map(showStatement).join('; ');
}
