import { am335x } from '../../built-in/socs/am335x/facts';
import { am437x } from '../../built-in/socs/am437x/facts';
import { am57xx } from '../../built-in/socs/am57xx/facts';
import { am62x } from '../../built-in/socs/am62x/facts';
import { am64x } from '../../built-in/socs/am64x/facts';
import { am65x } from '../../built-in/socs/am65x/facts';
import { j721e } from '../../built-in/socs/j721e/facts';
import { k2g } from '../../built-in/socs/k2g/facts';
import { listOf } from '../source/words';
import type { SocFacts } from './soc-facts';

/** By the name of their folder, which `--soc` takes, in the order that users are offered them. */
export const SOC_FACTS = { am335x, am437x, am57xx, k2g, am62x, am64x, am65x, j721e } as const;

export type SocName = keyof typeof SOC_FACTS;

export const SOC_NAMES = Object.keys(SOC_FACTS) as [SocName, ...SocName[]];
export const ALL_SOCS: readonly SocFacts[] = Object.values(SOC_FACTS);

/** Such as "AM62x and J721E". */
export function socTitles(holds: (soc: SocFacts) => boolean = () => true): string {
  return listOf(ALL_SOCS.filter(holds).map(({ title }) => title));
}

const BOARD_FILE = new RegExp(`/(?:${ALL_SOCS.flatMap(({ signs }) => signs.boardFile?.source ?? []).join('|')})[^/]*$`);

/** Whether a file of a kernel tree is named as a board of a SoC whose PRUs that tree describes. */
export const isPruBoardFile = (path: string): boolean => BOARD_FILE.test(path);
