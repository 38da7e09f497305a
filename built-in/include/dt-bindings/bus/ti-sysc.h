/* Values for the target module that wraps a device on AM335x, AM437x and AM57xx. */

#ifndef PRUDENT_TI_SYSC_H
#define PRUDENT_TI_SYSC_H

/* Idle modes, for ti,sysc-midle and ti,sysc-sidle */
#define SYSC_IDLE_FORCE      0
#define SYSC_IDLE_NO         1
#define SYSC_IDLE_SMART      2
#define SYSC_IDLE_SMART_WKUP 3

/* Bits for ti,sysc-mask of a PRU subsystem */
#define SYSC_PRUSS_STANDBY_INIT 0x10
#define SYSC_PRUSS_SUB_MWAIT    0x20

/* Bits for ti,sysc-mask of other devices */
#define SYSC_OMAP2_AUTOIDLE      0x1
#define SYSC_OMAP2_SOFTRESET     0x2
#define SYSC_OMAP2_ENAWAKEUP     0x4
#define SYSC_OMAP2_EMUFREE       0x20
#define SYSC_OMAP2_CLOCKACTIVITY 0x300
#define SYSC_OMAP3_SR_ENAWAKEUP  0x4000000
#define SYSC_OMAP4_SOFTRESET     0x1
#define SYSC_OMAP4_FREEEMU       0x2
#define SYSC_OMAP4_DMADISABLE    0x10000
#define SYSC_DRA7_MCAN_ENAWAKEUP 0x10

#endif
