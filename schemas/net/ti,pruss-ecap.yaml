# SPDX-License-Identifier: BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/net/ti,pruss-ecap.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The capture timer (eCAP) of a PRU subsystem

maintainers:
  - The Prudent authors <authors@example.com>

description: |
  A timer that measures pulses or makes them. ICSSM Ethernet firmware uses it to hold back receive interrupts, so that
  Linux handles several frames at once.

properties:
  compatible:
    description: The same on every SoC.
    const: ti,pruss-ecap

  reg:
    description: Its registers, at offset 0x30000 of the subsystem.
    maxItems: 1

required: [compatible, reg]

additionalProperties: false

examples:
  - |
    ecap@30000 {
        compatible = "ti,pruss-ecap";
        reg = <0x30000 0x60>;
    };
