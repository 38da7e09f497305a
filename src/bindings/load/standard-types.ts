import type { Declaration, Declarations } from './declarations';

const UNSIGNED_UNITS =
  'bits|kBps|mhz|sec|ms|us|ns|ps|mm|nanoamp|ohms|micro(?:amp|watt)(?:-hours)?|milliwatt|(?:pico|femto)farads|kelvin';
const SIGNED_UNITS = 'percent|bp|db|(?:milli)?celsius|k?pascal';

export const LIST_UNITS = new RegExp(`-(?:${UNSIGNED_UNITS}|${SIGNED_UNITS})$`);
export const MATRIX_UNITS = /-(?:hz|microvolt)$/;

/** Their rows have no one length, so dt-schema checks only their type. */
export const RAGGED_MATRICES = ['fsl,pins', 'qcom,board-id'];

const NAMES: Readonly<Record<string, string>> = {
  flag: 'dma-coherent dma-noncoherent interrupt-controller gpio-controller gpio-hog no-map reusable',
  string: 'status secure-status label device_type',
  'string-array': 'compatible model firmware-name',
  uint32: 'phandle clock-frequency bus-frequency reg-io-width reg-shift ngpios',
  uint64: 'clock-frequency',
  'uint32-array': 'assigned-clock-rates interrupt-map-mask clock-indices',
  'uint32-matrix': 'interrupts interrupt-map ranges dma-ranges',
  'uint64-matrix': 'opp-hz',
  address: 'reg',
  phandle: 'interrupt-parent remote-endpoint',
  'phandle-array':
    'interrupts-extended clocks assigned-clocks assigned-clock-parents resets dmas phys pwms mboxes iommus hwlocks ' +
    'power-domains io-channels interconnects memory-region msi-parent thermal-sensors gpios gpio gpio-ranges',
};

const PATTERNS: readonly Declaration[] = [
  ['^#', 'uint32'],
  ['^bootph-', 'flag'],
  ['-names$', 'string-array'],
  ['-supply$', 'phandle'],
  ['(?<!,nr)-gpios?$', 'phandle-array'],
  ['^pinctrl-[0-9]+$', 'phandle-array'],
  [`-(?:${UNSIGNED_UNITS})$`, 'uint32-array'],
  [`-(?:${SIGNED_UNITS})$`, 'int32-array'],
  ['^(?!opp).*-hz$', 'uint32-matrix'],
  ['-microvolt$', 'int32-matrix'],
];

/** The types that bindings take for granted, for when dt-schema's core schemas are not there to declare them. */
export const STANDARD_TYPES: Declarations = {
  names: Object.entries(NAMES).flatMap(([type, names]) => names.split(' ').map((name) => [name, type] as const)),
  patterns: PATTERNS,
};
