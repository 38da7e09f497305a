# SPDX-License-Identifier: BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/dt-core.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Standard properties of PRU nodes

maintainers:
  - The Prudent authors <authors@example.com>

description: |
  The properties that mean the same on every node. Their types serve all bindings, but they are checked only on a PRU
  subsystem, its parts and its consumers. dt-schema's core schemas replace this file and check every node.

select:
  anyOf:
    - required: ['ti,prus']
    - required: [prus]
    - required: [compatible]
      properties:
        compatible:
          contains:
            pattern: '^ti,(.+-)?(pruss[01]?|icssg?|pru|rtu|prueth)(-.+)?$'
    - required: [$nodename]
      properties:
        $nodename:
          pattern: '^(memories|iep|iepclk-mux|coreclk-mux)@|^mdio@[0-9a-f]*2400$'

properties:
  $nodename:
    $ref: /schemas/types.yaml#/definitions/string
  compatible:
    description: What the device is, as "vendor,device", from the most exact name to the most general. Linux picks the driver by it.
    $ref: /schemas/types.yaml#/definitions/string-array
    items:
      pattern: '^[a-zA-Z0-9][a-zA-Z0-9,+._/-]+$'
  status:
    description: |
      Whether Linux probes the node: "okay" or no status means yes. A node under a disabled parent never probes, whatever
      its own status says.
    allOf:
      - $ref: /schemas/types.yaml#/definitions/string
      - $ref: /schemas/prudent/status.yaml#/properties/status
  label:
    description: A name for people to read.
    $ref: /schemas/types.yaml#/definitions/string
  firmware-name:
    description: Files to load, relative to the firmware search path, which is usually /lib/firmware.
    $ref: /schemas/types.yaml#/definitions/string-array
  phandle:
    description: The number that references to this node compile to. The compiler adds it.
    $ref: /schemas/types.yaml#/definitions/uint32

  reg:
    description: The node's regions, each an address and a size on the parent's bus.
    $ref: /schemas/types.yaml#/definitions/address
  ranges:
    description: |
      How the children's addresses map to the parent's: child address, parent address, size. Without a value they are the
      same.
    oneOf:
      - $ref: /schemas/types.yaml#/definitions/flag
      - $ref: /schemas/types.yaml#/definitions/uint32-matrix
  dma-ranges:
    description: Like ranges, for the addresses that the children use when they reach out to memory.
    oneOf:
      - $ref: /schemas/types.yaml#/definitions/flag
      - $ref: /schemas/types.yaml#/definitions/uint32-matrix
  dma-coherent:
    description: What the device reads and writes in memory agrees with the Arm's caches, with no flushing.
    $ref: /schemas/types.yaml#/definitions/flag
  '#address-cells':
    description: How many cells an address takes in the children's reg.
    maximum: 3
  '#size-cells':
    description: How many cells a size takes in the children's reg.
    maximum: 2

  interrupt-parent:
    description: The controller that interrupts speaks to. Without it, the nearest ancestor's choice holds.
    $ref: /schemas/types.yaml#/definitions/phandle
  interrupts:
    description: |
      The interrupts that the driver may ask for, in the form that the interrupt parent sets. For a PRU controller each
      is <event channel host>.
    $ref: /schemas/types.yaml#/definitions/uint32-matrix
  interrupts-extended:
    description: Like interrupts, with the controller named at the start of each entry.
    $ref: /schemas/types.yaml#/definitions/phandle-array
  interrupt-names:
    description: The name by which the driver asks for each interrupt, in the same order.
    $ref: /schemas/types.yaml#/definitions/string-array
  interrupt-controller:
    description: Other nodes may name this one as their interrupt parent.
    oneOf:
      - $ref: /schemas/types.yaml#/definitions/flag
      - type: object

  clocks:
    description: The clocks that feed the device.
    anyOf:
      - $ref: /schemas/types.yaml#/definitions/phandle-array
      - type: object
  clock-names:
    description: The name by which the driver asks for each clock, in the same order.
    $ref: /schemas/types.yaml#/definitions/string-array
  assigned-clocks:
    description: Clocks that Linux sets up before the driver probes.
    $ref: /schemas/types.yaml#/definitions/phandle-array
  assigned-clock-parents:
    description: The input to select for each of assigned-clocks.
    $ref: /schemas/types.yaml#/definitions/phandle-array
  assigned-clock-rates:
    description: The rate in hertz to set for each of assigned-clocks.
    $ref: /schemas/types.yaml#/definitions/uint32-array
  power-domains:
    description: The power domain that must be on while the device is in use.
    $ref: /schemas/types.yaml#/definitions/phandle-array
  resets:
    description: The reset lines of the device.
    $ref: /schemas/types.yaml#/definitions/phandle-array
  dmas:
    description: The DMA channels that the driver uses.
    $ref: /schemas/types.yaml#/definitions/phandle-array
  dma-names:
    description: The name by which the driver asks for each DMA channel, in the same order.
  mboxes:
    description: The mailboxes through which the driver and the firmware signal each other.
    $ref: /schemas/types.yaml#/definitions/phandle-array
  nvmem-cells:
    description: Places in an EEPROM or in fuses that hold data for the device.
    $ref: /schemas/types.yaml#/definitions/phandle-array
  pinctrl-names:
    description: The names of the pad states pinctrl-0, pinctrl-1 and so on. Linux applies "default" before the driver probes.
    $ref: /schemas/types.yaml#/definitions/string-array

patternProperties:
  # The nodes of a PRU subsystem or an Ethernet node that have no compatible to select them by.
  '^(clocks|ethernet-ports|(ethernet-)?port@[01]|fixed-link)$':
    if:
      type: object
    then:
      $ref: '#'
  '^#.*-cells$':
    description: How many numbers follow a reference to this node.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 8
  '-names$':
    description: A name for each entry of the list that it is named after, in the same order.
    $ref: /schemas/types.yaml#/definitions/non-unique-string-array
  '^pinctrl-[0-9]+$':
    description: The groups of pads to set up in this state. A pad has one owner at a time.
    $ref: /schemas/types.yaml#/definitions/phandle-array
  '(?<!,nr)-gpios?$':
    description: GPIO lines, each <&controller line flags>.
    $ref: /schemas/types.yaml#/definitions/phandle-array
  '-(us|ns|ps)$':
    description: A time, in the unit that ends the name.
    $ref: /schemas/types.yaml#/definitions/uint32-array

dependencies:
  '#size-cells': ['#address-cells']
  interrupt-controller: ['#interrupt-cells']
  clock-names: [clocks]
  assigned-clock-parents: [assigned-clocks]
  assigned-clock-rates: [assigned-clocks]
  dma-names: [dmas]
  pinctrl-names: [pinctrl-0]
  assigned-clocks:
    anyOf:
      - required: [clocks]
      - required: ['#clock-cells']
  interrupt-names:
    oneOf:
      - required: [interrupts]
      - required: [interrupts-extended]

# Inside a subsystem, each region is one address and one size.
if:
  required: ['#address-cells', '#size-cells']
  properties:
    '#address-cells': { const: 1 }
    '#size-cells': { const: 1 }
then:
  patternProperties:
    '@':
      properties:
        reg:
          items: { minItems: 2, maxItems: 2 }

additionalProperties: true
