import { useState } from 'react';
import {
  aliasesOf,
  areaAt,
  coreTitle,
  instructionRamOf,
  memoryMap,
  parseAddress,
  word,
} from '../../../analysis/model-reading';
import type { PlacedArea } from '../../../pru/learn/memory-map';
import type { Core, PruModel, Subsystem } from '../../../pru/model';
import { hex, sizeText } from '../../../source/words';
import { Input, Section, Segmented, Table } from '../../base/ui';
import { reveal } from '../../workspace/actions';
import { ConstantTable } from './constant-table';
import { RamFigure } from './ram-figure';

const ARM = 'Arm';

interface MemoryProps {
  readonly model: PruModel;
  readonly subsystem: Subsystem;
  readonly onSubsystem: (path: string) => void;
}

export function Memory({ model, subsystem, onSubsystem }: MemoryProps) {
  const [viewer, setViewer] = useState(ARM);
  const [text, setText] = useState('');
  const cores = subsystem.cores.filter(({ slice }) => slice !== undefined);
  const coreCalled = (title: string) => cores.find((one) => coreTitle(one) === title);
  const core = coreCalled(viewer);
  const map = memoryMap(subsystem, core);
  const rams = memoryMap(subsystem).filter(({ kind }) => kind === 'data');
  const address = parseAddress(text);
  const found = address === undefined ? undefined : areaAt(map, address);
  const aliases = found && address !== undefined ? aliasesOf(found, address) : undefined;

  function lookUp(typed: string) {
    setText(typed);
    const physical = core ? undefined : parseAddress(typed);
    const holder = physical !== undefined && model.subsystems.find((one) => areaAt(memoryMap(one), physical));
    if (holder) onSubsystem(holder.path);
  }

  /** The look-up stays on the same byte, under its new address. */
  function changeViewer(title: string) {
    const next = coreCalled(title);
    const same = next ? aliases?.local[next.slice ?? 0] : aliases?.physical;
    if (same !== undefined) setText(word(same));
    setViewer(title);
  }

  const tableCore = core ?? cores[0];
  const viewers = [ARM, ...new Set(cores.map(coreTitle))].map((title) => ({ value: title, label: title }));
  return (
    <>
      <div className="hardware-look-up">
        <div className="row">
          <span className="muted">Seen by</span>
          <Segmented label="Seen by" value={core ? viewer : ARM} options={viewers} onChange={changeViewer} />
        </div>
        <div className="row">
          <Input
            className="mono"
            aria-label="Address to look up"
            aria-invalid={text.trim() !== '' && address === undefined}
            placeholder="Address"
            value={text}
            onChange={(event) => lookUp(event.target.value)}
          />
          <output className="grow">
            <Answer {...{ text, address, found, core }} />
          </output>
        </div>
      </div>
      <div className="scroll padded hardware-columns">
        <Section title={core ? `Data space of ${viewer}` : 'Physical addresses'}>
          {rams.length > 0 && <RamFigure rams={rams} slice={core?.slice} />}
          {core && <CoreNotes core={core} />}
          {map.length > 0 ? (
            <MapTable {...{ map, found, core }} onPick={({ start }) => setText(word(start))} />
          ) : (
            <p className="muted">The tree describes no memories or registers inside {subsystem.title}.</p>
          )}
        </Section>
        {tableCore && (
          <ConstantTable
            soc={subsystem.soc}
            core={tableCore}
            address={core ? address : aliases?.local[tableCore.slice ?? 0]}
          />
        )}
      </div>
    </>
  );
}

function Answer({ text, address, found, core }: { text: string; address?: number; found?: PlacedArea; core?: Core }) {
  if (text.trim() === '') return <span className="muted">Type an address, or choose one in the map.</span>;
  if (address === undefined) return <span className="muted">Write it in hexadecimal, such as 0x10000.</span>;
  if (!found)
    return `Nothing of a PRU subsystem that the tree describes is at ${word(address)}${core ? ` for ${coreTitle(core)}` : ''}.`;
  const { offset, physical, local } = aliasesOf(found, address);
  const views = [[ARM, physical] as const, ...local.map((alias, slice) => [`slice ${slice}`, alias] as const)];
  return (
    <>
      <b>{found.title}</b> + <code>{hex(offset)}</code>
      <span className="muted hardware-aliases">
        {views.map(
          ([who, alias]) =>
            alias !== undefined && (
              <span key={who}>
                {who}: <code>{word(alias)}</code>
              </span>
            ),
        )}
        {found.kind === 'instructions' && (
          <span>
            its core runs it at <code>{word(offset)}</code>
          </span>
        )}
      </span>
    </>
  );
}

interface MapTableProps {
  readonly map: readonly PlacedArea[];
  readonly found?: PlacedArea;
  readonly core?: Core;
  readonly onPick: (area: PlacedArea) => void;
}

function MapTable({ map, found, core, onPick }: MapTableProps) {
  return (
    <Table label="Memory map" columns={['Start', 'Size', 'Block', core ? 'Physical' : 'Node']}>
      {map.map((area, index) => (
        <tr key={index} aria-current={area === found || undefined} data-kind={area.kind}>
          <td>
            <button type="button" className="link mono" title="Look it up" onClick={() => onPick(area)}>
              {word(area.start)}
            </button>
          </td>
          <td className="hardware-size">{sizeText(area.region.size)}</td>
          <td>
            {area.title} <span className="muted">{core && area.kind === 'data' && roleOf(area, core)}</span>
          </td>
          <td>
            <button
              type="button"
              className="mono muted hardware-source"
              title="Show the source"
              onClick={() => reveal(area.region.at, { focus: false })}
            >
              {core && area.region.physical !== undefined ? word(area.region.physical) : area.part.name}
            </button>
          </td>
        </tr>
      ))}
    </Table>
  );
}

function roleOf({ region }: PlacedArea, { slice }: Core): string | undefined {
  if (region.name === 'shrdram2') return undefined;
  return region.name === `dram${slice}` ? 'its own' : 'the other slice’s';
}

function CoreNotes({ core }: { core: Core }) {
  const iram = instructionRamOf(core);
  return (
    <p className="muted hardware-note">
      {core.slice === 1 &&
        'Slice 1 sees the data RAMs swapped, so that the same firmware finds its own at 0 in either slice. '}
      {iram &&
        `Its ${sizeText(iram.size)} of instruction RAM is a separate space, also from 0, that loads and stores cannot reach.`}
    </p>
  );
}
