// What each kind of block is, for someone new to the PRU. `Backticks` mark code.
import type { Consumer, CoreKind, PeripheralKind, PruModel, Subsystem } from '../model';

export interface Explanation {
  readonly title: string;
  readonly text: string;
  /** Paths in the kernel tree: from its root, and from Documentation/devicetree/bindings. */
  readonly driver?: string;
  readonly binding?: string;
}

const PRUSS = { driver: 'drivers/soc/ti/pruss.c', binding: 'soc/ti/ti,pruss.yaml' };
const RPROC = { driver: 'drivers/remoteproc/pru_rproc.c', binding: 'remoteproc/ti,pru-rproc.yaml' };
const SYSCON = { driver: 'drivers/mfd/syscon.c', binding: PRUSS.binding };

const SUBSYSTEMS: Record<Subsystem['family'] | 'uio', Explanation> = {
  'pru-icss': {
    title: 'PRU subsystem',
    text: 'Two small real-time processors with their own memories, interrupt controller and peripherals. They have no caches or pipeline, so firmware can time pins to the clock cycle while Linux runs on the Arm. The driver turns the subsystem on and makes a device of each enabled child.',
    ...PRUSS,
  },
  icssg: {
    title: 'Gigabit PRU subsystem (ICSSG)',
    text: 'The larger PRU subsystem of the K3 SoCs. Each of its two slices has a PRU, an RTU and (except on AM65x SR1.0) a Tx_PRU, which together can run one gigabit Ethernet port or a protocol of your own. The driver sets up the clocks and makes a device of each enabled child.',
    ...PRUSS,
  },
  uio: {
    title: 'PRU subsystem under UIO',
    text: 'The whole subsystem as one device that a user-space program maps. That program loads the firmware, starts the cores and programs the interrupt controller, so the tree names no firmware and no routes, and any child nodes go unused. Mainline no longer has this driver.',
    driver: 'drivers/uio/uio_pruss.c',
  },
};

const MEMORIES: Explanation = {
  title: 'Data and shared RAM',
  text: 'Each slice has a data RAM for its stack and variables. A core sees its own at 0 and the other slice’s at 0x2000, so slice 1 sees the two swapped; the shared RAM is at 0x10000 for all. Linux reaches them at their physical addresses, and a driver reserves one with `pruss_request_mem_region()`.',
  ...PRUSS,
};

const CONTROLLER: Explanation = {
  title: 'Interrupt controller (INTC)',
  text: 'Takes each event to a channel, and each channel to a host. Hosts 0 and 1 set bits of the PRUs’ register R31, and hosts 2 to 9 leave the subsystem as `host_intr0` to `host_intr7`. The tree gives the routes that end in Linux; the firmware brings those that end in a core.',
  driver: 'drivers/irqchip/irq-pruss-intc.c',
  binding: 'interrupt-controller/ti,pruss-intc.yaml',
};

const CORES: Record<CoreKind, Explanation> = {
  pru: {
    title: 'PRU core',
    text: 'A 32-bit processor that runs from its own instruction RAM, and drives and reads its slice’s pins through registers R30 and R31. Remoteproc loads an ELF image into it from /lib/firmware. One consumer at a time can own it, and that consumer’s `firmware-name` replaces the core’s own.',
    ...RPROC,
  },
  rtu: {
    title: 'Auxiliary core (RTU)',
    text: 'A second core in the slice, with the PRU’s instruction set and a smaller instruction RAM. It shares the slice’s data RAM, and takes work such as moving packets off the PRU. It is loaded and owned as a PRU is.',
    ...RPROC,
  },
  tx_pru: {
    title: 'Transmit core (Tx_PRU)',
    text: 'A third core in the slice, which feeds the transmit side of the slice’s Ethernet port and otherwise runs firmware as a PRU does. It shares the slice’s data RAM. AM65x SR1.0 has none.',
    ...RPROC,
  },
};

const PERIPHERALS: Record<PeripheralKind, Explanation | undefined> = {
  cfg: {
    title: 'Configuration registers (CFG)',
    text: 'Settings for the whole subsystem, among them the clock muxes that its `clocks` child describes. GPCFG0 and GPCFG1 choose what each slice’s pins do; a consumer’s `ti,pruss-gp-mux-sel` is written there.',
    ...PRUSS,
  },
  iep: {
    title: 'Industrial Ethernet Peripheral (IEP)',
    text: 'A timer with capture and compare events, which firmware uses for time stamps and exact cycles. Linux offers it as a PTP clock for the Ethernet driver that names it in `ti,iep`. It has one consumer at a time.',
    driver: 'drivers/net/ethernet/ti/icssg/icss_iep.c',
    binding: 'net/ti,icss-iep.yaml',
  },
  'mii-rt': {
    title: 'Real-time MII (MII_RT)',
    text: 'Joins the cores to two Ethernet ports through receive and transmit FIFOs, so that firmware handles a frame while it is still on the wire. It has no driver of its own: Ethernet finds its registers through `ti,mii-rt`.',
    ...SYSCON,
  },
  'mii-g-rt': {
    title: 'Gigabit real-time MII (MII_G_RT)',
    text: 'The gigabit side of the two ports: RGMII settings, the frame classifier, hardware queues and port counters. Ethernet finds its registers through `ti,mii-g-rt`.',
    ...SYSCON,
  },
  mdio: {
    title: 'MDIO bus',
    text: 'The two-wire bus over which Linux sets up Ethernet PHYs and reads their link state. The PHYs are its children, and ports point at them with `phy-handle`. SoC files usually leave it disabled, since only a board knows its PHYs.',
    driver: 'drivers/net/ethernet/ti/davinci_mdio.c',
    binding: 'net/ti,davinci-mdio.yaml',
  },
  ecap: {
    title: 'Enhanced capture (eCAP)',
    text: 'A 32-bit counter that time-stamps the edges of an input, or makes a PWM output. Firmware programs it directly; ICSSM Ethernet names it in `ti,ecap` as the timer that paces receive interrupts.',
    binding: 'net/ti,pruss-ecap.yaml',
  },
  uart: {
    title: 'UART',
    text: 'A 16550-compatible serial port inside the subsystem, meant for field buses such as PROFIBUS. Firmware usually drives it directly; Linux 6.12 has no driver or binding for it.',
  },
  'pa-stats': {
    title: 'Statistics counters (PA_STATS)',
    text: 'Counters that the Ethernet firmware increments. The driver finds them through `ti,pa-stats` and reports them in `ethtool -S`.',
    ...SYSCON,
  },
  other: undefined,
};

const CONSUMERS: Record<Consumer['kind'], Explanation> = {
  driver: {
    title: 'PRU consumer',
    text: 'A device whose driver needs cores. `ti,prus` lists them, and `firmware-name` and `ti,pruss-gp-mux-sel` go with that list by position. The driver of its `compatible` takes each core with `pru_rproc_get()` and starts it; without such a driver the node does nothing.',
    driver: RPROC.driver,
    binding: 'remoteproc/ti,pru-consumer.yaml',
  },
  'icssg-ethernet': {
    title: 'ICSSG Ethernet',
    text: 'Up to two gigabit ports, one for each slice, run by TI’s firmware. It lists the PRU, RTU and Tx_PRU of slice 0 and then those of slice 1, and also needs the MII blocks, both IEPs, DMA channels and on-chip SRAM.',
    driver: 'drivers/net/ethernet/ti/icssg/icssg_prueth.c',
    binding: 'net/ti,icssg-prueth.yaml',
  },
  'icssm-ethernet': {
    title: 'ICSSM Ethernet',
    text: 'Up to two 10/100 Mbit ports on a PRU-ICSS, one for each PRU, run by TI’s firmware. It also needs MII_RT, the IEP and on-chip SRAM, and each port has its own interrupts.',
    driver: 'drivers/net/ethernet/ti/icssm/icssm_prueth.c',
    binding: 'net/ti,icssm-prueth.yaml',
  },
  uio: {
    title: 'UIO device',
    text: 'Hands memory and one interrupt to a user-space program as /dev/uioN, while remoteproc still runs the cores. Its `reg` may overlap the subsystem on purpose. The driver binds only to the compatible that its `of_id` parameter names.',
    driver: 'drivers/uio/uio_pdrv_genirq.c',
  },
  interrupts: {
    title: 'Interrupt user',
    text: 'A device that takes interrupts from the subsystem’s controller and owns no core. Its routes are programmed when its driver asks for the interrupts.',
    driver: CONTROLLER.driver,
    binding: CONTROLLER.binding,
  },
};

/** What the node at `path` is, if it is a subsystem, a part of one or a consumer. */
export function explainNode({ subsystems, consumers }: PruModel, path: string): Explanation | undefined {
  for (const subsystem of subsystems) {
    if (path === subsystem.path) return SUBSYSTEMS[subsystem.dialect === 'uio' ? 'uio' : subsystem.family];
    if (path === subsystem.memories?.path) return MEMORIES;
    if (path === subsystem.controller?.path) return CONTROLLER;
    const core = subsystem.cores.find((one) => one.path === path);
    if (core) return CORES[core.kind];
    const peripheral = subsystem.peripherals.find((one) => one.path === path);
    if (peripheral) return PERIPHERALS[peripheral.kind];
  }
  const consumer = consumers.find((one) => one.path === path);
  return consumer && CONSUMERS[consumer.kind];
}
