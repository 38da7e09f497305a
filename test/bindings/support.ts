import { builtInBindings } from '../../src/bindings/library';
import { compile } from '../../src/dts/compile';
import { FileStore } from '../../src/source/file-store';
import { memoryHost } from '../../src/source/memory-host';
import { SourceFile } from '../../src/source/source-file';

export const TYPES = '/schemas/types.yaml#/definitions';

export function head(name) {
  return `$id: http://devicetree.org/schemas/${name}#
$schema: http://devicetree.org/meta-schemas/core.yaml#
title: A test device
maintainers: [The Prudent authors]
`;
}

/** A binding for "acme,dev". `properties` is YAML for more properties, at any one indentation. */
export function device(properties = '', rest = 'additionalProperties: false') {
  const indent = /^\n?( *)/.exec(properties)![1];
  const lines = properties.split('\n').map((line) => `  ${line.replace(indent, '')}`);
  return `${head('dev.yaml')}properties:\n  compatible: { contains: { const: 'acme,dev' } }\n${lines.join('\n')}\n${rest}\n`;
}

export function libraryOf(...contents) {
  return builtInBindings().withFiles(contents.map((content, index) => new SourceFile(`${index}.yaml`, content)));
}

export function storeOf(files = {}) {
  return new FileStore(memoryHost(new Map(Object.entries(files))));
}

/** A board whose node /dev has `body`, beside a few providers. */
export function board(body) {
  return `/dts-v1/;
/ {
	#address-cells = <2>;
	#size-cells = <1>;
	interrupt-parent = <&intc>;
	intc: intc { interrupt-controller; #interrupt-cells = <3>; };
	clock0: clock0 { #clock-cells = <0>; };
	clock2: clock2 { #clock-cells = <2>; };
	gpio: gpio { gpio-controller; #gpio-cells = <2>; };
	dev { compatible = "acme,dev"; ${body} };
};`;
}

export function treeOf(text, request = {}) {
  return compile(storeOf({ 'board.dts': text }), { board: 'board.dts', ...request }).tree;
}

/** The findings on /dev with `body`, each with the source that it underlines. */
export function findingsFor(bindings, body, request = {}) {
  const text = board(body);
  return libraryOf(...[bindings].flat())
    .validate(treeOf(text, request))
    .map((finding) => ({ ...finding, marked: text.slice(finding.at.start, finding.at.end) }));
}

/** One line for each error: what is underlined, and the message. */
export function errorsFor(bindings, body, request = {}) {
  return findingsFor(bindings, body, request)
    .filter(({ severity }) => severity === 'error')
    .map(({ marked, message }) => `${marked} → ${message}`);
}
