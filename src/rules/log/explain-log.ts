// From the kernel's log to the findings that cause its lines.
import type { Tree } from '../../dts/tree';
import type { PruModel } from '../../pru/model';
import type { Finding } from '../../source/finding';
import { groupBy } from '../../source/group-by';
import type { RuleId } from '../../source/rule-ids';
import { deviceName } from '../helpers/wording';
import { hear, readLog, type HeardLine } from './read-log';

export interface LogEntry {
  /** Of its first occurrence, counted from 1. */
  readonly line: number;
  readonly text: string;
  readonly times: number;
  readonly meaning: string;
  /** The rules that explain such a line, likeliest first. */
  readonly rules: readonly RuleId[];
  /** Those of this tree that do. */
  readonly findings: readonly Finding[];
}

export interface CheckedTree {
  readonly tree: Tree;
  readonly model: PruModel;
  readonly findings: readonly Finding[];
}

/** An echo comes within this many lines of its cause. */
const ECHO_REACH = 8;
const PRU_NAME = /pru|icss|\.rtu$/;
const UNKNOWN_PROCESSOR = /^remoteproc\d+$/;

export function explainLog(log: string, checked?: CheckedTree): LogEntry[] {
  const devices = checked ? devicesOf(checked) : new Map<string, string[]>();
  const concerning = readLog(log).filter((heard) => !heard.message.general || concernsPru(heard, devices, checked));
  const causes = concerning.filter((heard, index) => !echoes(heard, concerning[index - 1]));
  return [...groupBy(causes, ({ text }) => text).values()].map(([heard, ...repeats]) => ({
    line: heard.line,
    text: heard.text,
    times: repeats.length + 1,
    meaning: heard.meaning,
    rules: heard.message.rules,
    findings: checked ? findingsFor(heard, devices.get(heard.device ?? '') ?? [], checked.findings) : [],
  }));
}

/** The paths of the PRU's nodes and consumers, by the name that the log gives them. */
function devicesOf({ tree, model }: CheckedTree): Map<string, string[]> {
  const parts = model.subsystems.flatMap((each) => [each, ...each.cores, ...each.peripherals, each.controller ?? each]);
  const nodes = [...new Set([...parts, ...model.consumers].flatMap(({ path }) => tree.byPath.get(path) ?? []))];
  return new Map([...groupBy(nodes, deviceName)].map(([name, same]) => [name, same.map(({ path }) => path)]));
}

function concernsPru(
  { device, driver = '', key }: HeardLine,
  devices: ReadonlyMap<string, unknown>,
  checked?: CheckedTree,
): boolean {
  if (device === undefined || devices.has(device) || PRU_NAME.test(`${driver} ${device}`)) return true;
  if (!UNKNOWN_PROCESSOR.test(device)) return false;
  // An excerpt may not say which processor this is. The name of a missing file still can.
  const isFileName = key !== undefined && !key.startsWith('0x');
  return !isFileName || PRU_NAME.test(key) || !checked || checked.findings.some(({ log }) => log?.includes(key));
}

function echoes({ message, line, device }: HeardLine, previous: HeardLine | undefined): boolean {
  if (!message.echo || !previous || line - previous.line > ECHO_REACH) return false;
  return message.echo === 'any-device' || device === undefined || previous.text.includes(device);
}

/** Those that foretell this very line, or name its file; failing that, those of the right rules about the right device. */
function findingsFor(heard: HeardLine, paths: readonly string[], findings: readonly Finding[]): Finding[] {
  const isAbout = ({ node, message }: Finding) =>
    paths.some((path) => node === path || message.split(/[ ,]+/).includes(path));
  const foretold = findings.map((finding) => ({
    finding,
    said: finding.log === undefined ? undefined : hear(finding.log),
  }));
  const alike = foretold.filter(({ said }) => said?.message === heard.message && said.key === heard.key);
  const exact = alike.filter(
    ({ finding, said }) => paths.length === 0 || said?.device === heard.device || isAbout(finding),
  );
  const near = exact.length > 0 ? exact : alike.filter(({ said }) => said?.device === undefined);
  if (near.length > 0) return near.map(({ finding }) => finding);

  const namingKey = findings.filter(
    ({ rule, message }) => heard.message.rules.includes(rule) && message.includes(`"${heard.key}"`),
  );
  if (namingKey.length > 0) return namingKey;

  const possible = foretold
    .filter(({ finding, said }) => heard.message.rules.includes(finding.rule) && said?.message !== heard.message)
    .map(({ finding }) => finding)
    .filter(({ severity }) => severity !== 'note');
  const about = possible.filter(isAbout);
  return about.length > 0 ? about : possible;
}
