# SPDX-License-Identifier: BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/net/ti,icss-iep.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The Industrial Ethernet Peripheral (IEP) of a PRU subsystem

maintainers:
  - The Prudent authors <authors@example.com>

description: |
  A timer that counts nanoseconds, with capture and compare units. Ethernet firmware stamps frames with it, and Linux
  offers it as a PTP clock that can send a pulse each second. Like a core, it has one consumer at a time.

properties:
  compatible:
    description: The SoC. AM64x and J721E have the IEP of AM65x, and name that one second or alone.
    oneOf:
      - enum: ['ti,am3356-icss-iep', 'ti,am4376-icss-iep', 'ti,am5728-icss-iep', 'ti,am654-icss-iep']
      - items:
          - enum: ['ti,am642-icss-iep', 'ti,j721e-icss-iep']
          - const: ti,am654-icss-iep

  reg:
    description: Its registers, at offset 0x2e000 of the subsystem, or 0x2f000 for an ICSSG's second.
    maxItems: 1

  clocks:
    description: The clock that it counts, which is the output of the subsystem's iepclk-mux.
    maxItems: 1

  interrupts:
    description: Raised when it captures an input or the count reaches a compare value. PPS needs it.
    maxItems: 1

  interrupt-names:
    description: The name by which the driver asks for that interrupt.
    items:
      - const: iep_cap_cmp

required: [compatible, reg, clocks]

additionalProperties: false

examples:
  - |
    iep@2e000 {
        compatible = "ti,am3356-icss-iep";
        reg = <0x2e000 0x31c>;
        clocks = <&pruss_iepclk_mux>;
    };
