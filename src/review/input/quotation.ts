/** Stands where a reply's own words interrupt what it quotes. No decoded line holds a carriage return. */
export const INTERRUPTION = '\r';

const DEEPEST = 4;

/** What a reply quotes at the first depth that holds a diff, without the quotation marks. */
export function quotedDiff(body: readonly string[]): string[] | undefined {
  let lines = body;
  for (let depth = 1; depth <= DEEPEST; depth++) {
    const quoted = unquote(lines);
    if (quoted.some((line) => /^(\+\+\+ |diff --git )\S/.test(line)) || looksLikeSource(quoted)) return quoted;
    lines = quoted;
  }
  return undefined;
}

/** Whether the lines add a device-tree property. */
export function looksLikeSource(lines: readonly string[]): boolean {
  return lines.some((line) => /^\+\s*([\w,#-]+ = <|(compatible|status|[\w,-]+-names?) = ")/.test(line));
}

function unquote(lines: readonly string[]): string[] {
  // Some mailers write "> +added" but ">  context", and others drop the space before one that follows.
  const spaced = !lines.some((line) => /^>[-+@]/.test(line));
  const quoted: string[] = [];
  for (const line of lines) {
    if (line.startsWith('>')) quoted.push(line.slice(spaced && /^>[ \u00a0]/.test(line) ? 2 : 1));
    else if (quoted.at(-1) !== INTERRUPTION) quoted.push(INTERRUPTION);
  }
  return quoted;
}
