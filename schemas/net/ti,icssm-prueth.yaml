# SPDX-License-Identifier: BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/net/ti,icssm-prueth.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: 100 Mbit/s Ethernet on a PRU-ICSS (ICSSM)

maintainers:
  - The Prudent authors <authors@example.com>

description: |
  Two MII ports made of firmware, on AM335x, AM437x or AM57xx. The node takes both PRUs of one subsystem, slice 0 first,
  and each serves one port. There is no DMA: the driver copies frames to and from on-chip RAM.

properties:
  compatible:
    description: The SoC, from which the driver also knows the names of the firmware files.
    enum: ['ti,am3359-prueth', 'ti,am4376-prueth', 'ti,am57-prueth']

  ethernet-ports:
    description: Holds the ports. At least one must be enabled.
    type: object
    properties:
      '#address-cells':
        const: 1
      '#size-cells':
        const: 0
    patternProperties:
      '^ethernet-port@[01]$':
        description: A port, which Linux shows as one network interface. It needs a PHY and its own interrupts.
        type: object
        $ref: ethernet-controller.yaml#
        properties:
          reg:
            description: The number of the port, which is also that of the PRU that serves it.
            items:
              - enum: [0, 1]
          interrupts:
            description: The port's three events, each as <event channel host>, in the order of interrupt-names.
            maxItems: 3
          interrupt-names:
            description: A frame has arrived; a PTP frame has left; a PTP frame has left on a redundant (HSR or PRP) link.
            items:
              - const: rx
              - const: emac_ptp_tx
              - const: hsr_ptp_tx
        required: [reg]
        unevaluatedProperties: false
    anyOf:
      - required: [ethernet-port@0]
      - required: [ethernet-port@1]
    additionalProperties: false

  ti,mii-rt:
    description: The subsystem's MII_RT block, which joins the PRUs to the ports.
    $ref: /schemas/types.yaml#/definitions/phandle

  ti,iep:
    description: The subsystem's IEP, which keeps the time for PTP.
    $ref: /schemas/types.yaml#/definitions/phandle

  ti,ecap:
    description: The subsystem's eCAP, which paces receive interrupts.
    $ref: /schemas/types.yaml#/definitions/phandle

  interrupts:
    description: The receive events that both ports share when they work as one redundant link, each as <event channel host>.
    items:
      - description: Urgent frames have arrived
      - description: Other frames have arrived

  interrupt-names:
    description: Receive at high priority, and at low.
    items:
      - const: rx_hp
      - const: rx_lp

  sram:
    description: The on-chip RAM (OCMC) from which the driver takes the frame queues.
    $ref: /schemas/types.yaml#/definitions/phandle

required: [compatible, ethernet-ports, 'ti,mii-rt', 'ti,iep', 'ti,ecap', interrupts, interrupt-names, sram]

allOf:
  - $ref: /schemas/remoteproc/ti,pru-consumer.yaml#

unevaluatedProperties: false

examples:
  - |
    /* Only the second port is wired. */
    ethernet {
        compatible = "ti,am3359-prueth";
        ti,prus = <&pru0>, <&pru1>;
        ti,mii-rt = <&pruss_mii_rt>;
        ti,iep = <&pruss_iep>;
        ti,ecap = <&pruss_ecap>;
        interrupts = <20 2 2>, <21 3 3>;
        interrupt-names = "rx_hp", "rx_lp";
        sram = <&ocmcram>;

        ethernet-ports {
            #address-cells = <1>;
            #size-cells = <0>;

            ethernet-port@1 {
                reg = <1>;
                phy-handle = <&phy1>;
                phy-mode = "mii";
            };
        };
    };
