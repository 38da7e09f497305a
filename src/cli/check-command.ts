import { Command, Option } from 'commander';
import { inputAt, type Input } from './disk';
import { CHECK_FLAGS, settingsFrom, withOptions, type CheckFlags } from './options';
import { jsonReport } from './reports/json';
import { exitCodeFor } from './reports/reported';
import { textReport } from './reports/text';
import { coloursFor } from './terminal';

export function checkCommand(): Command {
  const command = new Command('check')
    .description('say what is wrong with boards, fragments, overlays, blobs or bindings')
    .argument('<FILE...>', 'what to check; - is standard input')
    .addOption(
      new Option('--format <FORMAT>', 'how to print the findings').choices(['text', 'json', 'sarif']).default('text'),
    );
  return withOptions(command, CHECK_FLAGS).action(check);
}

async function check(paths: string[], flags: CheckFlags & { format: string }): Promise<void> {
  const settings = await settingsFrom(flags);
  const inputs: Input[] = [];
  for (const path of new Set(paths)) inputs.push(await inputAt(path));
  const findings = await (await import('./check-all')).checkAll(inputs, settings);

  if (flags.format === 'json') process.stdout.write(jsonReport(findings));
  else if (flags.format === 'sarif') process.stdout.write((await import('./reports/sarif')).sarifReport(findings));
  else process.stdout.write(textReport(findings, inputs.length, coloursFor(process.stdout)));
  process.exitCode = exitCodeFor(findings);
}
