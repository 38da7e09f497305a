# SPDX-License-Identifier: BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/remoteproc/ti,pru-rproc.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: A PRU, RTU or Tx_PRU core, before 5.10

maintainers:
  - The Prudent authors <authors@example.com>

description: |
  A core as TI's 4.4 to 5.4 kernels and the first proposals to mainline describe it. All of these have RPMsg, signalled
  either by two events or by a mailbox.

properties:
  compatible:
    description: The SoC, and which kind of core this is.
    enum:
      - ti,am3352-pru
      - ti,am3356-pru
      - ti,am4372-pru
      - ti,am4376-pru
      - ti,am5728-pru
      - ti,k2g-pru
      - ti,am642-pru
      - ti,am654-pru
      - ti,j721e-pru
      - ti,am642-rtu
      - ti,am654-rtu
      - ti,j721e-rtu
      - ti,am642-tx-pru
      - ti,am654-tx-pru
      - ti,j721e-tx-pru
  reg:
    description: The core's instruction RAM, control registers and debug registers, in the order of reg-names.
    minItems: 3
    maxItems: 3
  reg-names:
    description: The driver finds the regions by name, so the order is free.
    minItems: 3
    maxItems: 3
    items:
      enum: [iram, control, debug]
  firmware-name:
    description: The firmware that the core runs unless a consumer names another. Before 4.14 the name is fixed in the driver.
    maxItems: 1
  interrupts:
    description: The events of RPMsg, each as one number. The firmware's resource table routes them.
    minItems: 1
    maxItems: 2
  interrupt-names:
    description: The firmware raises "vring" when it has a message for Linux, and Linux raises "kick" when it has one for the core.
    minItems: 1
    maxItems: 2
    items:
      enum: [vring, kick]
  mboxes:
    description: A mailbox that signals RPMsg instead of the two events.
  gpcfg:
    description: In the proposals, the slice's GPCFG register, as the CFG node and an offset of 0x8 or 0xc.
    $ref: /schemas/types.yaml#/definitions/phandle-array
  label:
    description: In 4.9, the core's name.

required: [compatible, reg, reg-names]

additionalProperties: false
