import { Ellipsis } from 'lucide-react';
import type { GivenFile } from '../../../analysis/workspace/queries/files';
import type { Intent } from '../../../language/edits/intents/intent';
import type { Core, PruModel } from '../../../pru/model';
import { sizeText } from '../../../source/words';
import { attempt } from '../../base/notices';
import { Button, IconButton, Menu, MenuItem, Table } from '../../base/ui';
import { applyIntent } from '../../workbench/changes/apply';
import { FileMenuItems } from '../../workbench/files/file-actions';

/** Sets the name where it takes effect: in the owner's list if that has one for the core, or else on the core. */
function naming(core: Core, name: string, { consumers }: PruModel): Intent {
  const owner = core.firmware?.from === 'consumer' && consumers.find(({ path }) => path === core.owners[0]);
  if (!owner) return { kind: 'set-text', node: core.path, name: 'firmware-name', text: name };
  const index = owner.claims.findIndex((claim) => claim.core === core.path);
  return { kind: 'set-firmware', consumer: owner.path, index, name };
}

export function FileTable({ files, model }: { files: readonly GivenFile[]; model: PruModel }) {
  const cores = model.subsystems.flatMap((subsystem) => subsystem.cores).filter(({ enabled }) => enabled);
  const load = (core: Core, name: string) => attempt(() => applyIntent(naming(core, name, model)));
  return (
    <Table label="Firmware files" columns={['File', 'Size', 'Runs on', 'Actions']}>
      {files.map(({ name, image }) => {
        const runners = cores.filter((core) => core.image?.file === image.file).map((core) => core.name);
        return (
          <tr key={image.file}>
            <th scope="row" className="mono">
              {name}
            </th>
            <td>{sizeText(image.size)}</td>
            <td className={runners.length > 0 ? 'mono' : 'muted'}>
              {runners.join(', ') || (image.damage ? `No core: it ${image.damage.problem}` : 'No core has this name')}
            </td>
            <td>
              <div className="row">
                <Menu
                  align="end"
                  trigger={
                    <Button small variant="ghost" disabled={cores.length === 0} aria-label={`Run on… ${name}`}>
                      Run on…
                    </Button>
                  }
                >
                  {cores.map((core) => (
                    <MenuItem key={core.path} hint={core.firmware?.value} onSelect={() => load(core, name)}>
                      {core.name}
                    </MenuItem>
                  ))}
                </Menu>
                <Menu align="end" trigger={<IconButton small icon={Ellipsis} label={`More for ${name}`} />}>
                  <FileMenuItems path={image.file} />
                </Menu>
              </div>
            </td>
          </tr>
        );
      })}
    </Table>
  );
}
