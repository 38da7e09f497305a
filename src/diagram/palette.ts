export type Theme = 'light' | 'dark';

/** Light, then dark. Each colour used for text has a contrast of at least 4.5 on the fills that it meets. */
const COLOURS = {
  paper: ['#ffffff', '#14171d'],
  frame: ['#f7f8fa', '#191d24'],
  slice: ['#eceff4', '#212631'],
  block: ['#ffffff', '#282e39'],
  outline: ['#8c95a6', '#5d677a'],
  hairline: ['#c9ced8', '#414958'],
  ink: ['#1a1f2b', '#e3e7ee'],
  muted: ['#5a6375', '#a3adbe'],
  bus: ['#c3cad7', '#465063'],
  memory: ['#fbf6ea', '#302d26'],
  memoryLine: ['#c2b083', '#766a4c'],
  memoryUsed: ['#ecd9a4', '#54482a'],
  error: ['#bf2330', '#ff8f94'],
  errorSoft: ['#fdeeef', '#391f25'],
  warning: ['#8a5800', '#e9bb5e'],
  warningSoft: ['#fdf4df', '#332a17'],
  added: ['#17703f', '#6bd197'],
  addedSoft: ['#e6f5ec', '#172f25'],
  removed: ['#a8305a', '#f29bb8'],
  removedSoft: ['#fcf0f4', '#33202a'],
  changed: ['#17659c', '#78bdee'],
  changedSoft: ['#e3f1fc', '#182f43'],
  grey: ['#454d5e', '#b9c2d1'],
  greySoft: ['#ffffff', '#282e39'],
  blue: ['#2853cc', '#8cabff'],
  blueSoft: ['#edf2fe', '#212c49'],
  teal: ['#0b6e73', '#5ccfd0'],
  tealSoft: ['#e6f6f5', '#173336'],
  violet: ['#7338c0', '#c4a1fa'],
  violetSoft: ['#f4eefd', '#2e2546'],
  olive: ['#546a0c', '#b5cc68'],
  oliveSoft: ['#f2f7e2', '#29301b'],
  plum: ['#9a2c8c', '#ec9be0'],
  plumSoft: ['#fbeef9', '#392238'],
  steel: ['#33607f', '#93bddb'],
  steelSoft: ['#eaf3f9', '#1e2f3c'],
} as const;

export type Paint = keyof typeof COLOURS;
export const PAINTS = Object.keys(COLOURS) as Paint[];

/** What tells consumers apart. Red and amber are kept for faults. */
const HUES = ['blue', 'teal', 'violet', 'olive', 'steel', 'plum'] as const;
export type Hue = (typeof HUES)[number] | 'grey';

export function hueAt(index: number): Hue {
  return HUES[index % HUES.length] ?? 'blue';
}

export function colourOf(paint: Paint, theme: Theme): string {
  return COLOURS[paint][theme === 'light' ? 0 : 1];
}
