import type { editor } from 'monaco-editor/editor';

const SYNTAX_COLOURS = {
  comment: { light: '636c7e', dark: '8893a7' },
  keyword: { light: '8438b8', dark: 'c9a2f5' },
  string: { light: '17703f', dark: '93d3a2' },
  number: { light: 'a34700', dark: 'f2b482' },
  label: { light: '2853cc', dark: '8cabff' },
  macro: { light: '0b6c7a', dark: '6fcfdc' },
  delimiter: { light: '5a6375', dark: '9ba5b7' },
};

/** Monaco's names for the page's colours. */
const SURFACES = {
  '--bg': ['input.background', 'editor.background', 'editorGutter.background', 'editorStickyScroll.background'],
  '--bg-subtle': ['editor.lineHighlightBackground', 'editorHoverWidget.statusBarBackground'],
  '--bg-raised': ['editorWidget.background', 'menu.background'],
  '--bg-hover': ['editorInlayHint.background', 'list.hoverBackground'],
  '--border': [
    'menu.separatorBackground',
    'editorIndentGuide.background1',
    'editorStickyScroll.border',
    'editorStickyScroll.shadow',
  ],
  '--border-strong': ['widget.border', 'menu.border', 'editorWidget.border', 'editorIndentGuide.activeBackground1'],
  '--accent-soft': ['list.activeSelectionBackground'],
  '--text': [
    'list.activeSelectionForeground',
    'menu.foreground',
    'editor.foreground',
    'editorLineNumber.activeForeground',
  ],
  '--text-muted': ['editorLineNumber.foreground', 'editorInlayHint.foreground', 'editor.placeholder.foreground'],
  '--accent': [
    'list.highlightForeground',
    'list.focusHighlightForeground',
    'focusBorder',
    'textLink.foreground',
    'editorCursor.foreground',
  ],
  '--error': ['editorError.foreground'],
  '--warning': ['editorWarning.foreground'],
  '--note': ['editorInfo.foreground'],
};

export function editorTheme(theme: 'light' | 'dark'): editor.IStandaloneThemeData {
  const style = getComputedStyle(document.documentElement);
  // The build shortens #ffffff to #fff, which Monaco's token colours do not take.
  const colour = (token: string) => style.getPropertyValue(token).replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
  const syntax = (kind: keyof typeof SYNTAX_COLOURS) => SYNTAX_COLOURS[kind][theme];
  return {
    base: theme === 'dark' ? 'vs-dark' : 'vs',
    inherit: true,
    rules: [
      ...Object.entries(SYNTAX_COLOURS).map(([token, colours]) => ({ token, foreground: colours[theme] })),
      { token: '', foreground: colour('--text') },
      { token: 'node', fontStyle: 'bold' },
      { token: 'type', foreground: syntax('label') },
      { token: 'string.yaml', foreground: syntax('string') },
      { token: 'number.hex', foreground: syntax('number') },
    ],
    colors: Object.fromEntries(
      Object.entries(SURFACES).flatMap(([token, names]) => names.map((name) => [name, colour(token)])),
    ),
  };
}
