# SPDX-License-Identifier: BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/net/ti,davinci-mdio.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: TI's MDIO controller

maintainers:
  - The Prudent authors <authors@example.com>

description: |
  The controller that manages the PHYs of a PRU subsystem's Ethernet ports; TI's own Ethernet switches have the same one.
  Most SoC files leave it disabled. A port whose PHY sits on a disabled bus waits for that PHY for ever.

# Only a PRU subsystem's, which lies at offset 0x32400. A kernel tree's binding checks the others.
select:
  required: [compatible]
  properties:
    $nodename:
      pattern: '@[0-9a-f]*2400$'
    compatible:
      contains:
        const: ti,davinci_mdio

$ref: mdio.yaml#

properties:
  compatible:
    description: In a PRU subsystem it is "ti,davinci_mdio" alone. The longer lists are for the SoCs' switches.
    oneOf:
      - const: ti,davinci_mdio
      - items:
          - enum: ['ti,cpsw-mdio', 'ti,keystone_mdio']
          - const: ti,davinci_mdio
      - items:
          - const: ti,am4372-mdio
          - const: ti,cpsw-mdio
          - const: ti,davinci_mdio

  reg:
    description: Its registers, at offset 0x32400 of a PRU subsystem.
    maxItems: 1

  bus_freq:
    description: The rate of the bus clock in hertz. The standard allows up to 2.5 MHz, and most boards use 1 MHz.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 2500000

  clocks:
    description: The clock that is divided down to bus_freq.
    maxItems: 1

  clock-names:
    description: The driver asks for its functional clock by this name.
    items:
      - const: fck

  ti,hwmods:
    description: How old kernels found the device's clock and reset. A target-module parent does that now.
    deprecated: true
    $ref: /schemas/types.yaml#/definitions/string-array
    items:
      const: davinci_mdio

required: [compatible, reg, '#address-cells', '#size-cells']

if:
  properties:
    compatible:
      contains:
        const: ti,davinci_mdio
then:
  required: [bus_freq]

unevaluatedProperties: false

examples:
  - |
    mdio@32400 {
        compatible = "ti,davinci_mdio";
        reg = <0x32400 0x100>;
        bus_freq = <1000000>;
        #address-cells = <1>;
        #size-cells = <0>;

        ethernet-phy@3 {
            reg = <3>;
        };
    };
