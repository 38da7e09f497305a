/** The lists of a phandle and its arguments that dtc knows, with the provider's property that counts the arguments. */
export const PROVIDER_CELLS: ReadonlyMap<string, string> = new Map([
  ['clocks', '#clock-cells'],
  ['cooling-device', '#cooling-cells'],
  ['dmas', '#dma-cells'],
  ['hwlocks', '#hwlock-cells'],
  ['interrupts-extended', '#interrupt-cells'],
  ['io-channels', '#io-channel-cells'],
  ['iommus', '#iommu-cells'],
  ['mboxes', '#mbox-cells'],
  ['msi-parent', '#msi-cells'],
  ['mux-controls', '#mux-control-cells'],
  ['phys', '#phy-cells'],
  ['power-domains', '#power-domain-cells'],
  ['pwms', '#pwm-cells'],
  ['resets', '#reset-cells'],
  ['sound-dai', '#sound-dai-cells'],
  ['thermal-sensors', '#thermal-sensor-cells'],
]);

/** The provider's property that counts the arguments of each entry of `name`, if it is such a list. */
export function providerCellsFor(name: string, isGpioHog: boolean): string | undefined {
  const isGpio =
    (name.endsWith('gpios') || name.endsWith('gpio')) && /(?:^|-)gpios?$/.test(name) && !name.endsWith(',nr-gpios');
  return isGpio ? (isGpioHog ? undefined : '#gpio-cells') : PROVIDER_CELLS.get(name);
}
