# SPDX-License-Identifier: BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/net/ti,icssg-prueth.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Gigabit Ethernet on an ICSSG, before 5.10

maintainers:
  - The Prudent authors <authors@example.com>

description: Two ports made of firmware, one on each slice of an ICSSG.

$ref: /schemas/prudent/ti-ethernet.yaml#

properties:
  compatible:
    description: The SoC. "dualicssg" joins two ICSSGs, so that each direction of a port has a slice of its own.
    enum: ['ti,am642-icssg-prueth', 'ti,am654-icssg-prueth', 'ti,am654-icssg-prueth-sr1', 'ti,am654-dualicssg-prueth']

required: [dmas, dma-names, mii-g-rt]

additionalProperties: true
