import type { SuggestionKind } from '../../language/completion/suggestion';
import { monaco } from '../editor/monaco';
import { askWhileTyping, worker } from './ask';

const { CompletionItemKind: Kind, CompletionItemInsertTextRule: Rule } = monaco.languages;

const KINDS: Record<SuggestionKind, monaco.languages.CompletionItemKind> = {
  property: Kind.Property,
  node: Kind.Struct,
  value: Kind.EnumMember,
  label: Kind.Reference,
  macro: Kind.Constant,
  keyword: Kind.Keyword,
  file: Kind.File,
  folder: Kind.Folder,
};

const SUGGEST_AGAIN = { id: 'editor.action.triggerSuggest', title: 'Suggest' };

export const completionProvider: monaco.languages.CompletionItemProvider = {
  triggerCharacters: ['&', '<', '"', '/', '#'],
  async provideCompletionItems(model, position) {
    const offset = model.getOffsetAt(position);
    const completions = await askWhileTyping(worker.complete, model, offset);
    if (!completions) return { suggestions: [] };
    const { start, end } = completions;
    const range = monaco.Range.fromPositions(position.delta(0, start - offset), position.delta(0, end - offset));
    return {
      // Most macros are held back until a letter is typed.
      incomplete: start === offset,
      suggestions: completions.suggestions.map((suggestion, index) => ({
        label: { label: suggestion.label, description: suggestion.detail },
        kind: KINDS[suggestion.kind],
        documentation: suggestion.markdown ? { value: suggestion.markdown } : undefined,
        insertText: suggestion.snippet ?? suggestion.label,
        insertTextRules: suggestion.snippet === undefined ? Rule.None : Rule.InsertAsSnippet,
        sortText: String(index).padStart(6, '0'),
        command: suggestion.continues ? SUGGEST_AGAIN : undefined,
        range,
      })),
    };
  },
};
