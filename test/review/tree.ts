import { builtInBindings, loadBindingFolders } from '../../src/analysis/binding-sources';
import { reviewInputs } from '../../src/analysis/review';
import { FileStore } from '../../src/source/file-store';
import { memoryHost } from '../../src/source/memory-host';
import { BINDINGS, diffOf, DTS } from './mails';

const board = (body) => `/dts-v1/;\n\n#include "soc.dtsi"\n\n/ {\n\tmodel = "Example";\n\n${body}};\n`;

export const consumer = (name, core, more = '') =>
  `\t${name} {\n\t\tcompatible = "example,${name.replaceAll('_', '-')}";\n\t\tti,prus = <&${core}>;\n\t\tfirmware-name = "${name}.elf";\n${more}\t};\n`;

/** A small kernel tree: three boards on one SoC file, and an overlay that the Makefile lays over one of them. */
export const TREE = {
  [`${DTS}/soc.dtsi`]:
    '#include <prudent/am64x.dtsi>\n#include <dt-bindings/example/mux.h>\n\n&pru1_0 {\n\tstatus = "okay";\n};\n',
  [`${DTS}/drive.dts`]: board(consumer('encoder', 'pru1_0', '\t\tti,pruss-gp-mux-sel = <MUX_ENDAT>;\n')),
  [`${DTS}/meter.dts`]: board(consumer('sampler', 'pru1_0')),
  [`${DTS}/plain.dts`]: board(''),
  [`${DTS}/cape.dtso`]: `/dts-v1/;\n/plugin/;\n\n&{/} {\n${consumer('cape', 'pru0_1')}};\n`,
  [`${DTS}/Makefile`]: 'drive-cape-dtbs := drive.dtb cape.dtbo\n',
  'include/dt-bindings/example/mux.h': '#define MUX_ENDAT 1\n',
};

/** A diff that replaces the first `from` of a file in `files` with `to`. */
export function edit(path, from, to, files = TREE) {
  if (!files[path].includes(from)) throw new Error(`${path} has no ${from}`);
  return diffOf(path, files[path], files[path].replace(from, to));
}

/** `files` is the tree; `null` reviews without one. */
export function reviewOf(texts, files = TREE, settings = {}) {
  const inputs = [texts].flat().map((content, index) => ({ name: `input-${index + 1}`, content }));
  const host = files && memoryHost(new Map(Object.entries(files).map(([path, text]) => [`linux/${path}`, text])));
  return reviewInputs(inputs, {
    tree: host ? { host, root: 'linux' } : undefined,
    bindings: async () => (host ? loadBindingFolders(new FileStore(host), [`linux/${BINDINGS}`]) : builtInBindings()),
    ...settings,
  });
}

/** The rules of errors and warnings. */
export const faultsOf = (findings) =>
  findings.map(({ occurrences }) => occurrences[0]).flatMap(({ severity, rule }) => (severity === 'note' ? [] : rule));
