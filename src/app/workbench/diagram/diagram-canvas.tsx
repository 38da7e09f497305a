import { Download, Minus, Plus, Scan } from 'lucide-react';
import { useMemo, useState, type KeyboardEvent } from 'react';
import type { DrawnFinding } from '../../../diagram/faults';
import { layOut, LEAST_WIDTH, naturalWidth } from '../../../diagram/layout';
import { renderDiagram } from '../../../diagram/render';
import type { PruModel } from '../../../pru/model';
import { attempt } from '../../base/notices';
import { Button, download, IconButton, Menu, MenuItem } from '../../base/ui';
import { useStore } from '../../workspace/store';
import './diagram.css';
import { Figure, type Selection } from './figure';
import { pngOf } from './png';
import { useSize } from './use-size';

const ZOOMS = [0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2, 2.5];
/** Left alone, the drawing shrinks this far for a narrow pane and grows this far for a wide one. */
const AUTOMATIC_ZOOM = { least: 0.75, most: 1.2 };

interface DiagramCanvasProps extends Selection {
  readonly model: PruModel;
  readonly findings: readonly DrawnFinding[];
  /** The model before a patch, to mark what was added, removed and changed. */
  readonly before?: PruModel;
  /** The heading and file name of a download. */
  readonly title?: string;
}

/** The block diagram, filling its parent. It is laid out anew for each width and zoom, as a page of text is. */
export function DiagramCanvas({ model, findings, before, title = 'diagram', ...selection }: DiagramCanvasProps) {
  const theme = useStore((state) => state.theme);
  const [size, viewport] = useSize();
  const [zoom, setZoom] = useState<number>();
  const { width, height } = size ?? { width: LEAST_WIDTH, height: 0 };
  const scale = zoom ?? automaticZoom(model, width);
  const drawing = useMemo(
    () => layOut(model, findings, { width: width / scale, before }),
    [model, findings, before, width, scale],
  );

  const zoomIn = () => setZoom(ZOOMS.find((step) => step > scale + 0.01) ?? scale);
  const zoomOut = () => setZoom(ZOOMS.findLast((step) => step < scale - 0.01) ?? scale);
  const resetZoom = () => setZoom(undefined);
  function fitAll() {
    const fits = (step: number) => {
      const whole = layOut(model, findings, { width: width / step, before });
      return whole.width * step <= width + 1 && whole.height * step <= height;
    };
    setZoom(ZOOMS.findLast(fits) ?? ZOOMS[0]);
  }
  function onKeyDown({ key, ctrlKey, metaKey, altKey }: KeyboardEvent) {
    const shortcuts: Partial<Record<string, () => void>> = {
      '+': zoomIn,
      '=': zoomIn,
      '-': zoomOut,
      0: resetZoom,
      f: fitAll,
    };
    if (!ctrlKey && !metaKey && !altKey) shortcuts[key]?.();
  }

  const svg = () => renderDiagram(model, findings, { theme, title, before });
  const fileName = title.replace(/\.\w+$/, '');
  return (
    <div className="diagram-canvas fill">
      <div className="diagram-viewport" ref={viewport} onKeyDown={onKeyDown}>
        {size && <Figure drawing={drawing} scale={scale} viewportHeight={height} {...selection} />}
      </div>
      <div className="diagram-tools" role="group" aria-label="Diagram tools">
        <IconButton small icon={Minus} label="Zoom out" aria-keyshortcuts="-" onClick={zoomOut} />
        <Button
          small
          variant="ghost"
          className="diagram-zoom"
          title="Fit the width"
          aria-keyshortcuts="0"
          onClick={resetZoom}
        >
          {Math.round(scale * 100)}%
        </Button>
        <IconButton small icon={Plus} label="Zoom in" aria-keyshortcuts="+" onClick={zoomIn} />
        <IconButton small icon={Scan} label="Fit the whole diagram" aria-keyshortcuts="f" onClick={fitAll} />
        <Menu align="end" trigger={<IconButton small icon={Download} label="Download the diagram" />}>
          <MenuItem onSelect={() => download(`${fileName}.svg`, svg(), 'image/svg+xml')}>SVG</MenuItem>
          <MenuItem onSelect={() => attempt(async () => download(`${fileName}.png`, await pngOf(svg())))}>PNG</MenuItem>
        </Menu>
      </div>
    </div>
  );
}

function automaticZoom(model: PruModel, width: number): number {
  if (width < LEAST_WIDTH) return Math.max(AUTOMATIC_ZOOM.least, width / LEAST_WIDTH);
  return Math.min(AUTOMATIC_ZOOM.most, Math.max(1, width / naturalWidth(model, width)));
}
