import yargs from 'yargs';
import { type Flag, flagGroups, ignoredFlags } from './flags.js';

export async function helpText(): Promise<string> {
  const help = yargs([])
    .scriptName('nacre')
    .locale('en')
    .help(false)
    .version(false)
    .wrap(120)
    .usage('Usage: nacre -perl [options] FILE\n\nTurns a SWIG interface file, or a C or C++ header, into a Perl module.')
    .command('init MODULE', 'Start a CPAN distribution that wraps a library')
    .command('check FILE', 'Report wrapped functions that the libraries do not define')
    .epilogue(`Accepted, with no effect: ${ignoredFlags.filter((name) => !name.startsWith('debug')).map((name) => `-${name}`).join(' ')}`)
    .epilogue('Options are also read from @FILE and from $SWIG_FEATURES.');
  for (const [group, flags] of Object.entries<readonly Flag[]>(flagGroups)) {
    // yargs puts two dashes before a long name, and the spelling with one is what builds use.
    for (const [name, , operand, describe] of flags) help.option(`\0${name}${operand}`, { group: `${group}:`, describe });
  }
  return `${(await help.getHelp()).replaceAll('--\0', ' -')}\n`;
}
