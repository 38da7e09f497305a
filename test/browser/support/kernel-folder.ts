import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const BOARD_PATH = 'arch/arm64/boot/dts/ti/k3-drive.dts';

export const BOARD = `/dts-v1/;
#include <dt-bindings/drive/modes.h>
#include "k3-drive-som.dtsi"

/ {
	model = "Drive";

	encoder {
		compatible = "example,encoder";
		ti,prus = <&pru0_0>;
		firmware-name = "encoder.elf";
		ti,pruss-gp-mux-sel = <MODE_ENDAT>;
		example,lines = <1024>;
	};
};
`;

export const binding = ({ maximum = 4096, description = 'Lines for each turn.' } = {}) => `%YAML 1.2
---
$id: http://devicetree.org/schemas/misc/example,encoder.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Example encoder

maintainers:
  - The Prudent authors <authors@example.com>

properties:
  compatible:
    const: example,encoder

  example,lines:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: ${JSON.stringify(description)}
    maximum: ${maximum}

additionalProperties: true
`;

/** A few files, laid out as in a kernel tree. */
export const KERNEL_FILES = {
  [BOARD_PATH]: BOARD,
  'arch/arm64/boot/dts/ti/k3-drive-som.dtsi': '#include <prudent/am64x.dtsi>\n',
  'arch/arm64/boot/dts/ti/k3-drive-probe.dtso':
    '/dts-v1/;\n/plugin/;\n\n&{/} {\n\tprobe {\n\t\tcompatible = "example,probe";\n\t\tti,prus = <&pru0_0>;\n\t};\n};\n',
  'arch/arm/boot/dts/other/plain.dts': '/dts-v1/;\n/ { };\n',
  'include/dt-bindings/drive/modes.h': '#define MODE_ENDAT 1\n',
  'Documentation/devicetree/bindings/misc/example,encoder.yaml': binding(),
  'drivers/misc/not-listed.h': '',
};

export function writeFolder(directory: string, files: Record<string, string>) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), text);
  }
  return directory;
}

/** Writes to the browser's private file system, whose folder `linux` then answers the page's folder picker. */
export function writePickedFolder(page, files: Record<string, string | Uint8Array>) {
  const contents = Object.entries(files).map(([path, content]) => [path, [...Buffer.from(content)]]);
  return page.evaluate(async (entries) => {
    const root = await (await navigator.storage.getDirectory()).getDirectoryHandle('linux', { create: true });
    for (const [path, bytes] of entries) {
      const names = path.split('/');
      let directory = root;
      for (const name of names.slice(0, -1)) directory = await directory.getDirectoryHandle(name, { create: true });
      const stream = await (await directory.getFileHandle(names.at(-1), { create: true })).createWritable();
      await stream.write(new Uint8Array(bytes));
      await stream.close();
    }
    window.showDirectoryPicker = async () => root;
  }, contents);
}

export async function readPickedFile(page, path: string) {
  const bytes = await page.evaluate(async (names) => {
    let directory = await navigator.storage.getDirectory();
    for (const name of ['linux', ...names.slice(0, -1)]) directory = await directory.getDirectoryHandle(name);
    const file = await (await directory.getFileHandle(names.at(-1))).getFile();
    return [...new Uint8Array(await file.arrayBuffer())];
  }, path.split('/'));
  return Buffer.from(bytes);
}
