import type { Span } from '../../source/span';

export interface Example {
  readonly text: string;
  /** Where it stands in the YAML. Only if `exact` is that stretch the text itself. */
  readonly at: Span;
  readonly exact: boolean;
}

/** The nodes that are put around examples, which are not the binding's to answer for. */
export const WRAPPER_PATH = /^\/(?:example-\d+(?:\/fake-interrupt-controller)?)?$/;

/** With no controller in sight, the first `interrupts` of an example says how many cells an interrupt has. */
function interruptController(text: string, index: number): string {
  let cells = /\sinterrupts\s*=\s*<([\w |()]+)>/.exec(text)?.[1];
  if (cells === undefined) return '';
  cells = cells.replace(/\(.*/, '0');
  const count = cells.trim().split(/\s+/).length;
  return `interrupt-parent = <&fake_intc${index}>;
    fake_intc${index}: fake-interrupt-controller { interrupt-controller; #interrupt-cells = <${count}>; };`;
}

/** All examples of a binding as one overlay, as `dt_binding_check` builds them, so that unknown labels do no harm. */
export class ExampleSource {
  readonly text: string;
  readonly #pieces: { start: number; example: Example }[] = [];

  constructor(examples: readonly Example[]) {
    let text = '/dts-v1/;\n/plugin/;\n';
    for (const [index, example] of examples.entries()) {
      const hasRoot = /\/\s*\{/.test(example.text);
      const cells = '#address-cells = <1>; #size-cells = <1>;';
      if (!hasRoot)
        text += `/ { compatible = "foo"; model = "foo"; ${cells} example-${index} { ${cells} ${interruptController(example.text, index)}\n`;
      this.#pieces.push({ start: text.length, example });
      text += example.text + (hasRoot ? '\n' : '\n}; };\n');
    }
    this.text = text;
  }

  /** Where a stretch of this source lies in the YAML. What was put around an example lies at that example's end. */
  placeOf({ start, end }: Span): Span | undefined {
    const piece = this.#pieces.findLast((it) => it.start <= start) ?? this.#pieces[0];
    if (!piece?.example.exact) return piece?.example.at;
    const { at, text } = piece.example;
    const last = Math.max(text.trimEnd().length, 1);
    const from = Math.min(Math.max(start - piece.start, 0), last - 1);
    return {
      file: at.file,
      start: at.start + from,
      end: at.start + Math.min(Math.max(end - piece.start, from + 1), last),
    };
  }
}
