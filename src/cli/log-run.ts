import { explainBootLog, type LogExplanation } from '../analysis/boot-log';
import { locatedFindings } from '../analysis/session';
import { decodeText } from '../source/decode';
import type { Sources } from '../source/finding';
import { counted, listOf } from '../source/words';
import { inputAt, readInput } from './disk';
import { Failure } from './failure';
import type { LogFlags } from './log-command';
import { settingsFrom } from './options';
import { findingJson, jsonText } from './reports/json';
import { excerptOf, exitCodeFor } from './reports/reported';
import { findingText } from './reports/text';
import { analyseInput, openSession } from './session';
import { coloursFor, printable, type Colours } from './terminal';

export async function runLog(logPath: string, board: string | undefined, flags: LogFlags): Promise<void> {
  if (logPath === '-' && board === '-') throw new Failure('only one of LOG and FILE can be standard input');
  const settings = await settingsFrom(flags);
  const { text } = decodeText(await readInput(logPath));
  const input = board === undefined ? undefined : await inputAt(board);
  const analysis = input && (await analyseInput(await openSession(settings), input, settings));
  const unread = analysis && locatedFindings(analysis).find((finding) => exitCodeFor([finding]) === 2);
  if (unread) throw new Failure(`${unread.file}: ${unread.message}`);
  const answer = explainBootLog(text, analysis);
  if ('refusal' in answer) throw new Failure(answer.refusal);

  const { entries } = answer;
  if (flags.format === 'json') {
    const messages = entries.map((entry) => ({ ...entry, findings: entry.findings.map(findingJson) }));
    process.stdout.write(jsonText({ messages }));
  } else {
    const colours = coloursFor(process.stdout);
    const blocks = entries.map((entry) => entryText(entry, analysis?.sources, colours));
    const summary = `${entries.length > 0 ? counted(entries.length, 'known message') : 'No known message of the PRU drivers, remoteproc or pinctrl'} in the log.`;
    process.stdout.write(`${[...blocks, colours.bold(summary)].join('\n\n')}\n`);
  }
  process.exitCode = entries.length > 0 ? 1 : 0;
}

function entryText(entry: LogExplanation, sources: Sources | undefined, colours: Colours): string {
  const { line, text, times, meaning, rules, findings, remark } = entry;
  const causes = sources
    ? findings.map((finding) =>
        findingText({ ...finding, log: undefined, excerpt: excerptOf(finding, sources) }, colours),
      )
    : [];
  const details = [
    printable(meaning),
    ...causes.flatMap((cause) => cause.split('\n')),
    ...(remark ? [remark] : []),
    ...(causes.length === 0 ? [`See ${listOf(rules, 'or')}.`] : []),
  ];
  const heading = `${colours.dim(`line ${line}${times > 1 ? `, ${times} times` : ''}:`)} ${colours.bold(printable(text))}`;
  return [heading, ...details.map((row) => `  ${row}`)].join('\n');
}
