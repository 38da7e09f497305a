import type { Route } from '../../pru/model';

/** C for a `.pru_irq_map` section. It needs no header, and suits TI's compiler and GCC. */
export function irqMapSource(routes: readonly Pick<Route, 'event' | 'channel' | 'host'>[], purpose: string): string {
  return [
    `/* For ${purpose.replaceAll('*/', '* /')} */`,
    '#ifdef __TI_COMPILER_VERSION__',
    '/* In the linker command file: .pru_irq_map (COPY) : { *(.pru_irq_map) } */',
    '#pragma DATA_SECTION(pru_irq_map, ".pru_irq_map")',
    '#pragma RETAIN(pru_irq_map)',
    '#else',
    '__attribute__((section(".pru_irq_map"), used))',
    '#endif',
    'const unsigned char pru_irq_map[] = {',
    `\t0, ${routes.length},\t/* type, count */`,
    ...routes.map(
      ({ event, channel, host }) => `\t${event}, ${channel}, ${host ?? channel},\t/* event, channel, host */`,
    ),
    '};',
    '',
  ].join('\n');
}
