package x86

import "github.com/ccc/ccc/compiler/asm"

// putVEX appends the three-byte VEX prefix and the opcode. The prefix holds
// what REX, the escape and the mandatory prefix would, and a third register.
func (e *encoding) putVEX() {
	rex, escape, third := e.neededREX(), uint8(2), uint8(0)
	if uint8(e.bits>>8) == 0x3a {
		escape = 3
	} else {
		third = number(asm.Reg(e.in.Cond))
	}
	var prefix uint8
	switch e.bits & (0xff << 16) {
	case prefix66:
		prefix = 1
	case prefixF3:
		prefix = 2
	case prefixF2:
		prefix = 3
	}
	e.out.Put8(0xc4)
	e.out.Put8(^rex<<5 | escape)
	e.out.Put8(rex&8<<4 | ^third&15<<3 | prefix)
	e.out.Put8(uint8(e.bits))
}
