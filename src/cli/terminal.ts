import pc from 'picocolors';

export type Colours = ReturnType<typeof pc.createColors>;

/** Colour only on a terminal, whatever the CI variables say. */
export function coloursFor(stream: NodeJS.WriteStream): Colours {
  return pc.createColors(stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== 'dumb');
}

/** Users' text must not move the cursor, start a new line or turn the line around. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t]|[\u2028-\u202e\u2066-\u2069]/gu, '\ufffd');
}
