import { Command, Option } from 'commander';
import { CHECK_FLAGS, withOptions, type CheckFlags } from './options';

export type LogFlags = CheckFlags & { readonly format: 'text' | 'json' };

export function logCommand(): Command {
  const command = new Command('log')
    .description("explain the PRU lines of a kernel log, and find their causes in a board's tree")
    .argument('<LOG>', 'the output of dmesg or journalctl -k; - is standard input')
    .argument('[FILE]', 'the board, fragment or blob that was booted')
    .addOption(new Option('--format <FORMAT>', 'how to print the answer').choices(['text', 'json']).default('text'));
  return withOptions(command, CHECK_FLAGS).action(async (log: string, board: string | undefined, flags: LogFlags) =>
    (await import('./log-run')).runLog(log, board, flags),
  );
}
