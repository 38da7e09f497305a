import type { Request } from '../dts/compiled';
import { SOC_NAMES, type SocName } from '../pru/names';
import { SOC_FACTS } from '../pru/soc-facts';
import { inferSoc, looksLegacy } from '../pru/soc-inference';
import { builtInFiles } from '../source/built-in';
import { BUILT_IN_ROOT } from '../source/built-in-path';
import type { Options } from './analysis';

/** Picks the built-in SoC that goes under a fragment, in the form that the kernel in question gives it. */
export function baseChooser({ soc: chosen, kernel }: Options): Request['baseFor'] {
  return (clues) => {
    const { soc, reason } = chosen ? { soc: chosen, reason: undefined } : inferSoc(clues);
    const legacyPath = `${BUILT_IN_ROOT}/socs/ti-legacy/${soc}.dtsi`;
    const legacy = (kernel ? kernel === 'ti-legacy' : looksLegacy(clues)) && builtInFiles.has(legacyPath);
    const form = legacy ? ' as TI’s kernels before 5.10 describe it' : '';
    return {
      path: legacy ? legacyPath : `${BUILT_IN_ROOT}/socs/${soc}.dtsi`,
      assumption: `This is checked on top of the built-in ${SOC_FACTS[soc].title}${form}${reason ? `, ${reason}` : ''}`,
    };
  };
}

export function socOfBase(path: string | undefined): SocName | undefined {
  return SOC_NAMES.find((soc) => path?.endsWith(`/${soc}.dtsi`));
}
