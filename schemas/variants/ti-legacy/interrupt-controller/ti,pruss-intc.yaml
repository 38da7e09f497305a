# SPDX-License-Identifier: BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/interrupt-controller/ti,pruss-intc.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The interrupt controller of a PRU subsystem, before 5.10

maintainers:
  - The Prudent authors <authors@example.com>

description: |
  Each event goes to one channel, and each channel to one host. In these kernels an interrupt names only its event. The
  route comes from the firmware's resource table, or from the consumer's ti,pru-interrupt-map.

properties:
  compatible:
    description: The SoC up to 4.19. From 5.4, only the kind of subsystem.
    enum:
      - ti,am3352-pruss-intc
      - ti,am3356-pruss-intc
      - ti,am4372-pruss-intc
      - ti,am4376-pruss-intc
      - ti,am5728-pruss-intc
      - ti,k2g-pruss-intc
      - ti,am654-icssg-intc
      - ti,j721e-icssg-intc
      - ti,pruss-intc
      - ti,icssg-intc
  reg:
    description: The controller's registers, at offset 0x20000 of the subsystem.
    maxItems: 1
  reg-names:
    items:
      - const: intc
  interrupt-controller:
    description: Consumers and cores name this node as their interrupt parent.
  '#interrupt-cells':
    description: An interrupt is written as its event alone. From 5.10 it is <event channel host>.
    const: 1
  interrupts:
    description: Where hosts 2 to 9 arrive at the Arm's interrupt controller. In 4.14 and 4.19 the subsystem's node holds these.
    minItems: 1
    maxItems: 8
  interrupt-names:
    description: Which host each interrupt is. Host 2 is "host2", or "host_intr0" in 5.4.
    minItems: 1
    maxItems: 8
    items:
      pattern: '^host([2-9]|_intr[0-7])$'
  ti,irqs-reserved:
    description: In 5.4, the N of each host_intrN that is not wired to the Arm, one byte each. From 5.10 it is a bit mask.
    $ref: /schemas/types.yaml#/definitions/uint8-array
  ti,irqs-shared:
    description: In 5.4, the N of each host_intrN that also reaches another processor, one byte each. The tree may leave those out.
    $ref: /schemas/types.yaml#/definitions/uint8-array

required: [compatible, reg, interrupt-controller, '#interrupt-cells']

additionalProperties: false
