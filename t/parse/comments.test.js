import t from 'tap';
import { statementsOf } from './support.js';

function documented(node) {
  if (node.kind === 'template') return documented(node.declaration);
  if (node.kind === 'linkage') return node.body.flatMap(documented);
  if (node.kind === 'declaration') return [node.definition ?? [], node.declarators].flat().flatMap(documented);
  return [node.documentation, ...(node.members ?? node.enumerators ?? []).flatMap(documented)];
}

const cases = {
  'a doc block loses its stars but not its indentation': ['/**\n * One.\n *\n *   two\n */\nint a;', ['One.\n\n  two']],
  'line comments join': ['/// One\n/// two\nint a;\n//! Three\nint b;', ['One\ntwo', 'Three']],
  'trailing marks': ['int a; ///< One\n       ///< two\nint b /**< Three */;\nint c;', ['One\ntwo', 'Three', '']],
  'a comment on the same line is not about the next': ['int a; // One\nint b;', ['One', '']],
  'a plain comment directly above': ['int a;\n\n/*\n** One\n*/\nint b;', ['', 'One']],
  'a plain comment directly below': ['int a();\n/*\n   One\n*/\n\nint b();', ['One', '']],
  'a heading belongs to nothing': ['int a;\n\n/* Section */\n\nint b;', ['', '']],
  'nor does a licence': ['/** Copyright 2001 */\nint a;', ['']],
  'several declarators share one': ['/** One */\nint a, b, /** Two */ c;', ['One', 'One', 'Two']],
  enumerators: ['/** E */\nenum e {\n  /** One */\n  A,\n  B, /* Two */\n  C ///< Three\n};', ['E', 'One', 'Two', 'Three']],
  'before a template header or a linkage': ['/** One */\ntemplate <class T> T f();\n/** Two */\nextern "C" int g();', ['One', 'Two']],
  'before a macro that expands to nothing': ['#define API\n\n/** One */\nAPI int f();', ['One']],
  constants: ['/** One */\n#define A 1\n#define B 2 /* Two */\n#define C 3\n', ['One', 'Two', '']],
};

for (const [title, [source, expected]] of Object.entries(cases)) t.same(statementsOf(source).flatMap(documented), expected, title);
