import { useEffect, useRef } from 'react';
import { messageAtCause } from '../../../analysis/review-reports';
import type { ReviewedFile, ReviewFinding } from '../../../review/result';
import { markersOf } from '../../editor/markers';
import { languageOf } from '../../editor/models';
import { EDITOR_OPTIONS, monaco } from '../../editor/monaco';
import { currentMode } from '../../workbench/plugins';
import { useStore } from '../../workspace/store';
import { sideOf, type Side } from './diff-sides';
import type { Focus } from './state';

interface DiffEditorProps {
  readonly file: ReviewedFile;
  readonly findings: readonly ReviewFinding[];
  readonly focus: Focus;
}

const MOST_REMARKS = 200;
const REMARK_HEIGHT = 24;

/** The file's diff, with each finding underlined and spelt out under its line. */
export default function DiffEditor({ file, findings, focus }: DiffEditorProps) {
  const host = useRef<HTMLDivElement>(null);
  // A hidden editor has no height to centre a line in.
  const isShown = useStore((state) => currentMode(state) === 'review');
  const reveal = useRef<(line: number) => void>(undefined);

  useEffect(() => {
    if (!host.current) return;
    const [before, after] = [sideOf(file, 'before'), sideOf(file, 'after')];
    const modelOf = ({ text }: Side) => monaco.editor.createModel(text, languageOf(file.path));
    const models = { original: modelOf(before), modified: modelOf(after) };
    const diff = monaco.editor.createDiffEditor(host.current, {
      ...EDITOR_OPTIONS,
      readOnly: true,
      renderSideBySide: false,
      compactMode: true,
      renderOverviewRuler: false,
      ignoreTrimWhitespace: false,
      stickyScroll: { enabled: false },
      lineDecorationsWidth: 20,
      lineNumbersMinChars: 5,
      renderLineHighlight: 'none',
    });
    const viewModel = diff.createViewModel(models);
    diff.setModel(viewModel);
    const editor = diff.getModifiedEditor();
    for (const model of Object.values(models)) model.updateOptions({ tabSize: 8 });
    diff
      .getOriginalEditor()
      .updateOptions({ lineNumbers: before.label, ariaLabel: `${file.oldPath} before the patch` });
    editor.updateOptions({ lineNumbers: after.label, ariaLabel: `${file.path} after the patch` });
    annotate(editor, models.modified, file.path, findings, after);

    let open = true;
    reveal.current = (line) =>
      void viewModel.waitForDiff().then(() => {
        const shown = after.shownLine(line);
        if (!open || shown === 0) return;
        diff.layout();
        editor.setPosition({ lineNumber: shown, column: 1 });
        editor.revealLineInCenter(shown);
      });
    return () => {
      open = false;
      diff.dispose();
      for (const disposable of [viewModel, models.original, models.modified]) disposable.dispose();
    };
  }, [file, findings]);

  useEffect(() => {
    const lines = file.hunks[0]?.lines ?? [];
    const firstChange = lines[Math.max(0, lines.findIndex(({ kind }) => kind !== 'context') - 1)]?.newLine;
    reveal.current?.((focus.file === file.path && focus.line) || (firstChange ?? 1));
  }, [file, findings, focus, isShown]);

  return <div className="review-diff" ref={host} />;
}

function annotate(
  editor: monaco.editor.ICodeEditor,
  model: monaco.editor.ITextModel,
  path: string,
  findings: readonly ReviewFinding[],
  side: Side,
): void {
  const remarks = findings.slice(0, MOST_REMARKS).flatMap(({ occurrences: [found] }) => {
    const { file, line } = found.cause ?? found;
    const shown = file === path ? side.shownLine(line) : 0;
    if (shown === 0 || shown > model.getLineCount()) return [];
    const exact = [found, ...found.related].find(
      (place) => place.file === file && place.line === line && place.endLine === line,
    );
    const column = exact?.column ?? (model.getLineFirstNonWhitespaceColumn(shown) || 1);
    return {
      found,
      place: {
        file,
        line: shown,
        endLine: shown,
        column,
        endColumn: exact?.endColumn ?? model.getLineMaxColumn(shown),
      },
    };
  });
  monaco.editor.setModelMarkers(
    model,
    'review',
    remarks.flatMap(({ found, place }) => markersOf({ ...found, ...place, related: [] }, path)),
  );
  editor.changeViewZones((zones) => {
    for (const { found, place } of remarks) {
      const domNode = Object.assign(document.createElement('div'), { className: 'review-remark' });
      const words = Object.assign(document.createElement('span'), {
        textContent: `${found.severity}: ${messageAtCause(found)}`,
      });
      words.dataset.tone = found.severity;
      domNode.append(words);
      zones.addZone({ afterLineNumber: place.line, heightInPx: REMARK_HEIGHT, domNode });
    }
  });
}
