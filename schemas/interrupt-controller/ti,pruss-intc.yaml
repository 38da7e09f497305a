# SPDX-License-Identifier: BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/interrupt-controller/ti,pruss-intc.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The interrupt controller of a PRU subsystem

maintainers:
  - The Prudent authors <authors@example.com>

description: |
  It carries signals between the cores, the subsystem's peripherals and Linux, in two steps: each event goes to one
  channel, and each channel to one host. Several events may share a channel, and several channels a host.

  Hosts 0 and 1 are bits 30 and 31 of the cores' R31. Hosts 2 to 9 leave the subsystem, and Linux knows them as
  host_intr0 to host_intr7. An ICSSG's hosts 10 to 19 stay inside it.

  The tree holds the routes that end at Linux. Those that end at a core are in the firmware's .pru_irq_map section.

properties:
  $nodename:
    pattern: '^interrupt-controller@[0-9a-f]+$'

  compatible:
    description: '"ti,pruss-intc" has 64 events, 10 channels and 10 hosts. "ti,icssg-intc" has 160, 20 and 20.'
    enum: ['ti,pruss-intc', 'ti,icssg-intc']

  reg:
    description: The controller's registers, at offset 0x20000 of the subsystem.
    maxItems: 1

  interrupt-controller:
    description: Consumers and cores name this node as their interrupt parent.

  '#interrupt-cells':
    description: |
      An interrupt is written as its whole route, <event channel host>. Firmware raises events 16 to 31 itself by writing
      R31. Kernels before 5.10 took the event alone.
    const: 3

  interrupts:
    description: Where hosts 2 to 9 arrive at the Arm's interrupt controller, in the order of interrupt-names.
    minItems: 1
    maxItems: 8

  interrupt-names:
    description: |
      Which host each interrupt is: host_intr0 is host 2, and host_intr7 is host 9. Each of the eight must be named here
      or be in ti,irqs-reserved, or the controller fails to probe.
    minItems: 1
    maxItems: 8
    items:
      pattern: host_intr[0-7]

  ti,irqs-reserved:
    description: |
      The hosts that Linux must leave alone, as one byte in which bit N stands for host_intrN: /bits/ 8 <0x20> reserves
      host_intr5. Use it for a host that is not wired to the Arm, or that another processor serves.
    $ref: /schemas/types.yaml#/definitions/uint8

required: [compatible, reg, interrupt-controller, '#interrupt-cells', interrupts, interrupt-names]

additionalProperties: false

examples:
  - |
    /* Linux gets hosts 2 to 5, and the other four are left to another processor. */
    interrupt-controller@20000 {
        compatible = "ti,pruss-intc";
        reg = <0x20000 0x2000>;
        interrupt-controller;
        #interrupt-cells = <3>;
        interrupts = <20>, <21>, <22>, <23>;
        interrupt-names = "host_intr0", "host_intr1", "host_intr2", "host_intr3";
        ti,irqs-reserved = /bits/ 8 <0xf0>;
    };
