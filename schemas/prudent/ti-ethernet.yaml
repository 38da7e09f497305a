# SPDX-License-Identifier: BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/prudent/ti-ethernet.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: PRU Ethernet as TI's own drivers describe it

maintainers:
  - The Prudent authors <authors@example.com>

description: |
  Before mainline took PRU Ethernet, TI's kernels had the ports as direct children, named ethernet-mii0 and ethernet-mii1,
  and no "ti," before the names of the parts. Each release added properties, so unknown ones pass.

# Checked only where a binding of TI's kernels refers to it.
select: false

properties:
  pruss:
    description: In 4.4 and 4.9, the subsystem. The driver takes both of its cores.
    $ref: /schemas/types.yaml#/definitions/phandle
  sram:
    description: The on-chip RAM from which the driver takes its buffers.
    $ref: /schemas/types.yaml#/definitions/phandle
  mii-rt:
    description: The subsystem's MII_RT block.
    $ref: /schemas/types.yaml#/definitions/phandle
  mii-g-rt:
    description: The ICSSG's MII_G_RT block.
    $ref: /schemas/types.yaml#/definitions/phandle
  iep:
    description: The subsystem's IEP, or both of an ICSSG.
    $ref: /schemas/types.yaml#/definitions/phandle-array
  ecap:
    description: The subsystem's eCAP, which paces receive interrupts.
    $ref: /schemas/types.yaml#/definitions/phandle

patternProperties:
  '^ethernet-mii[01]$':
    description: A port, served by the slice of the same number.
    type: object
    $ref: /schemas/net/ethernet-controller.yaml#
    properties:
      syscon-rgmii-delay:
        description: On AM65x, the control module and the offset of the register that turns on the transmit clock delay.
        $ref: /schemas/types.yaml#/definitions/phandle-array

required: [sram]

anyOf:
  - required: [ethernet-mii0]
  - required: [ethernet-mii1]

additionalProperties: true
