// The compiler is the judge of random declarators. NACRE_SEED makes a different run.
import t from 'tap';
import { workspace } from '../cli/support.js';
import { perlConfig, run } from '../support/modules.js';
import { seededRandom } from '../support/random.js';
import { declarationWriter, preamble } from './random-declarators.js';

const COUNT = 100;
const { ccflags, archlibexp } = perlConfig();
const perlFlags = [...ccflags.trim().split(/\s+/), '-isystem', `${archlibexp}/CORE`];

/** Each probe's wrapper asserts that the type which Nacre read is the one that the compiler read. */
function interfaceFile(cplusplus) {
  const declare = declarationWriter(seededRandom(cplusplus ? 2 : 1), cplusplus);
  const declarations = Array.from({ length: COUNT }, (_, n) => [
    `void probe${n}(${declare('* probed', 'pointer')});`,
    `typedef ${declare(`alias${n}`, 'any')};`,
    `extern ${declare(`variable${n}`, 'any')};`,
    `struct holder${n} { ${declare('member', 'any')}; alias${n} other; };`,
    `${declare(`function${n}(${declare('a', 'parameter')}, alias${n})`, 'function')};`,
  ]);
  const assertion = cplusplus
    ? 'static_assert(std::is_same<void ($1_type), decltype($symname)>::value, "probed");'
    : '_Static_assert(__builtin_types_compatible_p(void ($1_type), __typeof__($symname)), "probed");';
  return `%module declarators
${cplusplus ? '%{\n#include <type_traits>\n%}' : ''}
%nodefaultctor;
%typemap(check) SWIGTYPE probed { ${assertion} }
%inline %{
${preamble(cplusplus)}
${declarations.flat().join('\n')}
%}
`;
}

for (const [language, compiler, wrapper] of [['C', 'gcc', 'wrap.c'], ['C++', 'g++', 'wrap.cxx']]) {
  t.test(`random ${language} declarators in ${wrapper}`, async (t) => {
    const cplusplus = language === 'C++';
    const { nacre, read, directory } = workspace(t, { 'declarators.i': interfaceFile(cplusplus) });
    const generated = nacre(['-perl', ...(cplusplus ? ['-c++'] : []), '-o', wrapper, 'declarators.i']);
    t.equal(generated.status, 0, generated.status === 0 ? 'generates' : generated.stderr);
    t.equal(read(wrapper).match(/"probed"\);/g).length, COUNT, 'every probe is wrapped');
    const strict = cplusplus ? [] : ['-Werror=incompatible-pointer-types', '-Werror=int-conversion'];
    const { ok, stderr } = run(compiler, ['-fsyntax-only', ...strict, ...perlFlags, wrapper], { cwd: directory });
    t.same({ ok, errors: stderr.match(/.*error.*/g) ?? [] }, { ok: true, errors: [] }, 'compiles');
  });
}
