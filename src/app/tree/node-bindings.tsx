import { basename } from 'pathe';
import type { AppliedBinding } from '../../bindings/shape';
import { counted } from '../../source/words';
import { openFile } from '../state/actions';
import { Badge } from '../ui';
import { useAnswer } from '../worker/calls';
import { worker } from './ask';

const REASONS = {
  compatible: 'by compatible',
  select: 'by its properties or name',
  parent: 'through its parent',
  always: 'on every node',
};

function BindingList({ bindings }: { bindings: readonly AppliedBinding[] }) {
  return (
    <ul>
      {bindings.map(({ id, title, path, reason }) => (
        <li key={id} className="row">
          <button type="button" className="link mono" title={`Open ${path}`} onClick={() => openFile(path)}>
            {basename(path)}
          </button>
          <span className="grow truncate muted" title={title}>
            {title}
          </span>
          <Badge>{REASONS[reason]}</Badge>
        </li>
      ))}
    </ul>
  );
}

export function NodeBindings({ path }: { path: string }) {
  const bindings = useAnswer(worker.bindings, path);
  if (!bindings) return null;
  const own = bindings.filter(({ reason }) => reason !== 'always');
  const general = bindings.filter(({ reason }) => reason === 'always');
  return (
    <>
      <h2 className="truncate" title={path}>
        Bindings of <span className="mono">{path}</span>
      </h2>
      {own.length > 0 ? (
        <BindingList bindings={own} />
      ) : (
        <p className="muted">No loaded binding describes this node in particular.</p>
      )}
      {general.length > 0 && (
        <details>
          <summary className="muted">{counted(general.length, 'binding')} for every node</summary>
          <BindingList bindings={general} />
        </details>
      )}
    </>
  );
}
