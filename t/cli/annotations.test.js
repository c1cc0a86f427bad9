import t from 'tap';
import { workspace } from './support.js';

const misfits = {
  'a missing parameter': ['%callback_data(f, nothing) g;', /there is no parameter 'nothing'/],
  'user data that could be either of two': ['%callback_data(f, data) g;', /more than one void \*.*'f:1'/],
  'user data that is no void pointer': ['%callback_data(f:3, data) g;', /takes a void \* as '3'/],
};

for (const [name, [annotation, message]] of Object.entries(misfits)) {
  t.test(name, async (t) => {
    const files = { 'm.i': `%module m\n${annotation}\nint g(int (*f)(void *, void *, int), void *data);\n` };
    t.match(workspace(t, files).nacre('-perl m.i'), { status: 1, stderr: message, written: { length: 0 } });
  });
}
