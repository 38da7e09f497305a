import { MEMORY_TITLES } from '../../../analysis/model-reading';
import type { Core, MemoryUse, PruModel, Subsystem } from '../../../pru/model';
import type { LocatedFinding } from '../../../source/finding';
import { sizeText } from '../../../source/words';
import { Badge } from '../../base/ui';
import { FindingLine } from '../../workbench/findings/finding-line';
import { reveal, show } from '../../workspace/actions';
import { useStore } from '../../workspace/store';

function FirmwareName({ core: { firmware } }: { core: Core }) {
  if (!firmware) return <span className="muted">no name</span>;
  return (
    <button
      type="button"
      className="link mono"
      title="Go to the name in the source"
      onClick={() => reveal(firmware.at)}
    >
      {firmware.value}
    </button>
  );
}

function originText({ firmware, owners }: Core, { consumers }: PruModel): string {
  const owner = consumers.find(({ path }) => path === owners[0]);
  return firmware?.from === 'consumer' ? `for ${owner?.name}` : 'the core’s own';
}

/** The enabled cores that no given file is for. */
export function IdleCores({ subsystem, model, given }: { subsystem: Subsystem; model: PruModel; given: boolean }) {
  const cores = subsystem.cores.filter(({ enabled, image }) => enabled && !image);
  if (cores.length === 0) return null;
  return (
    <ul className="firmware-idle" aria-label={`Cores of ${subsystem.title} without a file`}>
      {cores.map((core) => (
        <li key={core.path}>
          <span className="mono">{core.name}</span>
          <span>
            <FirmwareName core={core} />
          </span>
          <span className="muted truncate">{originText(core, model)}</span>
          <span>
            {given && <Badge tone={core.firmware?.from === 'consumer' ? 'warning' : undefined}>no file</Badge>}
          </span>
        </li>
      ))}
    </ul>
  );
}

/** The findings with a place at the name that loads this core's image. */
function useFindingsOn({ firmware }: Core): LocatedFinding[] {
  const result = useStore((state) => state.result);
  return (result?.located ?? []).filter((_, index) => {
    const { rule = '', at, related = [] } = result?.findings[index] ?? {};
    const places = [at, ...related.map((place) => place.at)];
    return (
      /^(?:firmware|intc)\//.test(rule) &&
      places.some((place) => place?.file === firmware?.at.file && place?.start === firmware?.at.start)
    );
  });
}

export function CoreCard({ core, subsystem, model }: { core: Core; subsystem: Subsystem; model: PruModel }) {
  const findings = useFindingsOn(core);
  const routes = subsystem.routes.filter(({ source, owner }) => source === 'firmware' && owner === core.path);
  return (
    <article className="firmware-core card" aria-label={core.name}>
      <header className="row">
        <h3 className="mono">{core.name}</h3>
        <FirmwareName core={core} />
        <span className="muted grow truncate">{originText(core, model)}</span>
        {core.image?.rpmsg && <Badge tone="accent">RPMsg</Badge>}
        {findings.every(({ severity }) => severity === 'note') && <Badge tone="success">no problems</Badge>}
      </header>
      {core.usage && (
        <div className="firmware-usage">
          {core.usage
            .filter(({ memory, used }) => used > 0 || memory === 'iram' || memory === 'own-dram')
            .map((use) => (
              <Usage key={use.memory} use={use} />
            ))}
        </div>
      )}
      {routes.length > 0 && (
        <p className="firmware-routes">
          <button type="button" className="link" onClick={() => show('interrupts')}>
            Routes
          </button>
          {routes.map(({ event, channel, host, enabled }, index) => (
            <Badge key={index}>
              event {event} → channel {channel} → host {host ?? '?'}
              {!enabled && ' (not used)'}
            </Badge>
          ))}
        </p>
      )}
      {findings.map((finding, index) => (
        <FindingLine key={index} finding={finding} />
      ))}
    </article>
  );
}

function Usage({ use: { memory, used, size } }: { use: MemoryUse }) {
  const title = MEMORY_TITLES[memory];
  const share = `${used > 0 && used * 100 < size ? '<1' : Math.round((100 * used) / size)}%`;
  const amount = `${sizeText(used)} of ${sizeText(size)}`;
  return (
    <>
      <span>{title}</span>
      <div
        className="firmware-meter"
        data-tone={used > size ? 'error' : 'accent'}
        role="meter"
        aria-label={title}
        aria-valuemin={0}
        aria-valuemax={size}
        aria-valuenow={Math.min(used, size)}
        aria-valuetext={amount}
      >
        {used > 0 && <div style={{ width: `${Math.min(100, (100 * used) / size)}%` }} />}
      </div>
      <span className="muted">{amount}</span>
      <span>{share}</span>
    </>
  );
}
