/* Pads of the AM437x. */

#ifndef PRUDENT_AM43XX_H
#define PRUDENT_AM43XX_H

/* One entry of pinctrl-single,pins: the offset of the pad's register, and its value */
#define AM4372_IOPAD(address, value) ((address) % 0x10000 - 0x800) (value)

/* Ready-made settings: the direction, then the pull resistor */
#define PIN_INPUT           0x50000
#define PIN_INPUT_PULLUP    0x60000
#define PIN_INPUT_PULLDOWN  0x40000
#define PIN_OUTPUT          0x10000
#define PIN_OUTPUT_PULLUP   0x20000
#define PIN_OUTPUT_PULLDOWN 0x00000

/* Single fields of the register */
#define WAKEUP_ENABLE 0x20000000
#define SLEWCTRL_SLOW 0x80000
#define SLEWCTRL_FAST 0x00000
#define INPUT_EN      0x40000
#define PULL_UP       0x20000
#define PULL_DISABLE  0x10000

/* Which of its signals the pad carries; the data sheet lists them */
#define MUX_MODE0 0
#define MUX_MODE1 1
#define MUX_MODE2 2
#define MUX_MODE3 3
#define MUX_MODE4 4
#define MUX_MODE5 5
#define MUX_MODE6 6
#define MUX_MODE7 7
#define MUX_MODE8 8
#define MUX_MODE9 9

/* What the pad does in deep sleep */
#define DS0_PIN_INPUT           0x03000000
#define DS0_PIN_INPUT_PULLUP    0x13000000
#define DS0_PIN_INPUT_PULLDOWN  0x03000000
#define DS0_PIN_OUTPUT          0x01000000
#define DS0_PIN_OUTPUT_HIGH     0x05000000
#define DS0_PIN_OUTPUT_PULLUP   0x11000000
#define DS0_PIN_OUTPUT_PULLDOWN 0x01000000
#define DS0_PULL_UP_SEL         0x10000000
#define DS0_PULL_UP_DOWN_DIS    0x08000000
#define DS0_PULL_UP_DOWN_EN     0x00000000
#define DS0_FORCE_OUT_HIGH      0x04000000
#define DS0_INPUT               0x02000000
#define DS0_FORCE_OFF_MODE      0x01000000

#endif
