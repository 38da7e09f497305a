import { summariseSoc, type SocSummary } from '../../../pru/learn/soc-comparison';
import { memoryHost } from '../../../source/memory-host';
import { SOC_NAMES, type SocName } from '../../../targets/socs';
import { Session } from '../../session';

export { ruleFamilies } from '../../rule-catalog';

let summaries: Promise<{ soc: SocName; summary: SocSummary }[]> | undefined;

export function compareSocs() {
  return (summaries ??= Promise.all(
    SOC_NAMES.map(async (soc) => {
      const host = memoryHost(new Map([['soc.dts', `/dts-v1/;\n#include <prudent/${soc}.dtsi>\n`]]));
      const { model } = await new Session(host).analyse({ board: 'soc.dts' });
      return { soc, summary: summariseSoc(soc, model) };
    }),
  ));
}
