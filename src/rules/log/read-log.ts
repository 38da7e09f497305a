// Finds the known messages in dmesg, journalctl or serial console output.
import { LOG_MESSAGES, type LogMessage } from './messages';

export interface Heard {
  readonly message: LogMessage;
  readonly meaning: string;
  readonly key?: string;
  /** What the line is about, such as `4a334000.pru` or `remoteproc1`, without the names of any buses above it. */
  readonly device?: string;
  /** The line's own, where it has one. */
  readonly driver?: string;
}

export interface HeardLine extends Heard {
  /** Counted from 1. */
  readonly line: number;
  /** Without its time stamp. */
  readonly text: string;
}

/** The kernel's own lines are shorter. */
const LONGEST_LINE = 1024;
const STAMP = /^.*?(?:kernel: |\d\] )+(?:\[[\d. ]+\] )?/;
// eslint-disable-next-line no-control-regex -- dmesg colours its output on a terminal
const COLOUR = /\u001b\[[\d;]*m/g;
const REMOTEPROC = /(remoteproc\d+): (?:powering up (\S+)|(\S+) is available)/;
const SPEAKER = /^(?:(?<driver>[\w.-]+) )?(?<device>[^\s:]+(?::[^\s:]+)*): /;
const ANY_MESSAGE = new RegExp(LOG_MESSAGES.map(({ pattern }) => pattern.source.replace(/\(\?<\w+>/g, '(')).join('|'));

export function hear(text: string): Heard | undefined {
  if (!ANY_MESSAGE.test(text)) return undefined;
  for (const message of LOG_MESSAGES) {
    const found = message.pattern.exec(text);
    if (!found) continue;
    const speaker = SPEAKER.exec(text.slice(0, found.index))?.groups;
    return {
      message,
      meaning: message.meaning.replace(/\$(\d)/g, (_, group: string) => found[Number(group)] ?? ''),
      key: found.groups?.key,
      device: (found.groups?.device ?? speaker?.device)?.split(':').at(-1),
      driver: speaker?.driver,
    };
  }
  return undefined;
}

/** Where the log says which device a `remoteprocN` is, the lines that follow get that device. */
export function readLog(log: string): HeardLine[] {
  const processors = new Map<string | undefined, string | undefined>();
  return log.split('\n').flatMap((raw, index) => {
    const text = raw.slice(0, LONGEST_LINE).replace(COLOUR, '').replace(STAMP, '').trim();
    const [, processor, started, available] = REMOTEPROC.exec(text) ?? [];
    if (processor) processors.set(processor, started ?? available);
    const heard = hear(text);
    return heard ? [{ ...heard, device: processors.get(heard.device) ?? heard.device, line: index + 1, text }] : [];
  });
}
