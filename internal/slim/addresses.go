package main

// stackPointer is the local in which a Go function keeps it.
const stackPointer = 1

// foldAddresses moves the place of a stack slot into the load or store that uses it.
// Go works it out in 64 bits, which makes up a seventh of all its instructions:
//
//	local.get sp; i64.extend_i32_u; i64.const 24; i64.add; i32.wrap_i64; … i64.store 0
//	local.get sp;                                                        … i64.store 24
func (p *piece) foldAddresses() {
	steps, kept := p.steps, p.steps[:0]
	for i := 0; i < len(steps); i++ {
		if steps[i].is(opNop) {
			continue
		}
		kept = append(kept, steps[i])
		place, ok := slotAddress(steps[i:])
		if !ok {
			continue
		}
		if user := accessAt(steps[i+slotAddressLength:]); user != nil {
			operands := reader{rest: user.code[1:]}
			alignment, offset := operands.number(), operands.number()
			user.code = appendNumber(appendNumber([]byte{user.code.op()}, alignment), offset+place)
			i += slotAddressLength - 1
		}
	}
	p.steps = kept
}

func (s step) is(op byte) bool { return s.code != nil && s.code.op() == op }

const slotAddressLength = 5

// slotAddress returns the distance above the stack pointer, if the steps start with such an address.
func slotAddress(steps []step) (place int, ok bool) {
	for i, op := range [slotAddressLength]byte{opLocalGet, opI64Extend, opI64Const, opI64Add, opI32Wrap} {
		if i == len(steps) || !steps[i].is(op) {
			return 0, false
		}
	}
	const sign, longest = 0x40, 5
	constant := steps[2].code
	return constant.operand(), steps[0].code.operand() == stackPointer && len(constant) <= longest && constant[len(constant)-1]&sign == 0
}

// accessAt returns the load or store whose address is the value that lies on top before the steps.
func accessAt(steps []step) *step {
	above := 0
	for i, s := range steps {
		if s.code == nil {
			break
		}
		op := s.code.op()
		isLoad, isStore := opFirstLoad <= op && op < opFirstStore, opFirstStore <= op && op <= opLastStore
		switch {
		case isLoad && above == 0, isStore && above == 1:
			return &steps[i]
		case op == opLocalGet, op == opGlobalGet, opI32Const <= op && op <= opF64Const:
			above++
		case above > 0 && (isLoad || op == opI32Wrap || op == opI64Extend):
		case above > 1 && opI64Add <= op && op <= opI64RotateRight:
			above--
		default:
			return nil
		}
	}
	return nil
}
