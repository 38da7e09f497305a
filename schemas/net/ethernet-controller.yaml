# SPDX-License-Identifier: BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/net/ethernet-controller.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: An Ethernet port

maintainers:
  - The Prudent authors <authors@example.com>

description: What all Ethernet ports share, whoever made them. It tells how the port is wired to its PHY, and its address.

# Checked only where another binding refers to it.
select: false

properties:
  phy-mode:
    description: |
      The wiring between the port and its PHY. PRU Ethernet uses "mii" for 100 Mbit/s and, on an ICSSG, "rgmii-id" for
      gigabit. RGMII needs its clocks delayed by 2 ns; "-id" says that the board's traces do not do that.
    enum:
      # Four bits wide or narrower
      - mii
      - rmii
      - smii
      - rev-mii
      - rev-rmii
      - rgmii
      - rgmii-id
      - rgmii-txid
      - rgmii-rxid
      - trgmii
      - rtbi
      # Wider
      - gmii
      - tbi
      - xgmii
      # Serial
      - sgmii
      - qsgmii
      - psgmii
      - qusgmii
      - usxgmii
      - 10g-qxgmii
      - 1000base-x
      - 2500base-x
      - 5gbase-r
      - 10gbase-r
      - 10gbase-kr
      - 25gbase-r
      - xaui
      - rxaui
      # Others
      - internal
      - moca
  phy-connection-type:
    description: Another name for phy-mode.
    $ref: '#/properties/phy-mode'

  phy-handle:
    description: The port's PHY, a child of an MDIO bus. A port needs either this or a fixed-link.
    $ref: /schemas/types.yaml#/definitions/phandle
  phy:
    description: An old name for phy-handle.
    deprecated: true
    $ref: /schemas/types.yaml#/definitions/phandle
  phy-device:
    description: An old name for phy-handle.
    deprecated: true
    $ref: /schemas/types.yaml#/definitions/phandle

  fixed-link:
    description: For a port that is wired straight to a switch or another port, with no PHY to ask about the link.
    oneOf:
      - type: object
        properties:
          speed:
            description: In Mbit/s.
            $ref: /schemas/types.yaml#/definitions/uint32
            enum: [10, 100, 1000, 2500, 10000]
          full-duplex:
            description: Both ends may send at once.
            $ref: /schemas/types.yaml#/definitions/flag
          pause:
            description: Both ends honour pause frames.
            $ref: /schemas/types.yaml#/definitions/flag
          asym-pause:
            description: Pause frames go one way only.
            $ref: /schemas/types.yaml#/definitions/flag
          link-gpios:
            description: An input that tells whether the link is up.
            maxItems: 1
        required: [speed]
        additionalProperties: false
      - deprecated: true
        $ref: /schemas/types.yaml#/definitions/uint32-array
        items:
          - { description: A PHY address to pretend, minimum: 0, maximum: 31 }
          - { description: Full duplex, enum: [0, 1] }
          - { description: Mbit/s, enum: [10, 100, 1000, 2500, 10000] }
          - { description: Pause, enum: [0, 1] }
          - { description: Asymmetric pause, enum: [0, 1] }

  local-mac-address:
    description: The port's address, as six bytes in square brackets. Boards write zeros for the boot loader to replace.
    $ref: /schemas/types.yaml#/definitions/uint8-array
    minItems: 6
    maxItems: 6
  mac-address:
    description: The address that the boot loader used. It wins over local-mac-address.
    $ref: /schemas/types.yaml#/definitions/uint8-array
    minItems: 6
    maxItems: 6
  nvmem-cells:
    description: The place in an EEPROM or in fuses that holds the address.
    maxItems: 1
  nvmem-cell-names:
    description: The name by which Linux looks for that place.
    const: mac-address

  label:
    description: The port's name on the case.
  max-speed:
    description: The highest speed to offer, in Mbit/s.
    $ref: /schemas/types.yaml#/definitions/uint32
  max-frame-size:
    description: The largest payload of a frame, in bytes.
    $ref: /schemas/types.yaml#/definitions/uint32
  rx-fifo-depth:
    description: The size of the receive FIFO in bytes.
    $ref: /schemas/types.yaml#/definitions/uint32
  tx-fifo-depth:
    description: The size of the transmit FIFO in bytes.
    $ref: /schemas/types.yaml#/definitions/uint32
  managed:
    description: Whether the link state comes over MDIO or within the data of a serial link.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [auto, in-band-status]
  sfp:
    description: The cage for a pluggable module that the port leads to.
    $ref: /schemas/types.yaml#/definitions/phandle
  pcs-handle:
    description: The coding blocks between the port and a serial link.
    $ref: /schemas/types.yaml#/definitions/phandle-array
    items:
      maxItems: 1
  pcs-handle-names:
    description: A name for each of pcs-handle.
  leds:
    description: LEDs that the port drives itself.
    type: object

dependencies:
  pcs-handle-names: [pcs-handle]

if:
  properties:
    phy-mode:
      contains:
        enum: [rgmii, rgmii-id, rgmii-txid, rgmii-rxid]
then:
  properties:
    rx-internal-delay-ps:
      description: The delay that the port adds to the receive clock, in picoseconds.
    tx-internal-delay-ps:
      description: The delay that the port adds to the transmit clock, in picoseconds.

additionalProperties: true
