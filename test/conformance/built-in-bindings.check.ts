// Damages real PRU nodes in many ways, and holds our bindings to the verdicts of the newest upstream ones.
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { KERNEL_BINDINGS } from '../../src/analysis/binding-paths';
import { loadBindingFolders } from '../../src/analysis/binding-sources';
import { requestFor } from '../../src/analysis/request';
import { BindingLibrary, builtInBindings } from '../../src/bindings/library';
import { diskHost } from '../../src/cli/disk';
import { compile } from '../../src/dts/compile';
import { baseName, textsIn } from '../../src/dts/values';
import { FileStore } from '../../src/source/file-store';
import { dtSchema, linux, newestPruBindings, pruBoards } from './corpus';
import { mutationsOf } from './mutations';

const files = new FileStore(diskHost);
const upstream = await loadBindingFolders(
  files,
  [join(dtSchema, 'schemas'), join(linux, KERNEL_BINDINGS), newestPruBindings],
  { base: new BindingLibrary(() => []) },
);

const corpusBoard = (name) => pruBoards.find((path) => path.endsWith(`/${name}.dts`));
const example = (name) => join(import.meta.dirname, `../../examples/${name}.dts`);

// Our examples stand in where the corpus has no such node: ICSSM Ethernet, eCAP, PA_STATS, a fixed link and K2G.
const BOARDS = [
  ...['k3-am642-evm', 'k3-am6528-iot2050-basic', 'am437x-idk-evm'].map(corpusBoard),
  ...['am57xx-ethernet', 'am65x-three-icssgs', 'k2g-two-subsystems'].map(example),
];

async function treeOf(board) {
  return compile(files, await requestFor({ board }, files)).tree;
}

function treeFrom(text) {
  files.set('mutant.dts', text);
  return compile(files, { board: 'mutant.dts' }).tree;
}

/** A subsystem or an Ethernet node with all in it, less the PHYs, which have bindings of their own. */
function isCovered(node) {
  if (!node || baseName(node) === 'ethernet-phy') return false;
  return /^(pruss|icssg)@/.test(node.name) || /-prueth$/.test(textsIn(node, 'compatible')[0]) || isCovered(node.parent);
}

/** The properties that are at fault, on the nodes that count. */
function verdictOf(library, tree, counts) {
  const errors = library
    .validate(tree)
    .filter(({ severity, node }) => severity === 'error' && counts(tree.byPath.get(node)));
  return [...new Set(errors.map(({ node, property }) => `${node} ${property ?? ''}`))].sort();
}

const subjects = new Map();
for (const board of BOARDS) {
  const tree = await treeOf(board);
  for (const node of tree.nodes.filter(isCovered)) {
    const kind = [baseName(node), textsIn(node, 'compatible'), [...node.properties.keys()].sort()].join();
    if (!subjects.has(kind)) subjects.set(kind, [basename(board), node.path, mutationsOf(node, tree, isCovered)]);
  }
}

test.each([...subjects.values()])('every mutant of %s %s gets upstream’s verdict', (_board, _path, mutations) => {
  const outcomes = mutations.map(({ change, text }) => {
    const tree = treeFrom(text);
    return {
      change,
      ours: verdictOf(builtInBindings(), tree, isCovered),
      theirs: verdictOf(upstream, tree, isCovered),
    };
  });
  const rejected = outcomes.filter(({ theirs }) => theirs.length > 0).length;
  expect(rejected).toBeGreaterThan(0);
  expect(rejected).toBeLessThan(outcomes.length);
  // Upstream may add echoes of the fault on other properties, which ours need not.
  const agrees = ({ ours, theirs }) => ours.length > 0 === theirs.length > 0 && ours.every((it) => theirs.includes(it));
  expect(outcomes.filter((outcome) => !agrees(outcome))).toEqual([]);
});

test('our bindings find no fault anywhere in the PRU boards that upstream’s do not find', async () => {
  for (const board of pruBoards) {
    const tree = await treeOf(board);
    const ours = verdictOf(builtInBindings(), tree, () => true);
    const theirs = ours.length > 0 ? verdictOf(upstream, tree, () => true) : [];
    expect(theirs, board).toEqual(expect.arrayContaining(ours));
  }
});
