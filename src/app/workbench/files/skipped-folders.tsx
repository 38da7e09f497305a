// Chromium's directory input leaves out a folder that it first met through a link, and a kernel has such links in
// scripts/dtc/include-prefixes. Chosen by itself, the folder around the missing one arrives whole.
import { useState } from 'react';
import { closeDialog, openDialog } from '../../base/dialogs';
import { askForFiles } from '../../base/file-input';
import { attempt } from '../../base/notices';
import { Button, Callout, Dialog } from '../../base/ui';
import { listedFolder, withSubfolder, type Folder } from '../../workspace/folders/folder';
import { isKernel } from '../../workspace/folders/folder-index';

const LINKED_PARTS = [
  { name: 'arch', holds: 'boards', signs: ['arm/boot/dts', 'arm64/boot/dts'] },
  { name: 'include', holds: 'headers', signs: ['dt-bindings'] },
];

type Part = (typeof LINKED_PARTS)[number];

/** Asks for the parts of a kernel tree that the directory input left out. The user may do without them. */
export async function withSkippedFolders(given: Folder): Promise<Folder> {
  let folder = given;
  for (const part of (await isKernel(folder)) ? LINKED_PARTS : []) {
    if (await hasSigns(folder, part, `${part.name}/`)) continue;
    const chosen = await new Promise<Folder | undefined>((resolve) =>
      openDialog(<SkippedFolderDialog tree={given.name} part={part} onAnswer={resolve} />),
    );
    closeDialog();
    if (chosen) folder = withSubfolder(folder, part.name, chosen);
  }
  return folder;
}

async function hasSigns(folder: Folder, { signs }: Part, prefix = ''): Promise<boolean> {
  return (await Promise.all(signs.map((sign) => folder.list(prefix + sign)))).some(Boolean);
}

interface SkippedFolderProps {
  readonly tree: string;
  readonly part: Part;
  readonly onAnswer: (folder: Folder | undefined) => void;
}

function SkippedFolderDialog({ tree, part, onAnswer }: SkippedFolderProps) {
  const [wrongName, setWrongName] = useState<string>();
  const skip = () => onAnswer(undefined);
  async function choose() {
    const files = await askForFiles({ webkitdirectory: true });
    if (files.length === 0) return;
    const folder = listedFolder(files);
    if (await hasSigns(folder, part)) onAnswer(folder);
    else setWrongName(folder.name);
  }
  const footer = (
    <>
      <Button onClick={skip}>Go on without</Button>
      <Button variant="primary" autoFocus onClick={() => attempt(choose)}>
        Choose {part.name}…
      </Button>
    </>
  );
  return (
    <Dialog
      title={`${tree} came without its ${part.holds}`}
      description={`This browser skips folders that symbolic links point to. Choose ${tree}/${part.name} to add them.`}
      footer={footer}
      onClose={skip}
    >
      {wrongName && (
        <div role="alert">
          <Callout tone="error">
            {wrongName} is not a kernel’s {part.name} folder.
          </Callout>
        </div>
      )}
    </Dialog>
  );
}
