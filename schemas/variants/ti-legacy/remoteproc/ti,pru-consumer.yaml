# SPDX-License-Identifier: BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/remoteproc/ti,pru-consumer.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: A user of PRU cores, before 5.10

maintainers:
  - The Prudent authors <authors@example.com>

description: |
  A device that is made of PRU firmware and a Linux driver, as TI's 4.14 to 5.4 kernels and the first proposals to mainline
  describe it. This holds for any node with prus; from 5.10 that list is called ti,prus.

select:
  required: [prus]

properties:
  prus:
    description: The cores that this device takes. A core has one owner at a time.
    $ref: /schemas/types.yaml#/definitions/phandle-array
    items:
      maxItems: 1
  firmware-name:
    description: The firmware for each core of prus, in the same order, relative to /lib/firmware.
    $ref: /schemas/types.yaml#/definitions/non-unique-string-array
  ti,pruss-gp-mux-sel:
    description: What the pins of each core's slice do, in the order of prus. 0 is plain GPIO; the rest depends on the SoC.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    items:
      enum: [0, 1, 2, 3, 4]
  ti,pru-interrupt-map:
    description: |
      Routes to set up when a core starts, each as <core event channel host>, where core is a position in prus, counted
      from 0. They replace those of the firmware's resource table. Mainline never took this property.
    $ref: /schemas/types.yaml#/definitions/uint32-matrix
    items:
      items:
        - description: The core's position in prus
        - description: The event
        - description: The channel
        - description: The host

additionalProperties: true

examples:
  - |
    uart {
        prus = <&pru0>;
        firmware-name = "uart.elf";
        ti,pru-interrupt-map = <0 21 2 2>, <0 22 3 3>;
    };
