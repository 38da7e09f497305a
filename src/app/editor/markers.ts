import type { LocatedFinding, Place } from '../../source/finding';
import { useStore, watch } from '../workspace/store';
import { pathOf, uriOf } from './models';
import { monaco } from './monaco';

const MAX_MARKERS = 1000;

const SEVERITIES = {
  error: monaco.MarkerSeverity.Error,
  warning: monaco.MarkerSeverity.Warning,
  note: monaco.MarkerSeverity.Info,
};

export function rangeAt({ line, column, endLine, endColumn }: Place): monaco.IRange {
  return { startLineNumber: line, startColumn: column, endLineNumber: endLine, endColumn };
}

/** Underlines the findings in every model. Monaco shows a marker's message as plain text. */
export function showMarkers(): void {
  watch(
    (state) => state.result,
    () => monaco.editor.getModels().forEach(mark),
  );
  monaco.editor.onDidCreateModel(mark);
}

function mark(model: monaco.editor.ITextModel): void {
  const path = pathOf(model.uri);
  if (path === undefined) return;
  const findings = useStore.getState().result?.located.slice(0, MAX_MARKERS) ?? [];
  const markers = findings.flatMap((finding) => markersOf(finding, path));
  monaco.editor.setModelMarkers(model, 'prudent', markers);
}

/**
 * Related places are marked too, since one of them is often the user's edit: as notes beside the finding's own mark,
 * and with its severity where it lies in another file.
 */
export function markersOf(finding: LocatedFinding, path: string): monaco.editor.IMarkerData[] {
  const places = [{ ...finding, message: 'reported here' }, ...finding.related];
  const isEcho = (place: Place) => finding.file === path && place !== places[0];
  const isWorthMarking = (place: Place) =>
    !isEcho(place) || (finding.severity !== 'note' && place.line !== finding.line);
  const marked = places.filter((place) => place.file === path && isWorthMarking(place));
  return marked.map((place) => ({
    ...rangeAt(place),
    severity: SEVERITIES[isEcho(place) ? 'note' : finding.severity],
    message: finding.hint ? `${finding.message}.\n${finding.hint}` : finding.message,
    code: finding.rule,
    relatedInformation: places
      .filter((other) => other !== place)
      .map((other) => ({ ...rangeAt(other), resource: uriOf(other.file), message: other.message })),
  }));
}
