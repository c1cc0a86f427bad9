// Writes random valid declarations the way people do: keywords in any order, and parentheses that are not needed.

const BASES = [
  'int', 'unsigned', 'signed char', 'char', 'unsigned short int', 'long', 'unsigned long long int', 'signed long long', 'float', 'double',
].map((words) => words.split(' '));
const NAMED = ['struct record', 'union either', 'enum choice', 'count', 'text'];
const CPLUSPLUS_NAMED = ['record', '::count', 'space::item', 'box<int>', 'box<box<char const *>, (2 > 1)>', 'box<void (*)(int), 1 + 2>'];

export function preamble(cplusplus) {
  const shared = 'struct record { int n; }; union either { int n; }; enum choice { ONE }; typedef long count; typedef char *text;';
  return cplusplus ? `${shared} namespace space { struct item {}; } template <class T, int N = 0> struct box {};` : shared;
}

/** What each layer may be built on. */
const INNER = {
  any: ['base', 'pointer', 'array', 'member'],
  pointer: ['base', 'void', 'pointer', 'array', 'function', 'function', 'member'],
  member: ['base', 'pointer', 'array', 'function'],
  reference: ['base', 'pointer', 'array', 'function', 'member'],
  array: ['base', 'pointer', 'array', 'member'],
  function: ['base', 'void', 'pointer', 'reference', 'member'],
  parameter: ['base', 'pointer', 'pointer', 'array', 'function', 'reference', 'member'],
};

/** Gives `declare(name, outer)`, where `outer` is a key of INNER and `name` is a declarator, or "" for none. */
export function declarationWriter({ below, pick }, cplusplus) {
  const qualifiers = () => pick([[], [], [], ['const'], ['const'], ['volatile'], ['volatile', 'const']]);

  function specifiers(isVoid) {
    const named = cplusplus ? [...NAMED, ...CPLUSPLUS_NAMED] : NAMED;
    // C++ cannot copy a volatile object of a class.
    const namedQualifiers = qualifiers().filter((word) => !cplusplus || word !== 'volatile');
    const words = isVoid ? ['void'] : below(2) === 0 ? [...pick(BASES), ...qualifiers()] : [pick(named), ...namedQualifiers];
    return words.map((word) => [below(100), word]).sort(([a], [b]) => a - b).map(([, word]) => word).join(' ');
  }

  function parameters(depth) {
    const list = Array.from({ length: below(3) }, (_, index) => declare(pick(['', `p${index}`]), 'parameter', depth - 2));
    return list.length === 0 ? 'void' : list.join(', ') + pick(['', '', '', ', ...']);
  }

  function declare(declarator, outer, depth = 1 + below(5)) {
    const kinds = INNER[outer].filter((kind) => cplusplus || (kind !== 'member' && kind !== 'reference'));
    const kind = depth <= 0 ? 'base' : pick(kinds);
    const isPrefixed = /^(?:[*&]|record::)/.test(declarator);
    const grouped = isPrefixed ? `(${declarator})` : declarator;
    const next = (text) => declare(text, kind, depth - 1);
    if (kind === 'pointer') return next(['*', ...qualifiers(), declarator].join(' '));
    if (kind === 'member') return next(['record::*', ...qualifiers(), declarator].join(' '));
    if (kind === 'reference') return below(3) > 0 ? next(`& ${declarator}`) : declare(`&& ${declarator}`, 'any', depth - 1);
    if (kind === 'array') return next(`${grouped}[${pick(['2', '1 + 2', 'sizeof(int)', 'ONE + 1'])}]`);
    if (kind === 'function') return next(`${grouped}(${parameters(depth)})${outer === 'member' ? pick(['', ' const', ' const &']) : ''}`);
    return `${specifiers(kind === 'void')} ${isPrefixed && below(5) === 0 ? grouped : declarator}`;
  }

  return declare;
}
