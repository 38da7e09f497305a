import { useState } from 'react';
import { interruptRegisters, muxRegisters, word } from '../../../analysis/model-reading';
import type { Field, Register } from '../../../pru/learn/registers';
import type { Subsystem } from '../../../pru/model';
import { Checkbox, Section, Table, ToneIcon } from '../../base/ui';
import { reveal } from '../../workspace/actions';

export function Registers({ subsystem }: { subsystem: Subsystem }) {
  const [rpmsg, setRpmsg] = useState(false);
  const mux = muxRegisters(subsystem);
  const interrupts = interruptRegisters(subsystem, rpmsg);
  const hasVrings = subsystem.routes.some(({ source, enabled }) => source === 'vring' && enabled);
  const withRpmsg = (
    <Checkbox label="With RPMsg running" checked={rpmsg} onChange={(event) => setRpmsg(event.target.checked)} />
  );
  return (
    <div className="scroll padded hardware-columns" tabIndex={0} role="group" aria-label="Registers">
      <Section title="Pin mode of each slice">
        {mux.length > 0 && <RegisterTable label="Mux registers" registers={mux} />}
        <p className="muted hardware-note">
          {mux.length > 0
            ? 'Only the field GP_MUX_SEL comes from the tree. Drivers and firmware set the other bits.'
            : 'GPCFG has no mux field on this SoC, so the tree sets nothing in it.'}
        </p>
      </Section>
      <Section title="Interrupt controller" actions={hasVrings && withRpmsg}>
        {interrupts.length > 0 && <RegisterTable label="Interrupt registers" registers={interrupts} />}
        <p className="muted hardware-note">
          {interrupts.length > 0
            ? 'Once every route is mapped, the other channel maps (CMR), host maps (HMR) and enable bits (ESR, HIER) stay 0.'
            : 'No route is in use, so the channel maps, host maps and enable bits stay 0.'}{' '}
          Firmware adds its own routes, which count here once its file is given.
        </p>
      </Section>
    </div>
  );
}

function RegisterTable({ label, registers }: { label: string; registers: readonly Register[] }) {
  return (
    <Table label={label} columns={['Register', 'Address', 'Value', 'Fields']}>
      {registers.map(({ name, physical, value, fields }) => (
        <tr key={name}>
          <th scope="row" className="hardware-register">
            {name}
          </th>
          <td className="mono muted hardware-word">{physical === undefined ? '–' : word(physical)}</td>
          <td className="mono hardware-word">
            <b>{word(value)}</b>
          </td>
          <td>
            {fields.map((field) => (
              <FieldLine key={field.low} {...field} />
            ))}
          </td>
        </tr>
      ))}
    </Table>
  );
}

function FieldLine({ low, width, meaning, at, doubt }: Field) {
  return (
    <div className="hardware-field">
      <span className="mono muted">{width > 1 ? `${low + width - 1}:${low}` : low}</span>
      <span>
        {at ? (
          <button type="button" className="link" title="Show the source" onClick={() => reveal(at, { focus: false })}>
            {meaning}
          </button>
        ) : (
          meaning
        )}
        {doubt && (
          <span className="row">
            <ToneIcon tone="warning" />
            {doubt}
          </span>
        )}
      </span>
    </div>
  );
}
