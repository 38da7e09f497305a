import { Pencil } from 'lucide-react';
import { basename } from 'pathe';
import type { AppliedBinding, BindingInfo } from '../../../bindings/shape';
import { isBuiltIn } from '../../../source/built-in-path';
import { attempt } from '../../base/notices';
import { Badge, Button } from '../../base/ui';
import { editBinding } from '../../workbench/files/edit-binding';
import { openFile } from '../../workspace/actions';

const REASONS: Record<AppliedBinding['reason'], string> = {
  compatible: 'by compatible',
  select: 'by its properties or name',
  parent: 'through its parent',
  always: 'on every node',
};

type Listed = BindingInfo & Partial<AppliedBinding>;

function BindingRow({ binding: { id, title, path, reason } }: { binding: Listed }) {
  const name = basename(path);
  return (
    <li className="row">
      <div className="grow">
        <div className="row">
          <span className="truncate">{title || name}</span>
          {reason && <Badge>{REASONS[reason]}</Badge>}
        </div>
        <button type="button" className="link mono truncate" title={id} onClick={() => openFile(path)}>
          {name}
        </button>
      </div>
      <Button small icon={Pencil} aria-label={`Edit ${name}`} onClick={() => attempt(() => editBinding(path))}>
        {isBuiltIn(path) ? 'Edit a copy' : 'Edit'}
      </Button>
    </li>
  );
}

export function BindingList({ label, bindings }: { label: string; bindings: readonly Listed[] }) {
  return (
    <ul className="bindings-list" aria-label={label}>
      {bindings.map((binding) => (
        <BindingRow key={binding.id} binding={binding} />
      ))}
    </ul>
  );
}
