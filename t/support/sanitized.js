// Runs the module tests again: built with AddressSanitizer, UBSan and Perl's assertions, under debugperl.
import { UNOPTIMIZED, allFixtures, missingProgram, perlConfig, run, testFixtures } from './modules.js';

const SHARES = 2;
const SANITIZERS = ['-fsanitize=address,undefined', '-fno-sanitize-recover=undefined'];

const libraryPath = (name) => run('gcc', [`-print-file-name=${name}`]).stdout.trim();

/** Each test file takes one share of the fixtures, so that they run side by side. */
export function testSanitized(t, share) {
  const skip = missingProgram('debugperl', 'perl-debug');
  testFixtures(t, allFixtures().filter((_, index) => index % SHARES === share), skip ? { skip } : {
    config: perlConfig('debugperl'),
    cflags: [...UNOPTIMIZED, '-g1', '-DDEBUGGING', '-D_GLIBCXX_ASSERTIONS', ...SANITIZERS],
    command: ['debugperl'],
    env: {
      // The sanitizer intercepts `throw` only if the C++ library is there when it starts.
      LD_PRELOAD: `${libraryPath('libasan.so')} ${libraryPath('libstdc++.so')}`,
      // Perl frees little at exit and a disowned object is a leak on purpose, so Leaks.pm looks for leaks instead.
      ASAN_OPTIONS: 'detect_leaks=0:detect_stack_use_after_return=1',
      PERL_DESTRUCT_LEVEL: '2',
    },
  });
}
