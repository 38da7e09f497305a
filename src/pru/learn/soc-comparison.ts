// One SoC in a few lines, read from the model of its built-in tree so that the two cannot disagree.
import { groupBy } from '../../source/group-by';
import { sizeText } from '../../source/words';
import { SOC_FACTS, type SocName } from '../../targets/socs';
import { CORE_TITLES } from '../hardware';
import type { PruModel, Region, Subsystem } from '../model';
import { muxChoices } from '../mux';
import { byAddress, instructionRamOf, peripheralTitle, ramOf, word } from './blocks';

export const SOC_TOPICS = [
  'Subsystems',
  'Cores and instruction RAM',
  'Data RAM',
  'Shared RAM',
  'Events, channels, hosts',
  'Reserved lines',
  'Mux modes',
  'Peripherals in the tree',
] as const;

export type SocSummary = Record<(typeof SOC_TOPICS)[number], readonly string[]>;

export function summariseSoc(soc: SocName, model: PruModel): SocSummary {
  const subsystems = model.subsystems.toSorted((a, b) => a.title.localeCompare(b.title));
  /** Said once where the subsystems agree, and otherwise with the names of those that it holds for. */
  const each = (describe: (subsystem: Subsystem) => string[]): string[] => {
    const said = subsystems.flatMap((subsystem) =>
      describe(subsystem).map((line, place) => ({ line, place, of: subsystem.title })),
    );
    said.sort((a, b) => a.place - b.place);
    return [...groupBy(said, ({ line }) => line)].map(([line, same]) =>
      same.length === subsystems.length ? line : `${line} (${same.map(({ of }) => of).join(', ')})`,
    );
  };
  return {
    Subsystems: subsystems.map(({ title, regions }) => `${title} ${word(regions[0]?.physical ?? 0)}`),
    'Cores and instruction RAM': each(({ cores }) =>
      [...groupBy(cores, ({ kind }) => kind)].map(
        ([kind, same]) => `${same.length} × ${CORE_TITLES[kind]}, ${sizeOf(instructionRamOf(same[0]))}`,
      ),
    ),
    'Data RAM': each((subsystem) => [`2 × ${sizeOf(ramOf(subsystem, 'dram0'))}`]),
    'Shared RAM': each((subsystem) => [sizeOf(ramOf(subsystem, 'shrdram2'))]),
    'Events, channels, hosts': each(({ controller }) => [
      [controller?.events, controller?.channels, controller?.hosts].join(', '),
    ]),
    'Reserved lines': each(({ controller }) =>
      orNone(controller?.lines.filter(({ reserved }) => reserved).map(({ name }) => name)),
    ),
    'Mux modes': SOC_FACTS[soc].muxModes
      ? orNone(muxChoices(soc).map(({ value, name }) => `${value} ${name}`))
      : ['unconfirmed'],
    'Peripherals in the tree': [
      each((subsystem) => byAddress(subsystem.peripherals).map((one) => peripheralTitle(one, subsystem))).join(', '),
    ],
  };
}

const sizeOf = (region: Region | undefined) => (region ? sizeText(region.size) : 'none');
const orNone = (lines: string[] = []) => (lines.length > 0 ? lines : ['none']);
