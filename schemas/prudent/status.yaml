# SPDX-License-Identifier: BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/prudent/status.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The values of status

maintainers:
  - The Prudent authors <authors@example.com>

description: Kept apart from the other standard properties, since old kernels' trees spell it differently.

select: false

properties:
  status:
    enum: [okay, disabled, reserved, fail, fail-needs-probe]

additionalProperties: true
