import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildBinary } from '../../../src/analysis/binary';
import { diskHost } from '../../../src/cli/disk';
import { FileStore } from '../../../src/source/file-store';
import { memoryHost } from '../../../src/source/memory-host';
import { applyOverlays, referenceBuilds } from './reference';
import { compareTrees } from './trees';
import { compareWarnings } from './warnings';

const FILES_KEPT = 200;

/** Compares Prudent with the reference tools. Each result maps what was compared to what differed, or to undefined. */
export class Comparison {
  warningsExpected = 0;
  rejected = [];
  renumbered = [];
  #files = new FileStore(diskHost);
  #built = 0;

  constructor(
    private readonly linux,
    private readonly version,
  ) {}

  async source(board) {
    const kind = board.endsWith('.dtso') ? 'Overlays' : 'Boards';
    const { plain, symbols } = await referenceBuilds(this.linux, board);
    const [ours, oursWithSymbols] = [await this.#build({ board }, false), await this.#build({ board }, true)];
    const result = {
      [`${kind}, identical bytes`]: difference(plain, ours),
      [`${kind} with -@, identical bytes`]: difference(symbols, oursWithSymbols),
    };
    if (!plain.output) {
      this.rejected.push(board);
      return result;
    }
    const { expected, missed, extra } = compareWarnings(plain.log, ours.findings, this.version);
    this.warningsExpected += expected;
    const faults = [...missed.map((pair) => `missed ${pair}`), ...extra.map((pair) => `extra ${pair}`)];
    const blob = new FileStore(memoryHost(new Map([['blob', symbols.output]])));
    return {
      ...result,
      'Sources with the same warnings': faults.length > 0 ? faults.join('; ') : undefined,
      'Blobs that survive decompiling': difference(symbols, await buildBinary(blob, { board: 'blob' })),
    };
  }

  async composite({ board, overlays }) {
    const scratch = mkdtempSync(join(tmpdir(), 'prudent-conformance-'));
    try {
      const blobs = [];
      for (const source of [board, ...overlays]) {
        blobs.push(join(scratch, `${blobs.length}.dtb`));
        writeFileSync(blobs.at(-1), (await referenceBuilds(this.linux, source)).symbols.output ?? '');
      }
      const out = join(scratch, 'out.dtb');
      const { output, log } = await applyOverlays(blobs[0], blobs.slice(1), out);
      const ours = await this.#build({ board, overlays }, true);
      const what = 'Composites, the same tree';
      if (!output || !ours.bytes) return { [what]: difference({ output, log }, ours) };
      const { fault, renumbered } = compareTrees(readFileSync(blobs[0]), readFileSync(out), ours.bytes);
      if (renumbered) this.renumbered.push(board);
      return { [what]: fault };
    } finally {
      rmSync(scratch, { recursive: true });
    }
  }

  #build(options, symbols) {
    if (++this.#built % FILES_KEPT === 0) this.#files = new FileStore(diskHost);
    return buildBinary(this.#files, { ...options, linux: this.linux }, symbols);
  }
}

function difference({ output, log }, { bytes, findings }) {
  if (output && bytes) return output.equals(bytes) ? undefined : 'the bytes differ';
  if (output) return `only Prudent rejects it: ${findings.find(({ severity }) => severity === 'error').message}`;
  return bytes && `only the reference rejects it: ${log.trim().split('\n')[0]}`;
}
