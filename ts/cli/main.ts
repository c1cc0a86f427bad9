import { renderReports } from '../source/render.js';
import { failureReport } from './failure.js';
import { runGenerate } from './generate-command.js';
import { writeError } from './terminal.js';

/** Does what the `nacre` command does with these arguments, and returns its exit status. `onLargeInput` hears that the run will be long. */
export async function run(argv: readonly string[], onLargeInput?: () => void): Promise<number> {
  try {
    if (argv[0] === 'init') return await (await import('./init/command.js')).runInit(argv.slice(1));
    if (argv[0] === 'check') return await (await import('./check/command.js')).runCheck(argv.slice(1));
    return await runGenerate(argv, onLargeInput);
  } catch (error) {
    if (process.env['NACRE_DEBUG']) throw error;
    writeError(renderReports([failureReport(error)]));
    return 1;
  }
}
