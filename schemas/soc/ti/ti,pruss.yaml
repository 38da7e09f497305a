# SPDX-License-Identifier: BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/soc/ti/ti,pruss.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: A PRU subsystem (PRU-ICSS or ICSSG)

maintainers:
  - The Prudent authors <authors@example.com>

description: |
  Real-time cores beside the Arm, with their own memories, interrupt controller and pins. TI calls it PRU-ICSS, or PRUSS
  for short; the gigabit version of AM64x, AM65x and J721E is the ICSSG.

  The SoC's files describe the subsystem, with a child node for each part. A board seldom changes more than a status: it
  adds a consumer node elsewhere, which lists the cores that it needs in ti,prus.

properties:
  $nodename:
    pattern: '^(pruss|icssg)@[0-9a-f]+$'

  compatible:
    description: |
      The SoC. AM437x has two names, since its pruss0 lacks the shared RAM that its pruss1 has. The driver also learns from
      this whether to expect a core clock mux.
    enum:
      - ti,am3356-pruss
      - ti,am4376-pruss0
      - ti,am4376-pruss1
      - ti,am5728-pruss
      - ti,k2g-pruss
      - ti,am625-pruss
      - ti,am642-icssg
      - ti,am654-icssg
      - ti,j721e-icssg

  reg:
    description: The window that holds every part of the subsystem.
    maxItems: 1

  ranges:
    description: Maps the parts' addresses into that window. Without a value, they are addresses of the parent's bus.
    maxItems: 1

  '#address-cells':
    description: A part's address is one cell, even where the SoC's bus takes two.
    const: 1

  '#size-cells':
    description: A part's size is one cell.
    const: 1

  dma-ranges:
    description: How the cores' addresses map to the SoC's when they reach outside the subsystem.
    maxItems: 1

  dma-coherent:
    description: The cores see the Arm's caches when they reach main memory, as they do on K2G.

  power-domains:
    description: The subsystem's device number at the system controller, which powers it. K2G and the K3 SoCs need this.

  clocks:
    description: All seven clock inputs of an ICSSG. A board lists them in order to choose their parents with assigned-clocks.
    items:
      - description: For the cores
      - description: For the IEPs
      - description: 250 MHz, for RGMII at 1000 Mbit/s
      - description: 50 MHz, for RGMII at 100 Mbit/s
      - description: 5 MHz, for RGMII at 10 Mbit/s
      - description: For the UART
      - description: For the interface to the SoC's bus

patternProperties:
  '^(pru|rtu|txpru)@[0-9a-f]+$':
    description: A core. Disable one to keep it from Linux.
    type: object
    $ref: /schemas/remoteproc/ti,pru-rproc.yaml#

  'interrupt-controller@[0-9a-f]+$':
    description: The one interrupt controller that all cores share.
    type: object
    $ref: /schemas/interrupt-controller/ti,pruss-intc.yaml#

  'memories@[0-9a-f]+$':
    description: |
      The data RAMs, which the cores and Linux can all reach. A core sees its own slice's RAM at address 0, the other
      slice's at 0x2000 and the shared RAM at 0x10000.
    type: object
    properties:
      reg:
        description: Where each RAM lies and how large it is.
        minItems: 2
        items:
          - description: The data RAM of slice 0
          - description: The data RAM of slice 1
          - description: The shared RAM
      reg-names:
        description: The names by which drivers ask for the RAMs. Only AM437x's pruss0 has no shrdram2.
        minItems: 2
        items:
          - const: dram0
          - const: dram1
          - const: shrdram2
    required: [reg, reg-names]
    additionalProperties: false

  'cfg@[0-9a-f]+$':
    description: |
      The configuration registers. GPCFG0 and GPCFG1, at 0x8 and 0xc, hold each slice's pin mode, which a consumer sets
      with ti,pruss-gp-mux-sel.
    type: object
    properties:
      compatible:
        description: A syscon, since the drivers of the subsystem and of the cores both write to it.
        items:
          - const: ti,pruss-cfg
          - const: syscon
      reg:
        maxItems: 1
      ranges:
        maxItems: 1
      '#address-cells':
        const: 1
      '#size-cells':
        const: 1
      clocks:
        description: The clock muxes in CFG. The subsystem fails to probe without this node.
        type: object
        properties:
          '#address-cells':
            const: 1
          '#size-cells':
            const: 0
        patternProperties:
          'coreclk-mux@[0-9a-f]+$':
            description: Chooses the clock that the cores run on. Only the K3 SoCs have it.
            type: object
            properties:
              reg:
                description: The offset in CFG of the register that holds the choice.
                maxItems: 1
              '#clock-cells':
                description: The mux has one output, so a reference to it needs no number.
                const: 0
              clocks:
                description: The two inputs.
                items:
                  - description: The subsystem's own core clock
                  - description: The clock of the SoC's bus, which makes accesses to that bus quicker
              assigned-clocks:
                description: The mux itself, so that Linux sets it at boot.
                maxItems: 1
              assigned-clock-parents:
                description: Which of the two inputs to select.
                maxItems: 1
            required: [clocks]
            additionalProperties: false
          'iepclk-mux@[0-9a-f]+$':
            description: Chooses the clock that the IEP counts.
            type: object
            properties:
              reg:
                description: The offset in CFG of the register that holds the choice.
                maxItems: 1
              '#clock-cells':
                description: The mux has one output, so a reference to it needs no number.
                const: 0
              clocks:
                description: The two inputs.
                items:
                  - description: The IEP's own clock
                  - description: The cores' clock, which keeps the timer in step with the firmware
              assigned-clocks:
                description: The mux itself, so that Linux sets it at boot.
                maxItems: 1
              assigned-clock-parents:
                description: Which of the two inputs to select.
                maxItems: 1
            required: [clocks]
            additionalProperties: false
        additionalProperties: false
    required: [reg]
    additionalProperties: false

  'iep@[0-9a-f]+$':
    description: An Industrial Ethernet Peripheral, the timer behind time stamps and PTP. An ICSSG has two, and a PRU-ICSS one.
    type: object

  'ecap@[0-9a-f]+$':
    description: The capture timer, with which ICSSM Ethernet paces its receive interrupts.
    type: object
    $ref: /schemas/net/ti,pruss-ecap.yaml#

  'mdio@[0-9a-f]+$':
    description: The bus that manages the Ethernet PHYs. A board enables it and lists its PHYs inside.
    type: object
    $ref: /schemas/net/ti,davinci-mdio.yaml#

  'mii-rt@[0-9a-f]+$':
    description: MII_RT, which moves bytes between two Ethernet ports and the cores' registers.
    type: object
    properties:
      compatible:
        description: A syscon has no driver of its own. The Ethernet driver reaches its registers by reference.
        items:
          - const: ti,pruss-mii
          - const: syscon
      reg:
        maxItems: 1
    required: [reg]
    additionalProperties: false

  'mii-g-rt@[0-9a-f]+$':
    description: MII_G_RT, which gives an ICSSG's ports RGMII, frame filters and counters.
    type: object
    properties:
      compatible:
        description: A syscon has no driver of its own. The Ethernet driver reaches its registers by reference.
        items:
          - const: ti,pruss-mii-g
          - const: syscon
      reg:
        maxItems: 1
    required: [reg]
    additionalProperties: false

  '^pa-stats@[0-9a-f]+$':
    description: Counters that ICSSG Ethernet firmware keeps, and that ethtool -S shows.
    type: object
    properties:
      compatible:
        description: A syscon has no driver of its own. The Ethernet driver reaches its registers by reference.
        items:
          - const: ti,pruss-pa-st
          - const: syscon
      reg:
        maxItems: 1
    required: [reg]
    additionalProperties: false

required: [compatible, reg, ranges]

allOf:
  - if:
      properties:
        compatible:
          contains:
            enum: ['ti,am642-icssg', 'ti,am654-icssg', 'ti,j721e-icssg']
    then:
      required: [power-domains]
  - if:
      properties:
        compatible:
          contains:
            const: ti,k2g-pruss
    then:
      required: [power-domains, dma-coherent]

additionalProperties: false

examples:
  - |
    /* The smallest subsystem, shown with one core. */
    pruss@40000 {
        compatible = "ti,am4376-pruss0";
        reg = <0x40000 0x40000>;
        ranges;
        #address-cells = <1>;
        #size-cells = <1>;

        pru@74000 {
            compatible = "ti,am4376-pru";
            firmware-name = "blink.elf";
            reg-names = "iram", "control", "debug";
            reg = <0x74000 0x1000>, <0x62000 0x400>, <0x62400 0x100>;
        };

        memories@40000 {
            reg-names = "dram0", "dram1";
            reg = <0x40000 0x1000>, <0x42000 0x1000>;
        };
    };
