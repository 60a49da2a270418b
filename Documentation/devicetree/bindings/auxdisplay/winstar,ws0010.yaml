# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/winstar,ws0010.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: WS0010 and other HD44780-like character display controllers

maintainers:
  - Chardisp maintainers <maintainers@users.noreply.chardisp.example>

description: |
  Controllers of character OLEDs and LCDs that share the HD44780's basic command
  set. The properties present say how the panel is wired:

    6800 bus  data-gpios, rs-gpios, enable-gpios   all but the AiP31068
    backpack  reg, backpack                        all but the AiP31068
    8080 bus  data-gpios, rs-gpios, wr-gpios       WS0010, US2066
    SPI       reg                                  WS0010, US2066
    SPI       reg, rs-gpios                        ST7032, ST7036
    I2C       reg                                  ST7032, ST7036, AiP31068, US2066

  What is said of the US2066 goes for the SSD1311 too.

  A panel that is read drives its supply voltage, often 5 V, onto the bus. Give
  rw-gpios, rd-gpios or winstar,sdo-connected only if the host can take that.

properties:
  compatible:
    oneOf:
      - enum:
          - hit,hd44780u
          - novatek,nt7605
          - sitronix,st7032
          - sitronix,st7036
          - solomon,ssd1311
          - winstar,ws0010
          - wisechip,us2066
          - wuxi-icore,aip31068
      - items:
          - enum:
              - newhaven,nhd-0216szw
              - raystar,rec001602a
              - surenoo,soc1602b
              - winstar,weg010016
              - winstar,weh001602
              - winstar,weh002004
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
    description:
      The E strobe of the 6800 bus. A panel with two controllers, such as a 40x4,
      has that of the top two rows and then that of the bottom two.
    minItems: 1
    maxItems: 2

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

  strobe-time-ns:
    description:
      The shortest strobe that gets through, on a parallel bus with slow level
      shifters or long wires. The times before and after it grow likewise.
    minimum: 500
    maximum: 100000
    default: 500

  backpack:
    description:
      The panel has a 4-bit 6800 bus behind this I2C expander, whose address is
      reg. Expander pins that no property below names, such as R/W, are held low.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [mcp23008, pcf8574]

  backpack-rs-pin:
    description: The expander's pin for RS. By default 0, or 1 on an MCP23008.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  backpack-enable-pins:
    description:
      Its pins for E, as in enable-gpios. By default 2; for more than 80 cells,
      2 and 1, or 2 and 0 on an MCP23008.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 2
    items:
      maximum: 7

  backpack-data-pins:
    description:
      Its pins for DB4 to DB7. By default 4 to 7, or 3 to 6 on an MCP23008.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 4
    maxItems: 4
    items:
      maximum: 7

  backpack-backlight-pin:
    description: Its pin for the backlight. By default 3, or 7 on an MCP23008.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  backpack-backlight-active-low:
    description: The backlight is on when that pin is low.
    type: boolean

  winstar,sdo-connected:
    description: The panel's SDO pin is wired to the SPI host.
    type: boolean

  backlight:
    description: The backlight's own device, such as one that dims.
    $ref: /schemas/types.yaml#/definitions/phandle

  backlight-gpios:
    description: Switches the backlight on.
    maxItems: 1

  reset-gpios:
    description: Holds the controller in reset. The controllers' pins are active low.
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
    minimum: 1
    maximum: 4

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
      On an OLED, the font table to start with, by name or, on a WS0010, by the
      value of its FT bits. On an LCD, the character ROM that is fitted. The default
      is us2066-b on a US2066, and else the first one listed for the controller below.
    $ref: /schemas/types.yaml#/definitions/string

  instruction-time-us:
    description:
      How long an ordinary instruction takes, for a panel whose busy flag cannot
      be read. The default is the worst case in the data sheet, or 50 for
      Winstar's and Raystar's modules, whose sheets give no time at all.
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

  refresh-interval-ms:
    description:
      How often a panel that cannot be read needs its contents again, 0 for never.
    oneOf:
      - const: 0
      - minimum: 100
        maximum: 3600000
    default: 5000

  idle-timeout-s:
    description:
      How long an unchanging picture may stay lit, against burn-in. 0 is for ever.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 86400
    default: 0

  sitronix,contrast:
    description: The contrast setting, C5 to C0. By default 32, or 40 on an ST7036.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 63

  sitronix,follower-ratio:
    description:
      The voltage follower's ratio, Rab2 to Rab0. By default 4, or 3 on an ST7036.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  sitronix,booster:
    description: The panel needs the voltage booster, as it does on a 3.3 V supply.
    type: boolean

  rotation:
    description: How the panel is mounted, in degrees.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 180]
    default: 0

  wisechip,contrast:
    description: The drive current, which sets the brightness.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255
    default: 127

  wisechip,scan-direction:
    description: The bits BDC and BDS with which the module's picture is upright.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 3
    default: 2

  wisechip,segment-pins:
    description: How the glass is wired to the segment pins, as command DA takes it.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0x00, 0x10, 0x20, 0x30]
    default: 0x10

  wisechip,gpio-vsl:
    description:
      The source of VSL and the state of the chip's GPIO, as command DC takes them.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0x00, 0x01, 0x02, 0x03, 0x80, 0x81, 0x82, 0x83]
    default: 0

  wisechip,deselect-level:
    description: The voltage of a row that is not selected, as command DB takes it.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0x00, 0x10, 0x20, 0x30, 0x40]
    default: 0x40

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
  backpack: [reg]
  backpack-rs-pin: [backpack]
  backpack-enable-pins: [backpack]
  backpack-data-pins: [backpack]
  backpack-backlight-pin: [backpack]
  backpack-backlight-active-low: [backpack]

allOf:
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

  - if:
      required:
        - reg
    then:
      properties:
        data-gpios: false
        strobe-time-ns: false
    else:
      oneOf:
        - required:
            - enable-gpios
        - required:
            - wr-gpios

  - if:
      required:
        - backpack
    then:
      properties:
        rs-gpios: false
        winstar,sdo-connected: false

  - if:
      required:
        - backlight
    then:
      properties:
        backlight-gpios: false

  # Two controllers make four rows; one holds 80 cells
  - if:
      anyOf:
        - required:
            - enable-gpios
          properties:
            enable-gpios:
              minItems: 2
        - required:
            - backpack-enable-pins
          properties:
            backpack-enable-pins:
              items:
                - maximum: 7
                - maximum: 7
    then:
      properties:
        compatible:
          contains:
            enum:
              - hit,hd44780u
              - winstar,ws0010
        display-height-chars:
          const: 4
        internal-buffer-width: false
    else:
      if:
        properties:
          display-height-chars:
            const: 4
        not:
          required:
            - backpack
          properties:
            backpack-enable-pins: false
      then:
        properties:
          display-width-chars:
            maximum: 20

  # These have an address of their own for each of three or four rows
  - if:
      properties:
        compatible:
          contains:
            enum:
              - sitronix,st7036
              - solomon,ssd1311
              - wisechip,us2066
        display-height-chars:
          minimum: 3
    then:
      properties:
        internal-buffer-width: false

  - if:
      properties:
        compatible:
          contains:
            const: winstar,ws0010
    then:
      properties:
        display-height-chars:
          enum: [1, 2, 4]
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
              - wuxi-icore,aip31068
    then:
      properties:
        wr-gpios: false
        display-height-chars:
          enum: [1, 2, 4]
        font-table:
          enum: [a00, a02, cyrillic]

  - if:
      properties:
        compatible:
          contains:
            enum:
              - hit,hd44780u
              - novatek,nt7605
    then:
      dependencies:
        reg: [backpack]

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
            const: wuxi-icore,aip31068
    then:
      properties:
        backpack: false
        rs-gpios: false
      required:
        - reg

  - if:
      properties:
        compatible:
          contains:
            enum:
              - sitronix,st7032
              - sitronix,st7036
    then:
      properties:
        wr-gpios: false
        font-table:
          const: st7032-0d
    else:
      properties:
        sitronix,contrast: false
        sitronix,follower-ratio: false
        sitronix,booster: false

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

  - if:
      properties:
        compatible:
          contains:
            const: sitronix,st7036
    then:
      properties:
        display-width-chars:
          maximum: 20
        display-height-chars:
          maximum: 3
      if:
        properties:
          display-height-chars:
            const: 3
      then:
        properties:
          display-width-chars:
            maximum: 16

  - if:
      properties:
        compatible:
          contains:
            enum:
              - solomon,ssd1311
              - wisechip,us2066
    then:
      properties:
        display-width-chars:
          maximum: 20
        font-table:
          enum: [us2066-a, us2066-b, us2066-c]
      dependencies:
        rs-gpios: [data-gpios]
        backpack: [reset-gpios]
      # Nothing else puts the halves of a byte back in step
      if:
        required:
          - data-gpios
        properties:
          data-gpios:
            maxItems: 4
      then:
        required:
          - reset-gpios
    else:
      properties:
        rotation: false
        wisechip,contrast: false
        wisechip,deselect-level: false
        wisechip,gpio-vsl: false
        wisechip,scan-direction: false
        wisechip,segment-pins: false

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

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        auxdisplay@20 {
            compatible = "hit,hd44780u";
            reg = <0x20>;
            backpack = "pcf8574";
            backpack-rs-pin = <6>;
            backpack-enable-pins = <4>;
            backpack-data-pins = <0 1 2 3>;
            backpack-backlight-pin = <7>;
            backpack-backlight-active-low;
            display-width-chars = <20>;
            display-height-chars = <4>;
        };

        auxdisplay@3c {
            compatible = "wisechip,us2066";
            reg = <0x3c>;
            display-width-chars = <16>;
            display-height-chars = <2>;
            rotation = <180>;
            wisechip,segment-pins = <0x00>;
        };
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    auxdisplay {
        compatible = "hit,hd44780u";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>, <&gpio 16 GPIO_ACTIVE_HIGH>;
        backlight = <&pwm_backlight>;
        display-width-chars = <40>;
        display-height-chars = <4>;
    };
