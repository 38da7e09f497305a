/** Where Prudent's own SoCs, headers and bindings appear. No user's path starts like this. */
export const BUILT_IN_ROOT = '<built-in>';

export function isBuiltIn(path: string): boolean {
  return path.startsWith(BUILT_IN_ROOT);
}
