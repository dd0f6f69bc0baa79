#ifndef _TAR_H
#define _TAR_H 1

#include <bits/types.h>

#define TMAGIC "ustar"
#define TVERSION "00"
#define TMAGLEN 6
#define TVERSLEN 2
#define TSGID 02000
#define TSUID 04000
#define TOEXEC 01
#define TOWRITE 02
#define TOREAD 04
#define TGEXEC 010
#define TGWRITE 020
#define TGREAD 040
#define TUEXEC 0100
#define TUWRITE 0200
#define TUREAD 0400

#if defined __USE_XOPEN || !defined __USE_XOPEN2K
#define TSVTX 01000
#endif

#define REGTYPE '0'
#define AREGTYPE '\0'
#define LNKTYPE '1'
#define SYMTYPE '2'
#define CHRTYPE '3'
#define BLKTYPE '4'
#define DIRTYPE '5'
#define FIFOTYPE '6'
#define CONTTYPE '7'

#endif
