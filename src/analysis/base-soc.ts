import type { Request } from '../dts/compiled';
import { SOC_NAMES, type SocName } from '../pru/names';
import { SOC_FACTS } from '../pru/soc-facts';
import { inferSoc, looksLegacy } from '../pru/soc-inference';
import { builtInFiles } from '../source/built-in';
import { BUILT_IN_ROOT } from '../source/built-in-path';
import type { Options } from './analysis';

interface Form {
  readonly folder: string;
  readonly words: string;
}

const MAINLINE: Form = { folder: '', words: '' };
const LEGACY: Form = { folder: 'ti-legacy/', words: ' as TI’s kernels before 5.10 describe it' };
const SURROUNDINGS: Form = { folder: 'surroundings/', words: ' without its PRU subsystems' };

/** Picks the built-in SoC that goes under a fragment, in the form that the kernel in question gives it. */
export function baseChooser({ soc: chosen, kernel }: Options): Request['baseFor'] {
  return (clues) => {
    const { soc, reason, blind } = chosen ? { soc: chosen, reason: undefined, blind: false } : inferSoc(clues);
    const pathOf = ({ folder }: Form): string => `${BUILT_IN_ROOT}/socs/${folder}${soc}.dtsi`;
    // Such an overlay was written for a base that has no subsystem.
    const bringsOwn = clues.plugin && clues.devices.some((name) => /^(?:pruss|icssg)@/.test(name));
    const legacy = (kernel ? kernel === 'ti-legacy' : looksLegacy(clues)) && builtInFiles.has(pathOf(LEGACY));
    const form = bringsOwn ? SURROUNDINGS : legacy ? LEGACY : MAINLINE;
    return {
      path: pathOf(form),
      blind,
      assumption: `This is checked on top of the built-in ${SOC_FACTS[soc].title}${form.words}${reason ? `, ${reason}` : ''}`,
    };
  };
}

export function socOfBase(path: string | undefined): SocName | undefined {
  return SOC_NAMES.find((soc) => path?.endsWith(`/${soc}.dtsi`));
}
