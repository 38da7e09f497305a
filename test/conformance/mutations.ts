// Small trees made from a node of a real board, each changed in one way.
import { bytesOf, cellsOf, stringsOf } from '../../src/dts/values';

// What one binding allows and its neighbours do not, and what none allows.
const ADDITIONS = [
  'stray-property = <1>;',
  'stray { };',
  'stray@1 { reg = <1>; };',
  'status = "ok";',
  'status = "disabled";',
  'label = "one";',
  'dma-coherent;',
  'dma-ranges;',
  'firmware-name = "one.elf";',
  'interrupts = <1 2 3>;',
  'interrupts = <1 2 3>; interrupt-names = "iep_cap_cmp";',
  'interrupt-names = "vring";',
  'pinctrl-names = "default";',
  'ti,irqs-reserved = /bits/ 8 <0x20>;',
  'ti,irqs-reserved = <0x20>;',
  'ti,pruss-gp-mux-sel = <4>;',
  'ti,hwmods = "davinci_mdio";',
  'ti,half-duplex-capable;',
  'bus_freq = <2500001>;',
  'phy-mode = "sgmii";',
  'max-speed = <100>;',
  'rx-internal-delay-ps = <2000>;',
  'local-mac-address = [00 11 22 33 44];',
  'fixed-link { speed = <20>; };',
  'fixed-link = <0 1 100 0 0>;',
];

// Upstream's verdict on these means nothing. A compatible that holds no text passes the `select` of most bindings, and
// the newest Ethernet bindings leave the type of `sram` to a file that the corpus lacks.
const UNJUDGED = /^compatible(;| = <)|^sram(;| = ")/;

const OUTLINE = /^(#.*-cells|ranges|reg|interrupt-controller|interrupt-parent)$/;

const cellText = ({ reference, value }) => (reference ? `&{${reference.target.path}}` : String(value));
const groupsOf = ({ parts }) => parts.map((part) => cellsOf({ parts: [part] }).map(cellText));
const cellsText = (groups) => groups.map((cells) => `<${cells.join(' ')}>`).join(', ');
const stringsText = (texts) => texts.map((text) => `"${text}"`).join(', ');
const textsOf = (property) => stringsOf(property).map(({ text }) => text);
const isCells = ({ parts }) => parts[0]?.bits === 32;
const isStrings = ({ parts }) => parts[0]?.kind === 'string';

function statementOf(property) {
  if (property.parts.length === 0) return `${property.name};`;
  if (isStrings(property)) return `${property.name} = ${stringsText(textsOf(property))};`;
  if (isCells(property)) return `${property.name} = ${cellsText(groupsOf(property))};`;
  return `${property.name} = [${Buffer.from(bytesOf(property)).toString('hex')}];`;
}

/** `subject`, the nodes above and below it, and all that they refer to. Those that `isFull` leaves out are in outline. */
function excerptAround(subject, root, isFull) {
  const kept = new Map();
  function keep(node) {
    if (!node || kept.has(node)) return;
    const full = isFull(node);
    const properties = [...node.properties.values()].filter(({ name }) =>
      full ? name !== 'phandle' : OUTLINE.test(name),
    );
    kept.set(node, properties);
    keep(node.parent);
    for (const { reference } of properties.flatMap(cellsOf)) keep(reference?.target);
    if (node.path.startsWith(subject.path)) node.children.forEach(keep);
  }
  const print = (node) =>
    `${node.name || '/'} {\n${[...kept.get(node).map(statementOf), ...node.children.filter((child) => kept.has(child)).map(print)].join('\n')}\n};`;
  keep(subject);
  return `/dts-v1/;\n${print(root)}\n`;
}

function otherLists(entries) {
  const lists = [entries.slice(1), entries.slice(0, -1), entries.toReversed(), [...entries, entries[0]]];
  return lists.filter((list) => list.length > 0);
}

function otherValues(property) {
  if (isStrings(property)) {
    const texts = textsOf(property);
    const misspelt = [...texts.slice(0, -1), `${texts.at(-1)}s`];
    return [...[...otherLists(texts), [...texts, 'stray'], misspelt].map(stringsText), '<1>'];
  }
  if (!isCells(property)) return ['<1>', '[01 02]', '"text"'];
  const [first, ...rest] = groupsOf(property);
  const renumbered = first.at(-1).startsWith('&') ? [] : [0, 2, 5].map((value) => [first.with(-1, value), ...rest]);
  return [...[...otherLists([first, ...rest]), ...renumbered, [[...first, 1], ...rest]].map(cellsText), '"text"'];
}

function statementsFor(node) {
  const changes = [...node.properties.values()]
    .filter(({ name }) => name !== 'phandle')
    .flatMap((property) => [
      `status = "okay"; /delete-property/ ${property.name};`,
      `status = "disabled"; /delete-property/ ${property.name};`,
      `${property.name};`,
      ...otherValues(property).map((value) => `${property.name} = ${value};`),
    ]);
  const removals = node.children.map(({ name }) => `/delete-node/ ${name};`);
  return [...new Set([...changes, ...removals, ...ADDITIONS])].filter((change) => !UNJUDGED.test(change));
}

/** Most of them break the node's binding, and some are legal. */
export function mutationsOf(node, { root }, isFull) {
  const excerpt = excerptAround(node, root, isFull);
  const names = ['stray', 'pru', 'txpru'].map((name) => node.name.replace(/^[^@]*/, name));
  return [
    ...statementsFor(node).map((change) => ({ change, text: `${excerpt}&{${node.path}} { ${change} };` })),
    ...names.map((name) => ({
      change: `renamed to ${name}`,
      text: excerpt.replaceAll(`\n${node.name} {`, `\n${name} {`).replaceAll(`/${node.name}`, `/${name}`),
    })),
  ];
}
