import t from 'tap';
import { complaintsAbout, namesOf, wrapped } from './support.js';

const names = (text) => namesOf(`%nodefault; ${text}`);

t.test('the most specific rename wins, whatever the order', async (t) => {
  const rules = ['(bare) f', '(typed) f(int)', '(member) *::f', '(own) A::f', '(exact) A::f(int)', '(global) ::f(char)'];
  const declarations =
    'void f(char), f(int), f(long); struct A { void f(int), f(long); }; struct B { void f(int); }; struct D : A { void f(int); };';
  for (const order of [rules, rules.toReversed()]) {
    t.equal(
      names(order.map((rule) => `%rename${rule};`).join('') + declarations),
      'A A.exact A.own B B.member D D.exact bare global typed',
    );
  }
});

t.test('rules are positional, and signatures match as written', async (t) => {
  t.equal(names('void f(); %rename(g) f; void f(int); %rename("") f; void f(long);'), 'f g');
  t.equal(names('typedef int I; %ignore f(int); void f(I); %ignore A::g(); struct A { void g() const; };'), 'A A.g f');
});

t.test('default-argument forms', async (t) => {
  const forms = (rules) =>
    [...wrapped(`${rules} void f(int a = 1, int b = 2);`)].map(([name, [f]]) => `${name} ${f.requiredCount}-${f.parameters.length}`);
  t.same(forms('%rename(g) f(int, int);'), ['g 2-2', 'f 0-1']);
  t.same(forms('%rename(g) f(int a = 1, int b = 2);'), ['g 0-2']);
  t.same(forms('%ignore f();'), ['f 1-2']);
  t.same(forms('%feature("compactdefaultargs") f; %ignore f();'), ['f 0-2']);
});

t.test('formats', async (t) => {
  const cases = [
    ['x_%s', 'name', 'x_name'],
    ['%(title)s', 'oneTwo', 'Onetwo'],
    ['%(camelcase)s', 'one_two', 'OneTwo'],
    ['%(lowercamelcase)s', 'One_two', 'oneTwo'],
    ['%(undercase)s', 'asFloat2', 'as_float2'],
    ['%(undercase)s', 'Point2Line', 'point_2line'],
    ['%(strip:[wx])s', 'wxFrame', 'Frame'],
    ['%(rstrip:[_t])s', 'kind_t', 'kind'],
    [String.raw`%(regex:/^get(.)(.*)/\\l\\1\\U\\2/)s`, 'getSize', 'sIZE'],
    [String.raw`%(regex:/^get(.*)/\\1/)s`, 'other', 'other'],
  ];
  for (const [format, name, expected] of cases) t.equal(names(`%rename("${format}") ""; int ${name};`), expected, format);
  t.match(complaintsAbout('%rename("%(nonesuch)s") ""; %rename("x", regextarget=1) "(";'), [/nonesuch/, /regular expression/]);
});

t.test('predicates and regular expressions', async (t) => {
  const text = 'int v; void f(); enum { e }; struct A { int m; void g(); };';
  t.equal(names(`%rename("%(upper)s", %$isfunction, %$not %$ismember) ""; ${text}`), 'A A.g A.m F e v');
  t.equal(names(`%rename($ignore, %$isvariable, %$classname="A") ""; %rename("%s_", %$isenumitem) ""; ${text}`), 'A A.g e_ f v');
  t.equal(names(`%rename($ignore, regextarget=1, fullname=1) "^A::"; ${text}`), 'A e f v');
  t.equal(names(`%ignore ""; %rename("%s") A; %rename("%s") A::g; ${text}`), 'A A.g');
});

t.test('a template is judged where it is written and at its %template', async (t) => {
  const text = `%rename(generic) A::f(T); %rename(forInt) A<int>::f(int);
    %immutable; template<class T> struct A { void f(T); T m; }; %mutable;
    %template(I) A<int>; %template(L) A<long>;`;
  t.equal(names(text), 'I I.forInt I.m L L.generic L.m');
  t.ok(wrapped(text).get('I.m')[0].features.has('immutable'));
});

t.test('features', async (t) => {
  const found =
    wrapped(`%feature("x", "all"); %feature("x", "base") A::f; %feature("x", "0") off; %feature("x", "gone") g; %feature("x", "") g;
    %feature("warnfilter", "509") D; %feature("warnfilter", "302") D::f; %feature("utf8") D;
    struct A { void f(); }; struct D : A { void f(); }; void off(), g(), h();`);
  const feature = (name, key = 'x') => found.get(name)[0].features.get(key)?.value;
  t.same([feature('D.f'), feature('off'), feature('g')], ['base', undefined, 'all']);
  t.same([feature('D.f', 'warnfilter'), feature('D.f', 'utf8'), feature('A.f', 'utf8')], ['509,302', '1', undefined]);
  t.equal(found.get('g')[0].features, found.get('h')[0].features, 'equal maps are shared');
});

t.test('a scoped enumerator takes the name of its enum', async (t) => {
  t.equal(names('%rename(R) A; enum class A { x }; typedef enum class Tag { y } B;'), 'B_y R_x');
});

t.test('%naturalvar reaches variables of a class that is only declared', async (t) => {
  t.ok(wrapped('%naturalvar H; struct H; H h;').get('h')[0].features.has('naturalvar'));
});

t.test('%namewarn', async (t) => {
  t.same(complaintsAbout('%namewarn("901:no") "f"; void f(), bless();'), [901, 314]);
  t.equal(names('%namewarn("314:no", rename="_%s") "f"; void f();'), '_f');
});
