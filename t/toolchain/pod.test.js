import t from 'tap';
import { Place, withNacre } from './support.js';

const scratch = withNacre(Place.temporary(t));

function generate(name, text, flags = '') {
  scratch.write({ [`${name}.i`]: `%module ${name}\n${text}` }).run(`nacre -perl ${flags} ${name}.i`);
  return { pm: scratch.read(`${name}.pm`), manual: scratch.run(`pod2text --utf8 --width=200 ${name}.pm`) };
}

function assertSound(t, name) {
  t.equal(scratch.run(`podchecker -warnings -warnings ${name}.pm`), `${name}.pm pod syntax OK.\n`, 'podchecker has no complaint');
}

t.test('everything that is wrapped has an entry', async (t) => {
  const { manual } = generate('shapes', `%include <typemaps.i>
%apply int *OUTPUT { int *rest };
/** Divides.
 * @param top The dividend.
 * @return The quotient. */
int divide(int top, int bottom, int *rest);
/** How many were made. */
extern int made;
/** The limit. */
#define LIMIT 9
enum Colour { RED /**< Like blood. */ };
struct Base { void reset(); };
/** A point in the plane. */
struct Point : Base {
  Point(double x, double y = 0);
  double x; ///< Distance along.
  /// Moves it.
  void move(double by);
  void move(const Point &to);
  static int count();
};
`, '-c++');
  assertSound(t, 'shapes');
  const entries = [
    /my \(\$result, \$rest\) = shapes::divide\(\$top, \$bottom\);[^]*Divides\.\s+Parameter "top": The dividend\.\s+Returns: The quotient\./,
    /\$shapes::made\s+Read-write "int"\.\s+How many were made\./,
    /\$shapes::LIMIT[^$]*The limit\./,
    /\$shapes::RED[^$]*Like blood\./,
    /CLASS shapes::Point\s+A point in the plane\.\s+Inherits from "shapes::Base"/,
    /my \$object = shapes::Point->new\(\$x \[, \$y\]\);/,
    /\$object->\{x\}"[^$]*Distance along\./,
    /\$object->move\(\$by\);[^$]*Moves it\.\s+\$object->move\(\$to\);/,
    /shapes::Point::count\(\);/,
  ];
  for (const entry of entries) t.match(manual, entry);
});

t.test('any comment is only text', async (t) => {
  const everyByte = String.fromCharCode(...Array.from({ length: 255 }, (_, index) => index + 1));
  const comments = [
    '\n=cut\n\nBEGIN { die "ran" }\n\n=head1 TAKEN\n\n=over\n\n=encoding koi8-r\n',
    '@brief =cut\n\n@code\n=back\n \t\n\xc3\xa9 = 1;\n',
    'L<broken B<< x E<nonsense> Z<z> a -> b',
    'UTF-8 caf\xc3\xa9 \xf0\x9f\x98\x80',
    'Latin-1 na\xefve',
    'old\r=cut\rline ends\f',
    '\xc2\xa0\n\n\xe2\x80\xa8=item\n\n\xef\xbf\xbf',
    everyByte,
  ];
  const { pm, manual } = generate('hostile', comments.map((text, index) => `/** ${text} */\nint f${index}(void);\n`).join(''));
  assertSound(t, 'hostile');
  t.match(scratch.run('perl -c hostile.pm'), /syntax OK/, 'perl sees none of it');
  t.notMatch(pm, /[^\n -~]/, 'the file is ASCII');
  for (const text of ['BEGIN { die "ran" }', 'L<broken B<< x E<nonsense> Z<z> a -> b', 'café 😀', 'naïve']) t.match(manual, text);
});

t.test("the author's POD stays as it is", async (t) => {
  const own = '=encoding utf8\n\n=head1 NAME\n\nowned - d\xc3\xa9j\xc3\xa0 vu\n\n=head1 FUNCTIONS\n\nSee below.\n\n=cut\n';
  const { pm, manual } = generate('owned', `/** na\xefve */\nint f(void);\n%perlcode %{\n\n${own}\n%}\n`);
  assertSound(t, 'owned');
  t.ok(pm.includes(own));
  t.same(pm.match(/^=(?:encoding|head1 NAME)/gm), ['=encoding', '=head1 NAME'], 'neither is repeated');
  t.match(manual, /déjà vu[^]*owned::f\(\)[^]*naïve/);
});
