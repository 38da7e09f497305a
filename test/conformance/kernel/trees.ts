import { readBlob } from '../../../src/dts/dtb/read';
import { cellsIn } from '../../../src/dts/dtb/references';

const nodesOf = (blob) =>
  new Map(readBlob(blob, { file: '', start: 0, end: 0 }).nodes.map((node) => [node.path, node.properties]));
const phandleOf = (properties) => cellsIn(properties?.get('phandle'))[0];

/**
 * Compares two composites whatever their order, since fdtoverlay puts new nodes and properties first. Where an overlay
 * labels a node of the base, fdtoverlay 1.6 replaces its phandle and breaks the base's references; later ones keep it.
 */
export function compareTrees(baseBlob, theirBlob, ourBlob) {
  const [base, theirs, ours] = [baseBlob, theirBlob, ourBlob].map(nodesOf);
  const kept = new Map();
  for (const [path, properties] of base) {
    const [before, after] = [phandleOf(properties), phandleOf(theirs.get(path))];
    if (before && before !== after) kept.set(after, before);
  }
  const same = (their, our) => {
    if (!their || !our || their.length !== our.length) return false;
    const ourCells = cellsIn(our);
    return (
      Buffer.compare(their, our) === 0 ||
      (ourCells.length > 0 && cellsIn(their).every((cell, index) => [cell, kept.get(cell)].includes(ourCells[index])))
    );
  };
  const differences = [...new Set([...theirs.keys(), ...ours.keys()])].flatMap((path) => {
    const [their, our] = [theirs.get(path), ours.get(path)];
    if (!their || !our) return [path];
    return [...new Set([...their.keys(), ...our.keys()])]
      .filter((name) => !same(their.get(name), our.get(name)))
      .map((name) => `${path}:${name}`);
  });
  return {
    fault: differences.length > 0 ? `they differ in ${differences.slice(0, 3).join(', ')}` : undefined,
    renumbered: kept.size > 0,
  };
}
