import { readFileSync } from 'node:fs';
import { buildBinary } from '../../src/analysis/binary';
import { Session } from '../../src/analysis/session';
import { diskHost } from '../../src/cli/disk';
import { median } from './measure';

const WARM_UP = 10;
const COPIES = 5;

/** The median time from an edit to all findings. Each edit gives a mux cell a value that no earlier edit gave it. */
export async function editTime(bindings, board, text = readFileSync(board, 'utf8'), edits = 60) {
  const session = new Session(diskHost, bindings);
  const times = [];
  for (let edit = 0; edit < WARM_UP + edits; edit++) {
    const edited = text.replace(/(gp-mux-sel = <)2/, `$1${edit + 5}`);
    const start = performance.now();
    session.files.set(board, edited);
    const { findings } = await session.analyse({ board });
    times.push(performance.now() - start);
    if (!findings.some(({ property }) => property === 'ti,pruss-gp-mux-sel'))
      throw new Error('the edit went unnoticed');
  }
  return median(times.slice(WARM_UP));
}

/** The board as one file, with all its nodes `copies` times over, each copy on a bus at an address of its own. */
export async function multiplied(bindings, board, copies) {
  const session = new Session(diskHost, bindings);
  session.files.set('blob', (await buildBinary(session.files, { board })).bytes);
  const { text } = (await session.analyse({ board: 'blob' })).sources.get('blob');
  const body = text.slice(text.indexOf('/ {') + 3, text.lastIndexOf('};')).replace(/^\t+phandle = .*\n/gm, '');
  const copy = (index) =>
    `copy@${index.toString(16)}000000000 { ranges = <0 0 ${index * 16} 0 16 0>;${body.replace(/&(\w+)|^(\t+\w+)(?=: )/gm, `$&_${index}`)}};`;
  return `/dts-v1/;\n/ { #address-cells = <2>; #size-cells = <2>;\n${Array.from({ length: copies }, (_, index) => copy(index + 1)).join('\n')}\n};\n`;
}

/** The megabytes of heap that one analysis and its files hold on to. */
export async function retainedMegabytes(bindings, board, text) {
  const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed);
  const held = [];
  const hold = async () => {
    const session = new Session(diskHost, bindings);
    session.files.set(board, Buffer.from(text));
    held.push(await session.analyse({ board }));
  };
  // The first replaces what the bindings remember of the tree before it.
  await hold();
  const before = heap();
  for (let copy = 0; copy < COPIES; copy++) await hold();
  return (heap() - before) / (held.length - 1) / 1e6;
}
