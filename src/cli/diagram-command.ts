import { basename } from 'node:path';
import { Command, Option } from 'commander';
import { inputAt, writeOutput } from './disk';
import { CHECK_FLAGS, settingsFrom, withOptions, type CheckFlags } from './options';
import { exitCodeFor, reported } from './reports/reported';
import { findingsText } from './reports/text';
import { coloursFor } from './terminal';

interface DiagramFlags extends CheckFlags {
  readonly output: string;
  readonly theme: 'auto' | 'light' | 'dark';
}

export function diagramCommand(): Command {
  const command = new Command('diagram')
    .description('draw the PRU subsystems of a tree as SVG, with its faults marked')
    .argument('<FILE>', 'what to draw; - is standard input')
    .requiredOption('-o, --output <OUT.svg>', 'where to write it; - is standard output')
    .addOption(
      new Option('--theme <THEME>', "the colours; auto follows the viewer's")
        .choices(['auto', 'light', 'dark'])
        .default('auto'),
    );
  return withOptions(command, CHECK_FLAGS).action(draw);
}

async function draw(path: string, flags: DiagramFlags): Promise<void> {
  const settings = await settingsFrom(flags);
  const board = await inputAt(path);
  const [{ analyseInput, openSession }, { renderDiagram }] = await Promise.all([
    import('./session'),
    import('../diagram/render'),
  ]);
  const { model, findings, sources } = await analyseInput(await openSession(settings), board, settings);

  const errors = reported(
    findings.filter(({ severity }) => severity === 'error'),
    board.path,
    sources,
  );
  for (const text of findingsText(errors, 1, coloursFor(process.stderr))) process.stderr.write(`${text}\n\n`);
  process.exitCode = exitCodeFor(errors);
  if (process.exitCode !== 2)
    writeOutput(flags.output, renderDiagram(model, findings, { title: basename(board.path), theme: flags.theme }));
}
