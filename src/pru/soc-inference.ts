// Guesses which built-in SoC, and which era of it, a fragment was written for.
import { basename } from 'pathe';
import { builtInFiles } from '../source/built-in';
import { listOf } from '../source/words';
import { SOC_NAMES, type SocName } from './names';
import { SOC_FACTS } from './soc-facts';

export interface Clues {
  /** Those that the fragment defines or uses. */
  readonly labels: readonly string[];
  readonly compatibles: readonly string[];
  readonly text: string;
  readonly path: string;
}

interface Signs {
  /** The chip in the compatibles of its root and its PRU nodes. */
  readonly chip: string;
  readonly padMacro: RegExp;
  /** The SoC or one of its boards, as file names, firmware names and comments spell it. */
  readonly name: RegExp;
}

const SIGNS: Readonly<Record<SocName, Signs>> = {
  am335x: {
    chip: 'am33(?:xx|5\\d)',
    padMacro: /\bAM33XX_(?:IOPAD|PADCONF)\b/,
    name: /\b(?:am33|osd335|bb-bone|pocketbeagle(?!.?2)|beaglebone(?!.?ai))\w*/i,
  },
  am437x: { chip: 'am43(?:7\\d)?', padMacro: /\bAM4372_IOPAD\b/, name: /\bam43\w*/i },
  am57xx: {
    chip: 'am57(?:\\d\\d)?|dra7\\w*',
    padMacro: /\bDRA7XX_CORE_IOPAD\b/,
    name: /\b(?:am57|dra7|beaglebone.?ai(?!.?64))\w*/i,
  },
  k2g: { chip: 'k2g', padMacro: /\bK2G_CORE_IOPAD\b/, name: /\b(?:66a)?k2g\w*/i },
  am62x: { chip: 'am625', padMacro: /\bAM62X_\w*IOPAD\b/, name: /\b(?:am62|beagleplay|pocketbeagle.?2)\w*/i },
  am64x: { chip: 'am642', padMacro: /\bAM64X_\w*IOPAD\b/, name: /\bam64\w*/i },
  am65x: { chip: 'am654', padMacro: /\bAM65X_\w*IOPAD\b/, name: /\b(?:am65|iot2050)\w*/i },
  j721e: { chip: 'j721e', padMacro: /\bJ721E_\w*IOPAD\b/, name: /\b(?:j721e|j7-|tda4vm|beaglebone.?ai.?64)\w*/i },
};

// Other devices keep the compatible of the first SoC that had them, as the IEP does, so theirs prove nothing.
const OWN_DEVICE = '(?:-(?:sr1-)?(?:pruss|icssg|pru|rtu|tx-pru)[\\w-]*)?';

// Where the clues leave several, the SoC that most people of that era had in mind.
const LIKELIEST: readonly SocName[] = ['am64x', 'am335x', 'am57xx', 'am65x', 'am437x', 'j721e', 'am62x', 'k2g'];
const LIKELIEST_LEGACY: readonly SocName[] = ['am335x', 'am57xx', 'am65x', 'am437x', 'k2g', 'j721e', 'am64x', 'am62x'];

interface Evidence {
  readonly kind: readonly [one: string, many: string];
  /** What in the clues speaks for this SoC. The SoCs with the most stay in the running. */
  readonly find: (soc: SocName, clues: Clues) => readonly string[];
}

const STRONGEST_FIRST: readonly Evidence[] = [
  {
    kind: ['the include', 'the includes'],
    find: (soc, { text }) => firstMatch(text, new RegExp(`<prudent/(?:[\\w-]+/)?${soc}\\.dtsi>`)),
  },
  {
    kind: ['the compatible', 'the compatibles'],
    find: (soc, { compatibles }) => compatibles.filter((compatible) => socOfCompatible(compatible) === soc),
  },
  { kind: ['the macro', 'the macros'], find: (soc, { text }) => firstMatch(text, SIGNS[soc].padMacro) },
  {
    kind: ['the file name', 'the file names'],
    find: (soc, { path }) => (SIGNS[soc].name.test(basename(path)) ? [basename(path)] : []),
  },
  { kind: ['the label', 'the labels'], find: (soc, { labels }) => labels.filter((label) => labelsOf(soc).has(label)) },
  { kind: ['the mention of', 'the mentions of'], find: (soc, { text }) => firstMatch(text, SIGNS[soc].name) },
];

/** The `reason` follows the SoC's name in a sentence: "AM64x, going by the label rtu0_0". */
export function inferSoc(clues: Clues): { soc: SocName; reason: string; blind?: boolean } {
  let candidates = looksLegacy(clues) ? LIKELIEST_LEGACY : LIKELIEST;
  const reasons: string[] = [];
  for (const { kind, find } of STRONGEST_FIRST) {
    const found = candidates.map((soc) => ({ soc, signs: [...new Set(find(soc, clues))] }));
    const most = Math.max(...found.map(({ signs }) => signs.length));
    const leaders = found.filter(({ signs }) => signs.length === most);
    if (leaders.length === candidates.length) continue;
    candidates = leaders.map(({ soc }) => soc);
    reasons.push(`${kind[most === 1 ? 0 : 1]} ${listOf(leaders[0]?.signs.slice(0, 3) ?? [])}`);
  }
  const [soc = 'am64x', ...rivals] = candidates;
  if (reasons.length === 0) return { soc, reason: 'since nothing in it names an SoC', blind: true };
  const others = rivals.map((rival) => SOC_FACTS[rival].title);
  const doubt = others.length > 0 ? `, which would also suit ${listOf(others, 'or')}` : '';
  return { soc, reason: `going by ${listOf(reasons)}${doubt}` };
}

/** The SoC that a compatible of a root or a PRU node belongs to. A built-in SoC's root is `prudent,<soc>`. */
export function socOfCompatible(compatible: string): SocName | undefined {
  return SOC_NAMES.find(
    (soc) => compatible === `prudent,${soc}` || new RegExp(`^ti,(?:${SIGNS[soc].chip})${OWN_DEVICE}$`).test(compatible),
  );
}

const LEGACY_COMPATIBLE = /^ti,(?:\w+-(?:pruss|icssg)-(?:intc|soc-bus)|am3352-pru(?:ss)?)$/;
const LEGACY_TEXT =
  /(?<![\w,-])prus\s*=|\bti,pru-interrupt-map\b|\bti,irqs-shared\b|\bethernet-mii[01]\b|"host[2-9]"|"kick"/;

/** Whether it is written for a kernel before 5.10. One that mixes `ti,prus` with old ways is not: that is its mistake. */
export function looksLegacy({ labels, compatibles, text }: Clues): boolean {
  const code = text.replace(/\/\/.*|\/\*[^]*?(?:\*\/|$)/g, '');
  if (code.includes('<prudent/')) return code.includes('<prudent/ti-legacy/');
  if (/\bti,prus\b/.test(code)) return false;
  return (
    LEGACY_TEXT.test(code) ||
    compatibles.some((compatible) => LEGACY_COMPATIBLE.test(compatible)) ||
    labels.some((label) => /^(?:pruss|icssg)_soc_bus\d?$/.test(label))
  );
}

function firstMatch(text: string, pattern: RegExp): string[] {
  return pattern.exec(text)?.slice(0, 1) ?? [];
}

const labelsBySoc = new Map<SocName, ReadonlySet<string>>();

/** The labels of a built-in SoC in all its forms, read from its files. */
function labelsOf(soc: SocName): ReadonlySet<string> {
  const labels =
    labelsBySoc.get(soc) ??
    new Set(
      [...builtInFiles.values()]
        .filter(({ path }) => path.endsWith(`/${soc}.dtsi`))
        .flatMap(({ text }) => text.match(/(?<=^\t+)\w+(?=: )/gm) ?? []),
    );
  labelsBySoc.set(soc, labels);
  return labels;
}
