# SPDX-License-Identifier: BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/types.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The types of property values

maintainers:
  - The Prudent authors <authors@example.com>

description: |
  A compiled tree holds only bytes. A binding names one of these types to say how a property's bytes are read. An array
  is a row of numbers, and a matrix is a list of such rows.

select: false

definitions:
  flag:
    description: Written without a value. Being there means yes.
    oneOf:
      - { type: boolean, const: true }
      - { type: 'null' }

  string:
    description: One text in double quotes.
    type: array
    minItems: 1
    maxItems: 1
    items: { type: string }
  string-array:
    description: Texts that all differ.
    type: array
    minItems: 1
    uniqueItems: true
    items: { type: string }
  non-unique-string-array:
    description: Texts that may repeat.
    type: array
    minItems: 1
    items: { type: string }

  phandle:
    description: A reference to one node, written <&label>.
    $ref: '#/definitions/phandle-array'
    maxItems: 1
    items: { maxItems: 1 }
  phandle-array:
    description: References, each followed by as many numbers as the node that it names asks for.
    $ref: '#/definitions/uint32-matrix'
  address:
    description: Regions, each an address and a size in the cell counts of the parent node.
    $ref: '#/definitions/uint32-matrix'
    items: { minItems: 1, maxItems: 5 }

  uint32: { type: integer, typeSize: 32, minimum: 0, maximum: 0xffffffff }
  uint32-array: { type: array, minItems: 1, items: { $ref: '#/definitions/uint32' } }
  uint32-matrix: { type: array, minItems: 1, items: { $ref: '#/definitions/uint32-array' } }

  int32: { type: integer, minimum: -2147483648, maximum: 0x7fffffff }
  int32-array: { type: array, minItems: 1, items: { $ref: '#/definitions/int32' } }
  int32-matrix: { type: array, minItems: 1, items: { $ref: '#/definitions/int32-array' } }

  uint8: { type: integer, typeSize: 8, minimum: 0, maximum: 0xff }
  uint8-array: { type: array, minItems: 1, items: { $ref: '#/definitions/uint8' } }
  uint8-matrix: { type: array, minItems: 1, items: { $ref: '#/definitions/uint8-array' } }

  int8: { type: integer, typeSize: 8, minimum: -128, maximum: 0x7f }
  int8-array: { type: array, minItems: 1, items: { $ref: '#/definitions/int8' } }
  int8-matrix: { type: array, minItems: 1, items: { $ref: '#/definitions/int8-array' } }

  uint16: { type: integer, typeSize: 16, minimum: 0, maximum: 0xffff }
  uint16-array: { type: array, minItems: 1, items: { $ref: '#/definitions/uint16' } }
  uint16-matrix: { type: array, minItems: 1, items: { $ref: '#/definitions/uint16-array' } }

  int16: { type: integer, typeSize: 16, minimum: -32768, maximum: 0x7fff }
  int16-array: { type: array, minItems: 1, items: { $ref: '#/definitions/int16' } }
  int16-matrix: { type: array, minItems: 1, items: { $ref: '#/definitions/int16-array' } }

  uint64: { type: integer, typeSize: 64, minimum: 0 }
  uint64-array: { type: array, minItems: 1, items: { $ref: '#/definitions/uint64' } }
  uint64-matrix: { type: array, minItems: 1, items: { $ref: '#/definitions/uint64-array' } }

  int64: { type: integer, typeSize: 64 }
  int64-array: { type: array, minItems: 1, items: { $ref: '#/definitions/int64' } }
  int64-matrix: { type: array, minItems: 1, items: { $ref: '#/definitions/int64-array' } }
