# SPDX-License-Identifier: BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/soc/ti/ti,pruss.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: A PRU subsystem, before 5.10

maintainers:
  - The Prudent authors <authors@example.com>

description: |
  The subsystem as TI's 4.4 to 5.4 kernels and the first proposals to mainline describe it. The node changed with almost
  every release, and this binding takes each form.

  Up to 4.9, and in the proposals, its reg lists the RAMs by name. From 4.14 a memories child does, and reg is the whole
  window. In 4.14 and 4.19 the node also holds the interrupts that go to the Arm.

properties:
  compatible:
    description: The SoC. 4.4 names AM335x and AM437x after their smallest members.
    enum:
      - ti,am3352-pruss
      - ti,am3356-pruss
      - ti,am4372-pruss
      - ti,am4376-pruss
      - ti,am4376-pruss0
      - ti,am4376-pruss1
      - ti,am5728-pruss
      - ti,k2g-pruss
      - ti,am642-icssg
      - ti,am654-icssg
      - ti,j721e-icssg
  reg:
    description: The whole window, or one region for each of reg-names.
    minItems: 1
    maxItems: 8
  reg-names:
    description: What each region is, where the node lists its parts itself.
    $ref: '#/$defs/region-names'
  no-shared-ram:
    description: In the proposals, marks AM437x's smaller subsystem.
    $ref: /schemas/types.yaml#/definitions/flag
  interrupts:
    description: Where hosts 2 to 9 arrive at the Arm's interrupt controller, in 4.14 and 4.19.
    minItems: 1
    maxItems: 8
  interrupt-names:
    description: Which host each interrupt is.
    minItems: 1
    maxItems: 8
    items:
      pattern: '^host[2-9]$'
  ti,hwmods:
    description: In 4.4, the name under which the kernel's own tables know the subsystem's clock and reset.
    $ref: /schemas/types.yaml#/definitions/string-array
  ti,psil-base:
    description: In 4.19, the first of an ICSSG's DMA threads.
    $ref: /schemas/types.yaml#/definitions/uint32
  power-domains: true
  clocks: true
  ranges: true
  dma-coherent: true
  '#address-cells':
    const: 1
  '#size-cells':
    const: 1

patternProperties:
  '^memories@':
    description: The data RAMs, from 4.14. Some trees list the IEP and the eCAP here too.
    type: object
    properties:
      reg:
        description: One region for each of reg-names.
      reg-names:
        description: What each region is. The driver finds them by name, so the order is free.
        $ref: '#/$defs/region-names'
    required: [reg, reg-names]

required: [compatible, reg]

# The other parts go by many names.
additionalProperties:
  type: object

$defs:
  region-names:
    minItems: 2
    maxItems: 8
    items:
      enum: [dram0, dram1, shrdram2, intc, cfg, iep, ecap, mii_rt]
