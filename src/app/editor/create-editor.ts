import { attempt, notify } from '../base/notices';
import { recall, remember } from '../base/preferences';
import { reveal } from '../workspace/actions';
import { useLayout } from '../workspace/layout';
import { useStore, type State } from '../workspace/store';
import { rangeAt, showMarkers } from './markers';
import { documentKind, modelFor, pathOf, rangeOf } from './models';
import { EDITOR_OPTIONS, monaco } from './monaco';

type Editor = monaco.editor.IStandaloneCodeEditor;

const FLASH_MS = 1200;

const viewStates = new WeakMap<monaco.editor.ITextModel, monaco.editor.ICodeEditorViewState | null>();

let pageEditor: Editor | undefined;

export async function runAction(id: string): Promise<void> {
  const action = pageEditor?.getAction(id);
  if (!action?.isSupported()) return notify('note', 'That does not apply to this file.');
  pageEditor?.focus();
  await action.run();
}

/** The page's one editor. It shows the workspace's active file, and tells `onShown` which kind that is. */
export function createEditor(element: HTMLElement, onShown: (kind: ReturnType<typeof documentKind>) => void): Editor {
  const editor = monaco.editor.create(element, { ...EDITOR_OPTIONS, model: null, wordBasedSuggestions: 'off' });
  pageEditor = editor;
  const wrap = () => editor.updateOptions({ wordWrap: useLayout.getState().wrapLines ? 'on' : 'off' });
  let lastRevealed: State['revealed'];

  async function showActiveFile() {
    const { id, activeFile } = useStore.getState().workspace;
    const model = activeFile === undefined ? undefined : await modelFor(activeFile);
    const { workspace, revealed } = useStore.getState();
    if (workspace.id !== id || workspace.activeFile !== activeFile) return;
    switchModel(editor, model ?? null, activeFile ?? '');
    onShown(documentKind(activeFile ?? ''));
    if (revealed && revealed !== lastRevealed && revealed.target.file === activeFile) goTo(editor, revealed);
    lastRevealed = revealed;
  }

  useStore.subscribe(({ workspace, revealed, connected }, before) => {
    const moved = workspace.id !== before.workspace.id || workspace.activeFile !== before.workspace.activeFile;
    if (moved || revealed !== before.revealed || connected !== before.connected) attempt(showActiveFile);
  });
  editor.onDidChangeCursorPosition(() => publishCursor(editor));
  monaco.editor.registerEditorOpener({ openCodeEditor: (_, uri, where) => openAt(uri, where) });
  useLayout.subscribe(wrap);
  wrap();
  window.addEventListener('pagehide', () => rememberView(editor));
  showMarkers();
  attempt(showActiveFile);
  return editor;
}

function switchModel(editor: Editor, model: monaco.editor.ITextModel | null, path: string): void {
  const previous = editor.getModel();
  if (previous === model) return;
  if (previous) viewStates.set(previous, editor.saveViewState());
  editor.setModel(model);
  editor.updateOptions({
    readOnly: documentKind(path) !== 'text',
    ariaLabel: `Source of ${path}`,
    placeholder: model?.getLanguageId() === 'dts' ? 'Paste a node, an overlay or a board, or drop files.' : '',
  });
  if (model) editor.restoreViewState(viewStates.get(model) ?? viewBeforeReload(path));
  publishCursor(editor);
}

function goTo(editor: Editor, { target, focus }: NonNullable<State['revealed']>): void {
  const model = editor.getModel();
  if (focus) editor.focus();
  if (!model || !('line' in target || 'start' in target)) return;
  const range = monaco.Range.lift('line' in target ? rangeAt(target) : rangeOf(model, target));
  // The editor may have been hidden until this very change.
  editor.layout();
  editor.setPosition(range.getStartPosition());
  editor.revealRangeInCenterIfOutsideViewport(range.collapseToStart(), monaco.editor.ScrollType.Immediate);
  const flash = editor.createDecorationsCollection([{ range, options: { className: 'editor-flash' } }]);
  setTimeout(() => flash.clear(), FLASH_MS);
}

function publishCursor(editor: Editor): void {
  const model = editor.getModel();
  const position = editor.getPosition();
  const file = model ? pathOf(model.uri) : undefined;
  if (!model || !position || file === undefined) return useStore.setState({ cursor: undefined });
  const { lineNumber: line, column } = position;
  useStore.setState({ cursor: { file, offset: model.getOffsetAt(position), line, column } });
}

function openAt(uri: monaco.Uri, where: monaco.IRange | monaco.IPosition = { lineNumber: 1, column: 1 }): boolean {
  const file = pathOf(uri);
  if (file === undefined) return false;
  const range = 'lineNumber' in where ? monaco.Range.fromPositions(where) : where;
  const { startLineNumber: line, startColumn: column, endLineNumber: endLine, endColumn } = range;
  reveal({ file, line, column, endLine, endColumn });
  return true;
}

function rememberView(editor: Editor): void {
  const { id, activeFile } = useStore.getState().workspace;
  remember('view', JSON.stringify({ [`${id}/${activeFile}`]: editor.saveViewState() }), 'sessionStorage');
}

function viewBeforeReload(path: string): monaco.editor.ICodeEditorViewState | null {
  return JSON.parse(recall('view', 'sessionStorage') ?? '{}')[`${useStore.getState().workspace.id}/${path}`] ?? null;
}
