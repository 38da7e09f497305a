/* Pads of the AM57xx. */

#ifndef PRUDENT_DRA_H
#define PRUDENT_DRA_H

/* One entry of pinctrl-single,pins: the offset of the pad's register, and its value */
#define DRA7XX_CORE_IOPAD(address, value) ((address) % 0x10000 - 0x3400) (value)

/* Ready-made settings: the direction, then the pull resistor */
#define PIN_INPUT           0x50000
#define PIN_INPUT_PULLUP    0x60000
#define PIN_INPUT_PULLDOWN  0x40000
#define PIN_OUTPUT          0x10000
#define PIN_OUTPUT_PULLUP   0x20000
#define PIN_OUTPUT_PULLDOWN 0x00000
#define PIN_INPUT_SLEW      0xc0000

/* Single fields of the register */
#define WAKEUP_EVENT 0x2000000
#define WAKEUP_EN    0x1000000
#define SLEWCONTROL  0x80000
#define INPUT_EN     0x40000
#define PULL_UP      0x20000
#define PULL_DIS     0x10000
#define PULL_ENA     0x00000
#define MODE_SELECT  0x00100

/* Which of its signals the pad carries; the data sheet lists them */
#define MUX_MODE0  0
#define MUX_MODE1  1
#define MUX_MODE2  2
#define MUX_MODE3  3
#define MUX_MODE4  4
#define MUX_MODE5  5
#define MUX_MODE6  6
#define MUX_MODE7  7
#define MUX_MODE8  8
#define MUX_MODE9  9
#define MUX_MODE10 10
#define MUX_MODE11 11
#define MUX_MODE12 12
#define MUX_MODE13 13
#define MUX_MODE14 14
#define MUX_MODE15 15

/* Preset timings that some signals need besides their mode */
#define MUX_VIRTUAL_MODE0  0x100
#define MUX_VIRTUAL_MODE1  0x110
#define MUX_VIRTUAL_MODE2  0x120
#define MUX_VIRTUAL_MODE3  0x130
#define MUX_VIRTUAL_MODE4  0x140
#define MUX_VIRTUAL_MODE5  0x150
#define MUX_VIRTUAL_MODE6  0x160
#define MUX_VIRTUAL_MODE7  0x170
#define MUX_VIRTUAL_MODE8  0x180
#define MUX_VIRTUAL_MODE9  0x190
#define MUX_VIRTUAL_MODE10 0x1a0
#define MUX_VIRTUAL_MODE11 0x1b0
#define MUX_VIRTUAL_MODE12 0x1c0
#define MUX_VIRTUAL_MODE13 0x1d0
#define MUX_VIRTUAL_MODE14 0x1e0
#define MUX_VIRTUAL_MODE15 0x1f0

/* Timings set by hand, in picoseconds */
#define A_DELAY_PS(delay) ((delay) % 0x10000)
#define G_DELAY_PS(delay) ((delay) % 0x10000)

#endif
