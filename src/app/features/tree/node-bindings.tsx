import { basename } from 'pathe';
import { Button } from '../../base/ui';
import { queries, useAnswer } from '../../engine/queries';
import { openFile, show } from '../../workspace/actions';

const worker = queries('bindings');

/** The bindings that describe this node in particular, on one line. */
export function NodeBindings({ path }: { path: string }) {
  const bindings = useAnswer(worker.applied, path)?.filter(({ reason }) => reason !== 'always');
  if (!bindings) return null;
  return (
    <>
      <span className="grow truncate muted">
        {bindings.length > 0 ? 'Checked by' : 'No loaded binding describes this node'}
        {bindings.map(({ id, title, path: file }) => (
          <button key={id} type="button" className="link mono" title={title} onClick={() => openFile(file)}>
            {basename(file)}
          </button>
        ))}
      </span>
      <Button small variant="ghost" onClick={() => show('bindings')}>
        Details
      </Button>
    </>
  );
}
