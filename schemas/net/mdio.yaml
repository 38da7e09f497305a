# SPDX-License-Identifier: BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/net/mdio.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: A bus of Ethernet PHYs

maintainers:
  - The Prudent authors <authors@example.com>

description: |
  What all MDIO controllers share. MDIO is the two-wire bus over which Linux sets up each PHY and reads its link state;
  frames take other wires.

# Checked only where another binding refers to it.
select: false

properties:
  $nodename:
    pattern: '^mdio(-bus|-external)?(-[0-9]+|@.+)?$'
  '#address-cells':
    description: A PHY's address is one number.
    const: 1
  '#size-cells':
    description: A PHY has no size.
    const: 0
  clock-frequency:
    description: The rate of the bus clock in hertz, for drivers that read this name. TI's reads bus_freq.
    $ref: /schemas/types.yaml#/definitions/uint32
  suppress-preamble:
    description: Leave out the 32 bits that open each transfer. Every PHY on the bus must allow that.
    $ref: /schemas/types.yaml#/definitions/flag
  reset-gpios:
    description: One line that resets all PHYs on the bus.
    maxItems: 1
  reset-delay-us:
    description: How long to hold that reset, in microseconds.
  reset-post-delay-us:
    description: How long to wait after it before the first transfer, in microseconds.

patternProperties:
  '@[0-9a-f]+$':
    description: A PHY. An Ethernet port names it in phy-handle.
    type: object
    properties:
      reg:
        description: The PHY's address, which resistors on the board set.
        minimum: 0
        maximum: 31
      reset-gpios:
        description: The line that resets this PHY alone.
        maxItems: 1
      reset-assert-us:
        description: How long to hold that reset, in microseconds.
      reset-deassert-us:
        description: How long the PHY needs after it, in microseconds.
      broken-turn-around:
        description: The PHY fails to drive the data line low before it answers a read.
        $ref: /schemas/types.yaml#/definitions/flag
    required: [reg]

additionalProperties: true
