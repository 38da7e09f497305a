import { existsSync } from 'node:fs';
import { SOC_NAMES } from '../../src/targets/socs';

/** Those that kernels before 5.10 knew. */
export const OLD_SOCS = SOC_NAMES.filter((soc) => existsSync(`built-in/socs/${soc}/ti-legacy.dtsi`));
