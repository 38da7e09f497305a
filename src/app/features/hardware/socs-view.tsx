import { LoaderCircle } from 'lucide-react';
import { SOC_TOPICS } from '../../../analysis/model-reading';
import { SOC_FACTS, socTitles } from '../../../targets/socs';
import { Badge, EmptyState, Table } from '../../base/ui';
import { queries, useAnswer } from '../../engine/queries';
import { useStore } from '../../workspace/store';
import './hardware.css';

const worker = queries('reference');

export default function SocsView() {
  const socs = useAnswer(worker.compareSocs);
  const own = useStore((state) => state.result?.model.soc);
  if (!socs) return <EmptyState icon={LoaderCircle} title="Reading the built-in SoCs…" />;
  return (
    <div className="scroll padded stack hardware hardware-socs" tabIndex={0} role="group" aria-label="SoCs compared">
      <Table label="SoCs compared" columns={['SoC', ...SOC_TOPICS]}>
        {socs.map(({ soc, summary }) => (
          <tr key={soc} aria-current={soc === own || undefined}>
            <th scope="row">
              <div>{SOC_FACTS[soc].title}</div>
              {soc === own && <Badge tone="accent">this board</Badge>}
            </th>
            {SOC_TOPICS.map((topic) => (
              <td key={topic}>
                {summary[topic].map((line) => (
                  <div key={line}>{line}</div>
                ))}
              </td>
            ))}
          </tr>
        ))}
      </Table>
      <p className="muted hardware-note">
        Read from the built-in SoC files, so sizes and peripherals are those that Linux describes, not all that the
        silicon has. A reserved line is wired to something other than the Arm. AM65x SR1.0 has no Tx_PRUs. No source was
        found for the mux modes of {socTitles(({ muxModes }) => !muxModes)}, and the names of AM437x’s come from the
        kernel’s generic list.
      </p>
    </div>
  );
}
