# SPDX-License-Identifier: BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/net/ti,icssm-prueth.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: 100 Mbit/s Ethernet on a PRU-ICSS, before 5.10

maintainers:
  - The Prudent authors <authors@example.com>

description: Two MII ports made of firmware, one on each PRU. A port's interrupts are events alone, such as <20> for "rx".

$ref: /schemas/prudent/ti-ethernet.yaml#

properties:
  compatible:
    description: The SoC.
    enum: ['ti,am3359-prueth', 'ti,am4372-prueth', 'ti,am4376-prueth', 'ti,am57-prueth', 'ti,k2g-prueth']

additionalProperties: true
