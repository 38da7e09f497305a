# SPDX-License-Identifier: BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/soc/ti/ti,pruss-soc-bus.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The wrapper of a PRU subsystem in TI's 4.9 to 4.19 kernels

maintainers:
  - The Prudent authors <authors@example.com>

description: |
  A bus whose driver clocks the subsystem and takes it out of reset. Nothing inside probes while it is disabled, so a
  board enables both it and the subsystem. From 5.4 a target-module does this job.

properties:
  compatible:
    description: The SoC.
    enum:
      - ti,am3356-pruss-soc-bus
      - ti,am4376-pruss-soc-bus
      - ti,am5728-pruss-soc-bus
      - ti,k2g-pruss-soc-bus
      - ti,am654-icssg-soc-bus
      - ti,j721e-icssg-soc-bus
  reg:
    description: The SYSCFG register, at offset 0x26004 of the subsystem. In 4.9 it is all of CFG.
    maxItems: 1
  ti,hwmods:
    description: The name under which the kernel's own tables know the subsystem's clock and reset.
    $ref: /schemas/types.yaml#/definitions/string-array
  power-domains:
    description: Takes the place of ti,hwmods on K2G and the K3 SoCs.
  ranges: true
  dma-coherent: true
  '#address-cells':
    const: 1
  '#size-cells':
    const: 1

required: [compatible, reg, ranges]

additionalProperties:
  type: object
