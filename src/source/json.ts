// Reads JSON that may come from anywhere. A value of the wrong type counts as absent.

export type Json = Readonly<Record<string, unknown>>;

export function objectIn(value: unknown): Json {
  return typeof value === 'object' && value !== null ? (value as Json) : {};
}

export const stringIn = (value: unknown) => (typeof value === 'string' ? value : undefined);

export function stringsIn(value: unknown): string[] | undefined {
  return Array.isArray(value) ? value.flatMap((item) => stringIn(item) ?? []) : undefined;
}

export function stringMapIn(value: unknown): Record<string, string> | undefined {
  const entries = Object.entries(objectIn(value)).filter(
    (entry): entry is [string, string] => typeof entry[1] === 'string',
  );
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
