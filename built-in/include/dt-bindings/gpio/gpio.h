/* Flags for the last cell of <&controller line flags>. Join one from each group with |. */

#ifndef PRUDENT_GPIO_H
#define PRUDENT_GPIO_H

/* Polarity */
#define GPIO_ACTIVE_HIGH 0x00
#define GPIO_ACTIVE_LOW  0x01

/* Drive */
#define GPIO_PUSH_PULL   0x00
#define GPIO_OPEN_SOURCE 0x02
#define GPIO_OPEN_DRAIN  0x06

/* The two bits that make up the drive */
#define GPIO_SINGLE_ENDED     0x02
#define GPIO_LINE_OPEN_SOURCE 0x00
#define GPIO_LINE_OPEN_DRAIN  0x04

/* Bias */
#define GPIO_PULL_UP      0x10
#define GPIO_PULL_DOWN    0x20
#define GPIO_PULL_DISABLE 0x40

/* Whether the state must survive sleep and reset */
#define GPIO_PERSISTENT 0x00
#define GPIO_TRANSITORY 0x08

#endif
