// Why a tree shows no working PRU.
import type { DtNode, Tree } from '../dts/tree';
import { referenceTo, textsIn } from '../dts/values';
import { listOf } from '../source/words';
import { SOC_FACTS, socTitles, type SocName } from '../targets/socs';
import type { Absence, Subsystem } from './model';
import { compatibleMatching, coreKindOf } from './recognise';

const PRU_NAME = /(?:^|[-_])(?:pruss|icssg)/;

export function absenceOf(tree: Tree, subsystems: readonly Subsystem[], soc: SocName | undefined): Absence | undefined {
  if (subsystems.some(({ enabled }) => enabled)) return undefined;
  return subsystems.length > 0 ? disabled(tree, subsystems) : { kind: 'no-subsystem', ...missing(tree, soc) };
}

function disabled(tree: Tree, subsystems: readonly Subsystem[]): Absence {
  const causes = subsystems.flatMap(({ title, path, disabledBy }) => {
    const node = disabledBy && tree.byPath.get(disabledBy.path);
    if (!node) return [];
    const who = node.path === path ? title : `${disabledBy.name}, above ${title},`;
    return [{ node, text: `${who} has status "${textsIn(node, 'status')[0] ?? ''}"` }];
  });
  const references = [...new Set(causes.map(({ node }) => referenceTo(node)))];
  return {
    kind: 'disabled',
    title: subsystems.length > 1 ? 'Every PRU subsystem is disabled' : 'The PRU subsystem is disabled',
    explanation:
      `${listOf(causes.map(({ text }) => text))}, so Linux makes no device for the cores and logs nothing about them. ` +
      `Set status = "okay" in ${listOf(references, 'or')}, if this variant of the chip has the PRU.`,
    at: subsystems[0]?.disabledBy?.at,
  };
}

function missing(tree: Tree, soc: SocName | undefined): Omit<Absence, 'kind'> {
  const deletion = tree.nodes
    .flatMap(({ deletions }) => deletions)
    .find(({ kind, name, reference }) => kind === 'delete-node' && PRU_NAME.test(reference?.name ?? name));
  if (deletion) {
    return {
      title: 'The PRU subsystem is deleted',
      explanation: `/delete-node/ removes ${deletion.reference?.name ?? deletion.name}. Boards do this for variants of the chip that have no PRU.`,
      at: deletion.at,
    };
  }
  const lookalike = tree.nodes.find(looksLikeSubsystem);
  if (lookalike) {
    const compatible = lookalike.properties.get('compatible');
    const fault = compatible ? `its compatible is "${textsIn(lookalike, 'compatible')[0]}"` : 'it has no compatible';
    return {
      title: 'No driver knows this PRU subsystem',
      explanation: `${lookalike.path} looks like one, but ${fault}, so no PRU driver binds to it.`,
      at: compatible?.valueAt ?? lookalike.at,
    };
  }
  return { ...undescribed(tree, soc), at: tree.root.properties.get('compatible')?.valueAt };
}

function looksLikeSubsystem(node: DtNode): boolean {
  return /^(?:pruss|icssg)@/.test(node.name) || node.children.some(coreKindOf);
}

function undescribed(tree: Tree, soc: SocName | undefined): Omit<Absence, 'kind'> {
  if (!tree.complete) {
    return {
      title: 'No PRU subsystem in what could be read',
      explanation: 'Part of this board is missing. Supply the files that it includes, or choose the SoC that it uses.',
    };
  }
  if (soc) {
    return {
      title: `This tree leaves out the PRU of the ${SOC_FACTS[soc].title}`,
      explanation:
        'The SoC family has a PRU subsystem, but no node describes it. Either this variant of the chip has none, ' +
        'or the SoC file comes from a kernel that did not describe it yet. Use the SoC file of a newer kernel or of TI’s.',
    };
  }
  const chip = compatibleMatching(tree.root, /^ti,/) ? textsIn(tree.root, 'compatible').at(-1) : undefined;
  return {
    title: 'This tree has no PRU subsystem',
    explanation: `${chip ? `Its SoC, ${chip}, is not` : 'It names no SoC'} among those with a PRU that Linux supports: ${socTitles()}.`,
  };
}
