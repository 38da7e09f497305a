# SPDX-License-Identifier: BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/prudent/ti-pruss.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: A PRU subsystem in TI's kernels from 5.10

maintainers:
  - The Prudent authors <authors@example.com>

description: |
  TI's kernels also drive the subsystem's UART, which mainline's binding has no place for. A subsystem with that child is
  checked through the bindings of its parts alone; any other is held to mainline's binding.

properties:
  compatible:
    description: The SoC.
    enum: ['ti,am3356-pruss', 'ti,am4376-pruss1', 'ti,am5728-pruss', 'ti,am625-pruss', 'ti,am642-icssg']

  serial@28000:
    description: A UART like the 16550, whose interrupt comes through the subsystem's controller.
    type: object
    required: [compatible, reg]

if:
  not:
    required: [serial@28000]
then:
  $ref: /schemas/soc/ti/ti,pruss.yaml#

additionalProperties: true
