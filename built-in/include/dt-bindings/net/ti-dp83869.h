/* Settings of the DP83869 PHY, which many ICSSG Ethernet boards carry. */

#ifndef PRUDENT_TI_DP83869_H
#define PRUDENT_TI_DP83869_H

/* What the PHY joins, for ti,op-mode */
#define DP83869_RGMII_COPPER_ETHERNET 0
#define DP83869_RGMII_1000_BASE       1
#define DP83869_RGMII_100_BASE        2
#define DP83869_RGMII_SGMII_BRIDGE    3
#define DP83869_1000M_MEDIA_CONVERT   4
#define DP83869_100M_MEDIA_CONVERT    5
#define DP83869_SGMII_COPPER_ETHERNET 6

/* FIFO depth in bytes (nibbles below gigabit speed) */
#define DP83869_PHYCR_FIFO_DEPTH_3_B_NIB 0
#define DP83869_PHYCR_FIFO_DEPTH_4_B_NIB 1
#define DP83869_PHYCR_FIFO_DEPTH_6_B_NIB 2
#define DP83869_PHYCR_FIFO_DEPTH_8_B_NIB 3

/* The source of the CLK_OUT pin, for ti,clk-output-sel */
#define DP83869_CLK_O_SEL_REF_CLK         12
#define DP83869_CLK_O_SEL_CHN_A_RCLK      0
#define DP83869_CLK_O_SEL_CHN_A_RCLK_DIV5 4
#define DP83869_CLK_O_SEL_CHN_A_TCLK      8
#define DP83869_CLK_O_SEL_CHN_B_RCLK      1
#define DP83869_CLK_O_SEL_CHN_B_RCLK_DIV5 5
#define DP83869_CLK_O_SEL_CHN_B_TCLK      9
#define DP83869_CLK_O_SEL_CHN_C_RCLK      2
#define DP83869_CLK_O_SEL_CHN_C_RCLK_DIV5 6
#define DP83869_CLK_O_SEL_CHN_C_TCLK      10
#define DP83869_CLK_O_SEL_CHN_D_RCLK      3
#define DP83869_CLK_O_SEL_CHN_D_RCLK_DIV5 7
#define DP83869_CLK_O_SEL_CHN_D_TCLK      11

#endif
