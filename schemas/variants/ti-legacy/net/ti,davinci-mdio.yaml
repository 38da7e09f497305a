# SPDX-License-Identifier: BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/net/ti,davinci-mdio.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: TI's MDIO controller, before 5.10

maintainers:
  - The Prudent authors <authors@example.com>

description: |
  The controller that manages the PHYs of a PRU subsystem's Ethernet ports. Old trees give it many names, and more
  properties than mainline allows, so unknown ones pass.

# Only a PRU subsystem's, which lies at offset 0x32400.
select:
  required: [compatible]
  properties:
    $nodename: { pattern: '@[0-9a-f]*2400$' }
    compatible:
      contains: { const: 'ti,davinci_mdio' }

properties:
  bus_freq:
    description: The rate of the bus clock in hertz, up to the standard's 2.5 MHz.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 2500000
  reset-gpios:
    description: The lines that reset the PHYs. TI's kernels take one for each PHY, where mainline takes one in all.

patternProperties:
  '@[0-9a-f]+$':
    description: A PHY, whose reg is its address on the bus. A port names it in phy-handle.
    type: object
    properties:
      reg: { minimum: 0, maximum: 31 }

required: [reg, bus_freq]

additionalProperties: true
