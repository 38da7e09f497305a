# SPDX-License-Identifier: BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/example,encoder.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: A position encoder read by a PRU

maintainers:
  - The Prudent authors <authors@example.com>

# This brings in ti,prus and its two companions.
allOf:
  - $ref: /schemas/remoteproc/ti,pru-consumer.yaml#

properties:
  compatible:
    const: example,encoder

  # A binding may narrow what it brings in.
  ti,prus:
    maxItems: 1

  example,bits:
    description: How many bits a position has.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 8
    maximum: 32

required:
  - compatible
  - example,bits

# Any other property is a mistake.
unevaluatedProperties: false

examples:
  - |
    encoder {
        compatible = "example,encoder";
        ti,prus = <&pru0>;
        example,bits = <13>;
    };
