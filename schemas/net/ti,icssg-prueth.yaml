# SPDX-License-Identifier: BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/net/ti,icssg-prueth.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Gigabit Ethernet on an ICSSG

maintainers:
  - The Prudent authors <authors@example.com>

description: |
  Two Ethernet ports made of firmware, one on each slice of an ICSSG. The node takes all cores of that ICSSG, in the order
  PRU, RTU, Tx_PRU of slice 0 and then of slice 1, even if only one port is used. AM65x silicon revision 1 has no Tx_PRUs
  and lists four. Every part that the node names must belong to the same ICSSG.

properties:
  compatible:
    description: The SoC. Revision 1 of AM65x has its own firmware and driver.
    enum: ['ti,am642-icssg-prueth', 'ti,am654-icssg-prueth', 'ti,am654-sr1-icssg-prueth']

  ethernet-ports:
    description: Holds the ports. At least one must be enabled.
    type: object
    properties:
      '#address-cells':
        const: 1
      '#size-cells':
        const: 0
    patternProperties:
      '^port@[01]$':
        description: A port, which Linux shows as one network interface. It needs a phy-mode, and a PHY or a fixed link.
        type: object
        $ref: ethernet-controller.yaml#
        properties:
          reg:
            description: The number of the port, which is also that of the slice that serves it.
            items:
              - enum: [0, 1]
          interrupts:
            description: An interrupt of the port's own. Mainline's driver reads those of the Ethernet node instead.
            maxItems: 1
          ti,syscon-rgmii-delay:
            description: On AM65x, the control register in which the driver turns on the port's transmit clock delay.
            $ref: /schemas/types.yaml#/definitions/phandle-array
            items:
              - items:
                  - description: The SoC's control module
                  - description: The register's offset in it
          ti,half-duplex-capable:
            description: The board wires the PHY's collision output to pin 10 of the slice, without which half duplex cannot work.
            type: boolean
        required: [reg]
        unevaluatedProperties: false
    anyOf:
      - required: [port@0]
      - required: [port@1]
    additionalProperties: false

  ti,mii-rt:
    description: The ICSSG's MII_RT block. The driver fails without it, although the binding does not require it.
    $ref: /schemas/types.yaml#/definitions/phandle

  ti,mii-g-rt:
    description: The ICSSG's MII_G_RT block, where the driver sets the ports' mode, speed and filters.
    $ref: /schemas/types.yaml#/definitions/phandle

  ti,pa-stats:
    description: The ICSSG's pa-stats block. With it, ethtool -S also shows the firmware's counters.
    $ref: /schemas/types.yaml#/definitions/phandle

  ti,iep:
    description: Both IEPs of the ICSSG, first iep0 and then iep1. They keep the time for PTP.
    $ref: /schemas/types.yaml#/definitions/phandle-array
    maxItems: 2
    items:
      maxItems: 1

  interrupts:
    description: |
      For each port, the event that says that a sent frame's time stamp is ready, as <event channel host>. TI's firmware
      raises events 24 and 25.
    maxItems: 2

  interrupt-names:
    description: The time stamp interrupts of port 0 and port 1.
    items:
      - const: tx_ts0
      - const: tx_ts1

  sram:
    description: The on-chip RAM from which the driver takes the firmware's packet buffers.
    $ref: /schemas/types.yaml#/definitions/phandle

  dmas:
    description: |
      The channels that move frames between main memory and the ICSSG, in the order of dma-names. The number in each is a
      PSI-L thread, which is fixed for each ICSSG.
    minItems: 10
    maxItems: 12

  dma-names:
    description: |
      Four transmit queues for port 0 and four for port 1, then a receive channel for each. AM65x revision 1 also has a
      channel for each port's management replies.
    minItems: 10
    items:
      - const: tx0-0
      - const: tx0-1
      - const: tx0-2
      - const: tx0-3
      - const: tx1-0
      - const: tx1-1
      - const: tx1-2
      - const: tx1-3
      - const: rx0
      - const: rx1
      - const: rxmgm0
      - const: rxmgm1

required: [compatible, ethernet-ports, 'ti,mii-g-rt', interrupts, interrupt-names, sram, dmas, dma-names]

allOf:
  - $ref: /schemas/remoteproc/ti,pru-consumer.yaml#
  - if:
      properties:
        compatible:
          contains:
            const: ti,am654-sr1-icssg-prueth
    then:
      properties:
        dmas: { minItems: 12 }
        dma-names: { minItems: 12 }
    else:
      properties:
        dmas: { maxItems: 10 }
        dma-names: { maxItems: 10 }

unevaluatedProperties: false

examples:
  - |
    /* One port, wired straight to a switch. */
    ethernet {
        compatible = "ti,am654-icssg-prueth";
        ti,prus = <&pru0_0>, <&rtu0_0>, <&tx_pru0_0>, <&pru0_1>, <&rtu0_1>, <&tx_pru0_1>;
        ti,mii-rt = <&icssg0_mii_rt>;
        ti,mii-g-rt = <&icssg0_mii_g_rt>;
        ti,iep = <&icssg0_iep0>, <&icssg0_iep1>;
        interrupts = <24 0 2>, <25 1 3>;
        interrupt-names = "tx_ts0", "tx_ts1";
        sram = <&msmc_ram>;
        dmas = <&main_udmap 0xc100>, <&main_udmap 0xc101>, <&main_udmap 0xc102>, <&main_udmap 0xc103>,
               <&main_udmap 0xc104>, <&main_udmap 0xc105>, <&main_udmap 0xc106>, <&main_udmap 0xc107>,
               <&main_udmap 0x4100>, <&main_udmap 0x4101>;
        dma-names = "tx0-0", "tx0-1", "tx0-2", "tx0-3", "tx1-0", "tx1-1", "tx1-2", "tx1-3", "rx0", "rx1";

        ethernet-ports {
            #address-cells = <1>;
            #size-cells = <0>;

            port@0 {
                reg = <0>;
                phy-mode = "rgmii-id";

                fixed-link {
                    speed = <1000>;
                    full-duplex;
                };
            };
        };
    };
