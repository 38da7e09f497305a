# SPDX-License-Identifier: BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/remoteproc/ti,pru-consumer.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: A user of PRU cores

maintainers:
  - The Prudent authors <authors@example.com>

description: |
  A consumer is a device that is made of PRU firmware and a Linux driver: an Ethernet port, an encoder, a software UART.
  Its node lists the cores that it needs. When the driver probes, it takes each core for itself, and the core gets the
  firmware and the pin mode that the node gives it.

  This holds for any node with ti,prus. The device's own binding adds the rest.

select:
  required: ['ti,prus']

properties:
  ti,prus:
    description: |
      The cores that this device takes: PRUs, RTUs or Tx_PRUs. A core has one owner at a time, so a second driver that
      asks for it fails with -EBUSY. The driver picks cores by their position here.
    $ref: /schemas/types.yaml#/definitions/phandle-array
    minItems: 1
    maxItems: 6
    items:
      maxItems: 1

  firmware-name:
    description: |
      The firmware for each core of ti,prus, in the same order, relative to /lib/firmware. A core past the end of this
      list runs the firmware that its own node names.
    $ref: /schemas/types.yaml#/definitions/string-array
    minItems: 1
    maxItems: 6

  ti,pruss-gp-mux-sel:
    description: |
      What the pins of each core's slice do, in the order of ti,prus. On most SoCs 0 is plain GPIO, 1 is EnDat and 3 is
      sigma-delta; MII is 2 on AM64x, AM65x and K2G, and 4 on AM57xx.

      A slice has a single GP_MUX_SEL field, so its PRU, RTU and Tx_PRU need the same value. A core past the end of this
      list leaves the field alone, which is 0 after reset.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 6
    items:
      enum: [0, 1, 2, 3, 4]

required: ['ti,prus']

additionalProperties: true

examples:
  - |
    encoder {
        ti,prus = <&pru0_0>, <&rtu0_0>;
        firmware-name = "encoder-pru.elf", "encoder-rtu.elf";
        ti,pruss-gp-mux-sel = <1>, <1>;
    };
