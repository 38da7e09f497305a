import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** The folder beside the checkout that holds the corpus, the cases and the patches. */
export const shared = resolve(process.env.PRUDENT_SHARED ?? join(process.env.PRUDENT_ROOT ?? '.', '../shared'));
export const corpus = execFileSync(join(shared, 'corpus/unpack'), { encoding: 'utf8' }).trim();
export const linux = join(corpus, 'linux');
export const dtSchema = join(corpus, 'dt-schema');
export const newestPruBindings = join(corpus, 'linux-7.2-pru');

/** The boards with a PRU interrupt controller, as absolute paths. */
export const pruBoards = readFileSync(join(shared, 'corpus/pru-boards.txt'), 'utf8')
  .trim()
  .split('\n')
  .map((board) => join(linux, board));
