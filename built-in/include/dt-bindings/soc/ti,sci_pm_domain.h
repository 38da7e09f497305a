/* The last cell of <&k3_pds device access>: may another processor use the device too? */

#ifndef PRUDENT_TI_SCI_PM_DOMAIN_H
#define PRUDENT_TI_SCI_PM_DOMAIN_H

#define TI_SCI_PD_SHARED    0
#define TI_SCI_PD_EXCLUSIVE 1

#endif
