# SPDX-License-Identifier: BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/uio/ti,pruss-uio.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: A PRU subsystem handed to user space (UIO)

maintainers:
  - The Prudent authors <authors@example.com>

description: |
  The uio_pruss driver maps the whole subsystem into a program, and gives it hosts 2 to 9 as /dev/uio0 to /dev/uio7. The
  program loads the firmware and routes the events itself, usually through libprussdrv, so the tree names no core.

  BeagleBoard's kernels have this driver for device trees; mainline does not. From 5.10, an overlay turns the usual
  subsystem node into this one by changing its compatible, and the children stay behind unused.

properties:
  compatible:
    description: '"ti,pruss-v2" is the subsystem of AM335x and later. "ti,pruss-v1" is that of AM18xx.'
    enum: ['ti,pruss-v1', 'ti,pruss-v2']

  reg:
    description: The whole subsystem, which the program maps as one block.
    maxItems: 1

  ti,pintc-offset:
    description: Where the interrupt controller lies in that block, so that the driver can mask a host. It is 0x20000 from AM335x on.
    $ref: /schemas/types.yaml#/definitions/uint32

  interrupts:
    description: Where hosts 2 to 9 arrive at the Arm's interrupt controller, in that order. Each becomes one UIO device.
    minItems: 1
    maxItems: 8

  pruss-instance:
    description: Tells the UIO devices of two subsystems apart by name.
    $ref: /schemas/types.yaml#/definitions/string

  ti,hwmods:
    description: How kernels before 5.4 find the subsystem's clock and reset.
    $ref: /schemas/types.yaml#/definitions/string-array

  ti,deassert-hard-reset:
    description: The hwmod and the reset line to release before the driver probes, on kernels before 5.4.
    $ref: /schemas/types.yaml#/definitions/non-unique-string-array

required: [compatible, reg, 'ti,pintc-offset', interrupts]

# What the node held before its compatible was changed may stay.
additionalProperties: true

examples:
  - |
    pruss@4a300000 {
        compatible = "ti,pruss-v2";
        reg = <0x4a300000 0x80000>;
        ti,pintc-offset = <0x20000>;
        interrupts = <20>, <21>, <22>, <23>, <24>, <25>, <26>, <27>;
    };
