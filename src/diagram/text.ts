// The command has no fonts to measure with, so widths are upper bounds for Inter and Arial, and exact for monospace.

export interface Font {
  readonly size: number;
  readonly bold?: boolean;
  readonly mono?: boolean;
}

export const FONTS = {
  title: { size: 14, bold: true },
  name: { size: 12, bold: true },
  label: { size: 10.5, bold: true },
  tag: { size: 9, bold: true },
  body: { size: 12 },
  small: { size: 10.5 },
  tiny: { size: 9.5 },
  code: { size: 10, mono: true },
} as const satisfies Record<string, Font>;

const SANS_WIDTHS: readonly (readonly [ems: number, characters: string])[] = [
  [0.26, "'ijl"],
  [0.3, ' !,.:;I·’'],
  [0.4, '"()/[\\]frt{}|'],
  [0.55, '*-^`Jksxz'],
  [0.6, '17?L_acehnouvy'],
  [0.65, '#$02345689FTZbdgpq'],
  [0.7, '&+<=>ABEKPSVXY~'],
  [0.8, 'CDHNRUGOQ'],
  [0.95, 'w%MmW…'],
  [1.05, '@→'],
];
const SANS_EMS = new Map(SANS_WIDTHS.flatMap(([ems, characters]) => [...characters].map((one) => [one, ems] as const)));
const MONO_EMS = 0.605;
/** Any other character may come from a fallback font, as a full-width ideograph or emoji. */
const FALLBACK_EMS = 1.35;
const BOLD_FACTOR = 1.06;

/** No line that we draw holds more, so longer text is cut before it is measured. */
const MOST_CHARACTERS = 400;

export function textWidth(text: string, { size, bold, mono }: Font): number {
  let ems = 0;
  for (const character of text) {
    const known = SANS_EMS.get(character);
    ems += known === undefined ? FALLBACK_EMS : mono && character !== '→' ? MONO_EMS : known;
  }
  return ems * size * (bold ? BOLD_FACTOR : 1);
}

/** Spells out what XML forbids, and what would hide or reorder the text around it. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]/gu, (character) => {
    const code = character.codePointAt(0) ?? 0;
    return code < 0x100 ? `\\x${code.toString(16).padStart(2, '0')}` : `\\u{${code.toString(16)}}`;
  });
}

/** Shortens in the middle, since names tend to differ at their ends. Empty if there is room for nothing useful. */
export function fit(raw: string, font: Font, width: number): string {
  const half = MOST_CHARACTERS / 2;
  const text = printable(raw.length > MOST_CHARACTERS ? `${raw.slice(0, half)}…${raw.slice(-half)}` : raw);
  if (textWidth(text, font) <= width) return text;
  const characters = [...text];
  const keeping = (count: number) =>
    `${characters.slice(0, Math.ceil(count / 2)).join('')}…${characters.slice(-Math.floor(count / 2)).join('')}`;
  const most = Math.min(characters.length - 1, Math.floor(width / (font.size * 0.25)));
  for (let count = most; count >= 4; count--) {
    if (textWidth(keeping(count), font) <= width) return keeping(count);
  }
  return '';
}

/** A path that does not fit loses its folders first. */
export function fitPath(path: string, font: Font, width: number): string {
  const name = path.slice(path.lastIndexOf('/') + 1);
  const whole = [path, `…/${name}`].find((choice) => textWidth(printable(choice), font) <= width);
  return fit(whole ?? name, font, width);
}

export function wrap(text: string, font: Font, width: number, mostLines = 12): string[] {
  const lines: string[] = [];
  for (const word of printable(text).split(' ')) {
    const joined = `${lines.at(-1)} ${word}`;
    const extendsLast = lines.length >= mostLines || (lines.length > 0 && textWidth(joined, font) <= width);
    if (extendsLast) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines.map((line) => fit(line, font, width));
}
