/* What triggers an interrupt: the last cell of most specifiers. The PRU controller has no such cell. */

#ifndef PRUDENT_IRQ_H
#define PRUDENT_IRQ_H

/* Levels */
#define IRQ_TYPE_LEVEL_HIGH 4
#define IRQ_TYPE_LEVEL_LOW  8

/* Edges */
#define IRQ_TYPE_EDGE_RISING  1
#define IRQ_TYPE_EDGE_FALLING 2
#define IRQ_TYPE_EDGE_BOTH    3

/* Keep the trigger that the line already has */
#define IRQ_TYPE_NONE 0

#endif
