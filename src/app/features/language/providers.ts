import { rangeOf } from '../../editor/models';
import { monaco } from '../../editor/monaco';
import { watch } from '../../workspace/store';
import { ask, worker } from './ask';
import { completionProvider } from './completion';
import './language.css';
import { definitionProvider, referenceProvider, renameProvider, symbolProvider } from './navigation';
import { registerQuickFixes } from './quick-fixes';

const { languages } = monaco;

const hoverProvider: monaco.languages.HoverProvider = {
  async provideHover(model, position) {
    const hover = await ask(worker.hover, model, model.getOffsetAt(position));
    return hover && { range: rangeOf(model, hover.at), contents: hover.sections.map((value) => ({ value })) };
  },
};

function hintProvider(): monaco.languages.InlayHintsProvider {
  const analysed = new monaco.Emitter<void>();
  watch(
    (state) => state.result,
    () => analysed.fire(),
  );
  return {
    onDidChangeInlayHints: analysed.event,
    async provideInlayHints(model, range) {
      const all = (await ask(worker.hints, model)) ?? [];
      const hints = all.map(({ offset, text }) => ({
        position: model.getPositionAt(offset),
        label: text,
        paddingLeft: true,
      }));
      return { hints: hints.filter(({ position }) => range.containsPosition(position)), dispose: () => undefined };
    },
  };
}

const foldingProvider: monaco.languages.FoldingRangeProvider = {
  async provideFoldingRanges(model) {
    const folds = await ask(worker.folds, model);
    return folds?.map(({ start, end, kind }) => ({
      start,
      end,
      kind: kind && languages.FoldingRangeKind.fromValue(kind),
    }));
  },
};

/** Monaco formats a whole document as one range. */
const formatProvider: monaco.languages.DocumentRangeFormattingEditProvider = {
  async provideDocumentRangeFormattingEdits(model, selection) {
    const edits = (await ask(worker.format, model)) ?? [];
    return edits
      .map((edit) => ({ range: rangeOf(model, edit), text: edit.text }))
      .filter(
        ({ range }) =>
          selection.startLineNumber <= range.endLineNumber && range.endLineNumber <= selection.endLineNumber,
      );
  },
};

export function registerProviders(editor: monaco.editor.IStandaloneCodeEditor): void {
  editor.updateOptions({
    // So that `prus` finds `ti,prus`, and compatibles are offered as they are typed.
    suggest: { matchOnWordStartOnly: false },
    quickSuggestions: { other: true, strings: true, comments: false },
    // Monaco's limit is for a whole line, and cuts a second route short.
    inlayHints: { maximumLength: 0 },
  });
  languages.registerCompletionItemProvider('dts', completionProvider);
  languages.registerHoverProvider('dts', hoverProvider);
  languages.registerInlayHintsProvider('dts', hintProvider());
  languages.registerDefinitionProvider('dts', definitionProvider);
  languages.registerReferenceProvider('dts', referenceProvider);
  languages.registerRenameProvider('dts', renameProvider);
  languages.registerDocumentSymbolProvider('dts', symbolProvider);
  languages.registerFoldingRangeProvider('dts', foldingProvider);
  languages.registerDocumentRangeFormattingEditProvider('dts', formatProvider);
  registerQuickFixes();
}
