import { basename } from 'pathe';
import { partsOf } from '../../../analysis/model-reading';
import type { PruModel } from '../../../pru/model';
import { reveal, selectNode } from '../../workspace/actions';

/** Names the block at `path`, and leads to it in the inspector and the text. */
export function PartLink({ model, path }: { model: PruModel; path: string }) {
  const part = partsOf(model).find((each) => each.path === path);
  if (!part) return <code title={path}>{basename(path)}</code>;
  const choose = () => {
    selectNode(path);
    reveal(part.at, { focus: false });
  };
  return (
    <button type="button" className="link mono truncate" title={path} onClick={choose}>
      {part.name}
    </button>
  );
}
