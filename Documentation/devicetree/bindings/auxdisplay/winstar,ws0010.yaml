# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/winstar,ws0010.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: WS0010, NT7605, HD44780U and ST7032 character display controllers

maintainers:
  - Chardisp maintainers <maintainers@users.noreply.chardisp.example>

description: |
  Controllers of character OLEDs and LCDs that share the HD44780's basic command
  set. The properties present say how the panel is wired:

    6800 bus  data-gpios, rs-gpios, enable-gpios   all controllers
    8080 bus  data-gpios, rs-gpios, wr-gpios       WS0010
    SPI       reg                                  WS0010
    SPI       reg, rs-gpios                        ST7032
    I2C       reg                                  ST7032

  A panel that is read drives its supply voltage, often 5 V, onto the bus. Give
  rw-gpios, rd-gpios or winstar,sdo-connected only if the host can take that.

properties:
  compatible:
    oneOf:
      - enum:
          - hit,hd44780u
          - novatek,nt7605
          - sitronix,st7032
          - winstar,ws0010
      - items:
          - enum:
              - newhaven,nhd-0216szw
              - raystar,rec001602a
              - surenoo,soc1602b
          - const: winstar,ws0010
      - items:
          - const: displaymodule,dm-cog1602-702
          - const: novatek,nt7605

  reg:
    maxItems: 1

  data-gpios:
    description: DB4 to DB7 on a 4-bit bus, DB0 to DB7 on an 8-bit bus.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  rs-gpios:
    description: Register select.
    maxItems: 1

  enable-gpios:
    description: The E strobe of the 6800 bus.
    maxItems: 1

  rw-gpios:
    description: R/W of the 6800 bus. Absent if that pin is tied low.
    maxItems: 1

  wr-gpios:
    description: The write strobe of the 8080 bus, flagged active low.
    maxItems: 1

  rd-gpios:
    description:
      The read strobe of the 8080 bus, flagged active low. Absent if that pin is
      tied high.
    maxItems: 1

  winstar,sdo-connected:
    description: The panel's SDO pin is wired to the SPI host.
    type: boolean

  backlight-gpios:
    description: Switches the backlight on.
    maxItems: 1

  reset-gpios:
    description: Holds the controller in reset. The ST7032's pin is active low.
    maxItems: 1

  vdd-supply:
    description: The logic supply.

  display-width-chars:
    description: Width of the panel in character cells.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 40

  display-height-chars:
    description: Height of the panel in character cells.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [1, 2, 4]

  internal-buffer-width:
    description:
      Where the third and fourth rows start within the controller's two lines;
      at least the panel's width. On a one-row panel whose right half is the
      controller's second line, half the width.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 40

  font-table:
    description:
      On an OLED, the font table to start with, by name or by the value of its
      FT bits. On an LCD, the character ROM that is fitted. The default is the
      first one listed for the controller below.
    $ref: /schemas/types.yaml#/definitions/string

  instruction-time-us:
    description:
      How long an ordinary instruction takes, for a panel whose busy flag cannot
      be read. The default is the worst case in the data sheet.
    minimum: 1
    maximum: 10000

  check-interval-ms:
    description:
      How often the panel needs checking for corruption, 0 for never. The default
      is 2000 if the panel can be read, and 0 if not.
    oneOf:
      - const: 0
      - minimum: 100
        maximum: 3600000

  idle-timeout-s:
    description:
      How long an unchanging picture may stay lit, against burn-in. 0 is for ever.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 86400
    default: 0

  sitronix,contrast:
    description: The contrast setting, C5 to C0.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 63
    default: 32

  sitronix,follower-ratio:
    description: The voltage follower's ratio, Rab2 to Rab0.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 4

  sitronix,booster:
    description: The panel needs the voltage booster, as it does on a 3.3 V supply.
    type: boolean

required:
  - compatible
  - display-width-chars
  - display-height-chars

dependencies:
  data-gpios: [rs-gpios]
  enable-gpios: [data-gpios]
  rw-gpios: [enable-gpios]
  wr-gpios: [data-gpios]
  rd-gpios: [wr-gpios]
  winstar,sdo-connected: [reg]

allOf:
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

  - if:
      required:
        - reg
    then:
      properties:
        data-gpios: false
    else:
      oneOf:
        - required:
            - enable-gpios
        - required:
            - wr-gpios

  - if:
      properties:
        display-height-chars:
          const: 4
    then:
      properties:
        display-width-chars:
          maximum: 20

  - if:
      properties:
        compatible:
          contains:
            const: winstar,ws0010
    then:
      properties:
        font-table:
          enum:
            - english-japanese
            - western-european-1
            - english-russian
            - western-european-2
            - "0"
            - "1"
            - "2"
            - "3"
      dependencies:
        rs-gpios: [data-gpios]
    else:
      properties:
        wr-gpios: false
        winstar,sdo-connected: false

  - if:
      properties:
        compatible:
          contains:
            const: raystar,rec001602a
    then:
      properties:
        font-table:
          enum: [english-japanese, western-european-1, english-russian, "0", "1", "2"]

  - if:
      properties:
        compatible:
          contains:
            enum:
              - hit,hd44780u
              - novatek,nt7605
    then:
      properties:
        reg: false
        font-table:
          enum: [a00, a02]

  - if:
      properties:
        compatible:
          contains:
            const: novatek,nt7605
    then:
      properties:
        display-width-chars:
          maximum: 20
        display-height-chars:
          maximum: 2

  - if:
      properties:
        compatible:
          contains:
            const: sitronix,st7032
    then:
      properties:
        display-width-chars:
          maximum: 16
        display-height-chars:
          maximum: 2
        font-table:
          const: st7032-0d
    else:
      properties:
        sitronix,contrast: false
        sitronix,follower-ratio: false
        sitronix,booster: false

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    auxdisplay {
        compatible = "newhaven,nhd-0216szw", "winstar,ws0010";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        display-width-chars = <16>;
        display-height-chars = <2>;
        font-table = "english-russian";
        idle-timeout-s = <600>;
    };

  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        auxdisplay@0 {
            compatible = "winstar,ws0010";
            reg = <0>;
            spi-max-frequency = <1000000>;
            winstar,sdo-connected;
            vdd-supply = <&vdd_3v3>;
            display-width-chars = <20>;
            display-height-chars = <4>;
        };
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        auxdisplay@3e {
            compatible = "sitronix,st7032";
            reg = <0x3e>;
            reset-gpios = <&gpio 17 GPIO_ACTIVE_LOW>;
            display-width-chars = <8>;
            display-height-chars = <2>;
            sitronix,contrast = <40>;
            sitronix,booster;
        };
    };
