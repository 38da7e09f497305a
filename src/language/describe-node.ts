import { regOf } from '../dts/addresses';
import type { DtNode } from '../dts/tree';
import { disablerOf, textsIn } from '../dts/values';
import { explainNode } from '../pru/learn/explanations';
import { muxMeaning } from '../pru/mux';
import { hex, listOf, sizeText } from '../source/words';
import type { Known } from './known';
import { placeText } from './locate';
import { code, lines, plain, prose, section } from './markdown';
import { coreAt, nameOf, ownersOf, subsystemAround } from './pru-parts';

const MOST_LISTED = 8;

/** Each region of `reg` that the CPU can reach. */
export function addressLines(node: DtNode): string[] {
  const regions = node.properties.get('reg')?.broken ? [] : regOf(node);
  return regions.slice(0, MOST_LISTED).flatMap(({ name, physical, size }) => {
    if (physical === undefined) return [];
    return `${name ? `${code(name)} at` : 'At'} physical ${code(hex(physical))}${size > 0n ? `, ${sizeText(Number(size))}` : ''}`;
  });
}

function statusLine(node: DtNode, known: Known): string | undefined {
  const disabler = disablerOf(node);
  const status = disabler?.properties.get('status');
  if (!disabler || !status) return undefined;
  const cause = disabler === node ? '' : ` with its parent ${code(nameOf(disabler.path, known.tree))}`;
  return `**Disabled**${cause}, at ${code(placeText(status.at, known))}`;
}

function useLines({ path }: DtNode, { model, tree }: Known): (string | undefined)[] {
  const owners = ownersOf(path, model)?.map((owner) => code(nameOf(owner, tree)));
  const { firmware, mux } = coreAt(path, model) ?? {};
  return [
    owners && (owners.length > 0 ? `Belongs to ${listOf(owners)}` : 'No consumer has it'),
    firmware && `Firmware ${code(firmware.value)}${firmware.from === 'core' ? ', its default' : ''}`,
    mux && `Mux ${mux.value}: ${muxMeaning(subsystemAround(path, model)?.soc, mux.value)}`,
  ];
}

/** What a node is and how it stands in this board, as Markdown. */
export function describeNode(node: DtNode, known: Known): string {
  if (node.placeholder) return 'Defined in the rest of the board, which these files do not show.';
  const explanation = explainNode(known.model, node.path);
  const [compatible] = textsIn(node, 'compatible');
  return section(
    lines([explanation && `**${plain(explanation.title)}**`, code(node.path)]),
    explanation && prose(explanation.text),
    lines([
      statusLine(node, known),
      ...useLines(node, known),
      ...addressLines(node),
      compatible && `Compatible with ${code(compatible)}`,
      explanation?.driver && `Driver ${code(explanation.driver)}`,
    ]),
  );
}

export function describeOrigin({ at, blocks, placeholder }: DtNode, known: Known): string {
  if (placeholder) return '';
  const later = [...new Set(blocks.slice(1).map(({ nameAt }) => code(placeText(nameAt, known))))];
  return lines([
    `Defined at ${code(placeText(at, known))}`,
    later.length > 0 && `Extended at ${listOf(later.slice(-MOST_LISTED))}`,
  ]);
}
