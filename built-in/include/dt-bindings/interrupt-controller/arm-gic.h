/* A specifier for the Arm GIC reads <kind number trigger>. */

#ifndef PRUDENT_ARM_GIC_H
#define PRUDENT_ARM_GIC_H

#include <dt-bindings/interrupt-controller/irq.h>

/* Lines that any CPU may serve, such as a PRU subsystem's, and their extended range */
#define GIC_SPI  0
#define GIC_ESPI 2

/* Lines private to each CPU, and their extended range */
#define GIC_PPI  1
#define GIC_EPPI 3

/* The CPUs that a private line reaches, in bits 15:8 of the trigger cell */
#define GIC_CPU_MASK_RAW(cpus)     ((cpus) * 0x100)
#define GIC_CPU_MASK_SIMPLE(count) ((0x100 << (count)) - 0x100)

#endif
