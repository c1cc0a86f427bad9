import t from 'tap';
import { complaints, run, stages } from './support.js';

const location = { file: { path: 'x', text: '', isLibrary: false }, offset: 7 };
const lex = (text) => stages.tokenize(text, location).slice(0, -1).map((token) => `${token.kind}:${token.text}`);
const code = (text) => run(text).tokens.map((token) => token.space + token.text).join('');

t.same(lex('$*1_ltype $&1_type temp$argnum'), ['identifier:$*1_ltype', 'identifier:$&1_type', 'identifier:temp$argnum']);
t.same(lex("1'000 0x1p-3 .5e+2f"), ["number:1'000", 'number:0x1p-3', 'number:.5e+2f']);
t.same(lex(String.raw`u8"a\"b" L'\'' R"x(")x"`), [String.raw`string:u8"a\"b"`, String.raw`character:L'\''`, 'string:R"x(")x"']);
t.same(lex('>>= ->* ... <=>').map((token) => token.split(':')[1]), ['>>=', '->*', '...', '<=>'], 'longest match');
t.same(lex('%rename %$not a%b'), ['directive:%rename', 'directive:%$not', 'identifier:a', 'punctuator:%', 'identifier:b']);
t.same(lex('%{ "/* %}\n%#if A \\\n B\nx'), ['verbatim: "/* ', 'passed-line:#if A \\\n B', 'identifier:x']);
t.same(lex('lo\\\nng'), ['identifier:long'], 'a name may be continued');
t.match(stages.tokenize('a b', location), [{ offset: 7 }, { offset: 7 }, { kind: 'end' }]);

t.equal(code('a /* b */\n  c; // d\n'), 'a /* b */\n  c; // d\n', 'space and comments are kept');
t.equal(code('#define API\n/** Doc. */ API int f;').trim(), '/** Doc. */  int f;', 'a comment outlives the macro after it');
t.match(code('/** Doc. */\n#if 1\nint f;\n#endif'), /Doc.*int f/s, 'a comment outlives a conditional');
t.equal(code('#define M() -\n-M()').trim(), '- -', 'tokens that meet through a macro stay apart');
t.match(code('%define L %#endif %enddef\nx L y'), /x *\n#endif *\n *y/, 'a passed line has a line of its own');
t.match(run('"two\nlines"').tokens[0], { kind: 'string', text: '"two\nlines"' });

t.same(complaints('a\n /* b'), ['2:2 error Unterminated comment']);
t.same(complaints('a = R"x(b)";'), ['1:5 error Unterminated raw string']);
t.same(complaints('a = "b'), ['1:5 error Unterminated string constant']);
t.same(complaints('\n%{ b'), ['2:1 error Unterminated %{ ... %} block']);
