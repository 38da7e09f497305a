import type { PruModel } from '../pru/model';
import type { DrawnFinding } from './faults';
import { layOut, naturalWidth } from './layout';
import { svgDocument, type ThemeChoice } from './svg';

interface DiagramOptions {
  /** In pixels. Subsystems stand side by side where they fit. */
  readonly width?: number;
  readonly theme?: ThemeChoice;
  /** The board's name, for the heading. */
  readonly title?: string;
  /** The model before a patch, to mark what was added, removed and changed. */
  readonly before?: PruModel;
}

/** A standalone SVG, with a heading above the drawing and the marked findings under it. */
export function renderDiagram(
  model: PruModel,
  findings: readonly DrawnFinding[],
  options: DiagramOptions = {},
): string {
  const { width = naturalWidth(model), theme = 'auto', title = 'PRU subsystems', before } = options;
  return svgDocument(layOut(model, findings, { width, before, heading: title }), theme, title);
}
