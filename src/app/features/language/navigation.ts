import type { OutlineItem } from '../../../language/outline';
import type { Span } from '../../../source/span';
import { counted } from '../../../source/words';
import { notify } from '../../base/notices';
import { modelFor, rangeOf } from '../../editor/models';
import { monaco } from '../../editor/monaco';
import { ask, worker, type Model } from './ask';

const NO_BOARD = { refusal: 'Choose a board first, so that all uses of the label are known.' };

/** Monaco can only show or edit a place in a file that has a model. */
async function located<T extends Span>(spans: readonly T[]): Promise<(T & monaco.languages.Location)[]> {
  const models = await Promise.all(spans.map(({ file }) => modelFor(file)));
  return spans.flatMap((span, index) => {
    const model = models[index];
    return model ? [{ ...span, uri: model.uri, range: rangeOf(model, span) }] : [];
  });
}

export const definitionProvider: monaco.languages.DefinitionProvider = {
  async provideDefinition(model, position) {
    const span = await ask(worker.definition, model, model.getOffsetAt(position));
    return span && located([span]);
  },
};

export const referenceProvider: monaco.languages.ReferenceProvider = {
  provideReferences: async (model, position) =>
    located((await ask(worker.references, model, model.getOffsetAt(position))) ?? []),
};

export const renameProvider: monaco.languages.RenameProvider = {
  async resolveRenameLocation(model, position) {
    const label = (await ask(worker.renamable, model, model.getOffsetAt(position))) ?? NO_BOARD;
    if ('refusal' in label)
      return { range: monaco.Range.fromPositions(position), text: '', rejectReason: label.refusal };
    return { range: rangeOf(model, label.at), text: label.name };
  },
  async provideRenameEdits(model, position, newName) {
    const edits = (await ask(worker.rename, model, model.getOffsetAt(position), newName)) ?? NO_BOARD;
    // Monaco's standalone editor shows a reason given at this step only in the console.
    if ('refusal' in edits) {
      notify('warning', `Not renamed. ${edits.refusal}`);
      return { edits: [] };
    }
    const files = new Set(edits.map(({ file }) => file)).size;
    if (files > 1) notify('success', `Renamed in ${counted(edits.length, 'place')}, across ${files} files.`);
    const places = await located(edits);
    return {
      edits: places.map(({ uri, range, text }) => ({ resource: uri, textEdit: { range, text }, versionId: undefined })),
    };
  },
};

const { SymbolKind } = monaco.languages;
const SYMBOL_KINDS = { node: SymbolKind.Struct, property: SymbolKind.Property, macro: SymbolKind.Constant };

function symbolOf(item: OutlineItem, model: Model): monaco.languages.DocumentSymbol {
  return {
    name: [...item.labels, item.name].join(': '),
    detail: '',
    kind: SYMBOL_KINDS[item.kind],
    tags: [],
    range: rangeOf(model, item),
    selectionRange: rangeOf(model, item.nameAt),
    children: item.children.map((child) => symbolOf(child, model)),
  };
}

export const symbolProvider: monaco.languages.DocumentSymbolProvider = {
  provideDocumentSymbols: async (model) => (await ask(worker.outline, model))?.map((item) => symbolOf(item, model)),
};
