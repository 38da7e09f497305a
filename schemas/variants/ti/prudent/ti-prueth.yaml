# SPDX-License-Identifier: BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/prudent/ti-prueth.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: PRU Ethernet in TI's kernels from 5.10

maintainers:
  - The Prudent authors <authors@example.com>

description: |
  TI's 5.10 kernel has ti,prus but still its own form of the Ethernet node, which is told by its ethernet-mii ports. Later
  kernels have mainline's form.

properties:
  compatible:
    description: The SoC.
    enum:
      - ti,am3359-prueth
      - ti,am4376-prueth
      - ti,am57-prueth
      - ti,am642-icssg-prueth
      - ti,am654-icssg-prueth

if:
  anyOf:
    - required: [ethernet-mii0]
    - required: [ethernet-mii1]
then:
  $ref: /schemas/prudent/ti-ethernet.yaml#
else:
  if:
    properties:
      compatible:
        contains: { pattern: icssg }
  then:
    $ref: /schemas/net/ti,icssg-prueth.yaml#
  else:
    $ref: /schemas/net/ti,icssm-prueth.yaml#

additionalProperties: true
