/* Pads of the K2G. */

#ifndef PRUDENT_KEYSTONE_H
#define PRUDENT_KEYSTONE_H

/* The first cell of an entry of pinctrl-single,pins. The value follows it as a cell of its own */
#define K2G_CORE_IOPAD(address) ((address) % 0x10000 - 0x1000)

/* The pull resistor */
#define PIN_PULLUP   0x20000
#define PIN_PULLDOWN 0x00000
#define PULL_DISABLE 0x10000

/* The class of the output buffer */
#define BUFFER_CLASS_B 0x000000
#define BUFFER_CLASS_C 0x080000
#define BUFFER_CLASS_D 0x100000
#define BUFFER_CLASS_E 0x180000

/* Which of its signals the pad carries; the data sheet lists them */
#define MUX_MODE0 0
#define MUX_MODE1 1
#define MUX_MODE2 2
#define MUX_MODE3 3
#define MUX_MODE4 4
#define MUX_MODE5 5

#endif
