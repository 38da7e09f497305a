/** Where a kernel tree keeps its bindings. */
export const KERNEL_BINDINGS = 'Documentation/devicetree/bindings';

export function isBindingPath(path: string): boolean {
  return /\.ya?ml$/i.test(path);
}
