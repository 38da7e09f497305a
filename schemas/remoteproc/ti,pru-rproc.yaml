# SPDX-License-Identifier: BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/remoteproc/ti,pru-rproc.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: A PRU, RTU or Tx_PRU core

maintainers:
  - The Prudent authors <authors@example.com>

description: |
  A small 32-bit processor with no cache and no interrupts of the usual kind, so that its timing is exact. Linux's
  remoteproc loads an ELF file into it, and starts and stops it.

  Each of a subsystem's two slices has a PRU, which drives the pins. In an ICSSG it has two helpers as well: an RTU, and
  a Tx_PRU for sending Ethernet frames. The driver tells the cores apart by the address of their instruction RAM.

properties:
  compatible:
    description: The SoC, and which kind of core this is.
    enum:
      - ti,am3356-pru
      - ti,am4376-pru
      - ti,am5728-pru
      - ti,k2g-pru
      - ti,am625-pru
      - ti,am642-pru
      - ti,am654-pru
      - ti,j721e-pru
      - ti,am642-rtu
      - ti,am654-rtu
      - ti,j721e-rtu
      - ti,am642-tx-pru
      - ti,am654-tx-pru
      - ti,j721e-tx-pru

  firmware-name:
    description: |
      The firmware that the core runs unless a consumer names another, relative to /lib/firmware. A core with no
      consumer starts when you write "start" to its state file in /sys/class/remoteproc.

  reg:
    description: The core's own three regions. Its data RAM belongs to the subsystem's memories node.
    items:
      - description: Instruction RAM, which limits the size of the firmware's code
      - description: Control registers, which start, stop and step the core
      - description: Debug registers, which show R0 to R31 while it is stopped

  reg-names:
    description: The names by which the driver finds the three regions.
    items:
      - const: iram
      - const: control
      - const: debug

  interrupts:
    description: |
      The event that the firmware raises when it has an RPMsg message for Linux, as <event channel host>. Only TI's
      kernels have RPMsg for the PRU; mainline ignores this.
    maxItems: 1

  interrupt-names:
    description: The interrupt is named after the virtio ring that carries the messages.
    items:
      - const: vring

required: [compatible, reg, reg-names, firmware-name]

# The node is named after its kind of core.
allOf:
  - if:
      required: [compatible]
      properties:
        compatible:
          contains: { pattern: '^ti,[a-z0-9]+-pru$' }
    then:
      properties:
        $nodename: { pattern: '^pru@[0-9a-f]+$' }
  - if:
      required: [compatible]
      properties:
        compatible:
          contains: { pattern: '-rtu$' }
    then:
      properties:
        $nodename: { pattern: '^rtu@[0-9a-f]+$' }
  - if:
      required: [compatible]
      properties:
        compatible:
          contains: { pattern: '-tx-pru$' }
    then:
      properties:
        $nodename: { pattern: '^txpru@[0-9a-f]+' }

additionalProperties: false

examples:
  - |
    rtu@6000 {
        compatible = "ti,am642-rtu";
        firmware-name = "filter.elf";
        reg-names = "iram", "control", "debug";
        reg = <0x6000 0x2000>, <0x23800 0x100>, <0x23c00 0x100>;
    };
