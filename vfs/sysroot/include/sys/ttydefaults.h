#ifndef _SYS_TTYDEFAULTS_H
#define _SYS_TTYDEFAULTS_H 1

#define CTRL(letter) ((letter) & 037)
#define CBRK 0
#define CEOL 0
#define CSTATUS 0
#define CTIME 0
#define CMIN 01
#define CINTR 03
#define CEOF 04
#define CEOT 04
#define CDISCARD 017
#define CFLUSH 017
#define CSTART 021
#define CREPRINT 022
#define CRPRNT 022
#define CSTOP 023
#define CKILL 025
#define CLNEXT 026
#define CWERASE 027
#define CDSUSP 031
#define CSUSP 032
#define CQUIT 034
#define CERASE 0177

#endif
