# SPDX-License-Identifier: BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/prudent/status.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The values of status, in old trees

maintainers:
  - The Prudent authors <authors@example.com>

description: Trees of this era often write "ok", which every kernel reads as "okay".

select: false

properties:
  status:
    enum: [okay, ok, disabled, reserved, fail]

additionalProperties: true
