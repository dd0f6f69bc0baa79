package opt

import "github.com/ccc/ccc/compiler/ir"

// This file rewrites the accesses to a slot that has been cut, so that each is a
// load or store of one whole variable, with the variable's type. All targets are
// little-endian.

func (s *slotSplitter) rewrite(v ir.Value) {
	in := s.Insts[v]
	if in.Op < ir.OpLoad || in.Op > ir.OpMemSet {
		return
	}
	first := s.variableAt(in.A)
	if first < 0 && (in.Op != ir.OpMemCopy || s.variableAt(in.B) < 0) {
		return
	}
	size := extent(s.Func, v)
	s.SetBefore(v)
	switch in.Op {
	case ir.OpLoad:
		if p := s.variables[first]; !p.matches(in.Type, size) || p.signed != (in.Flags&ir.Signed != 0) {
			s.Replace(v, s.read(in.Type, in.A, size, in.Flags&ir.Signed != 0))
		}
		return
	case ir.OpStore:
		if s.variables[first].matches(s.Type(in.B), size) && size >= 4 {
			return
		}
		s.write(in.A, in.B, size)
	case ir.OpMemCopy:
		s.copyPieces(&in, size)
	case ir.OpMemSet:
		s.fillPieces(&in, size)
	}
	s.Remove(v)
}

func (p variable) matches(t ir.Type, size int64) bool { return p.typ == t && int64(p.size) == size }

// read returns what a load from a slot that has been cut would.
func (s *slotSplitter) read(t ir.Type, address ir.Value, size int64, signed bool) ir.Value {
	if s.isLane(address, size) {
		return s.readLane(t, address, size, signed)
	}
	carrier := ir.IntType(t.Size())
	var result ir.Value
	for done := int64(0); done < size; {
		at := s.Offset(address, done)
		p := s.variables[s.variableAt(at)]
		skipped := s.Insts[at].Int() - int64(p.offset)
		taken := min(int64(p.size)-skipped, size-done)
		x := s.Load(p.typ, s.Offset(at, -skipped), ir.Access{})
		if p.typ == t && taken == int64(t.Size()) {
			return x
		}
		x = s.Resize(carrier, s.shift(ir.OpLShr, s.asInt(x), skipped), false)
		if done+taken < size {
			x = s.BinaryInt(ir.OpAnd, x, 1<<(8*taken)-1)
		}
		if done > 0 {
			x = s.Binary(ir.OpOr, result, s.shift(ir.OpShl, x, done))
		}
		result, done = x, done+taken
	}
	return s.fromInt(t, result, size, signed)
}

// write does what a store to a slot that has been cut would. It covers whole variables.
func (s *slotSplitter) write(address, x ir.Value, size int64) {
	if s.isLane(address, size) {
		s.writeLane(address, x, size)
		return
	}
	for done := int64(0); done < size; {
		at := s.Offset(address, done)
		p := s.variables[s.variableAt(at)]
		part := x
		if !p.matches(s.Type(x), size) || size < 4 {
			part = s.Resize(ir.IntType(int(p.size)), s.shift(ir.OpLShr, s.asInt(x), done), false)
			part = s.fromInt(p.typ, part, int64(p.size), p.signed)
		}
		s.Store(at, part, ir.Access{})
		done += int64(p.size)
	}
}

// copyPieces copies variable by variable: those of the destination if it has
// any, else those of the source.
func (s *slotSplitter) copyPieces(in *ir.Inst, size int64) {
	toVariables, fromVariables := s.variableAt(in.A) >= 0, s.variableAt(in.B) >= 0
	guide := in.B
	if toVariables {
		guide = in.A
	}
	for done := int64(0); done < size; {
		p := s.variables[s.variableAt(s.Offset(guide, done))]
		from, to := s.Offset(in.B, done), s.Offset(in.A, done)
		access := pieceAccess(in.Aux, done, p.size)
		var x ir.Value
		if fromVariables {
			x = s.read(p.typ, from, int64(p.size), false)
		} else {
			x = s.Load(p.typ, from, access)
		}
		if toVariables {
			s.write(to, x, int64(p.size))
		} else {
			s.Store(to, x, access)
		}
		done += int64(p.size)
	}
}

func (s *slotSplitter) fillPieces(in *ir.Inst, size int64) {
	for done := int64(0); done < size; {
		at := s.Offset(in.A, done)
		width := s.variables[s.variableAt(at)].size
		if width == ir.VectorSize {
			width = uint8(ir.LaneI32.Size())
		}
		s.write(at, s.BinaryInt(ir.OpMul, s.Extend(ir.IntType(int(width)), in.B, 8, false), everyByte), int64(width))
		done += int64(width)
	}
}

func (s *slotSplitter) shift(op ir.Op, x ir.Value, bytes int64) ir.Value {
	if bytes == 0 {
		return x
	}
	return s.BinaryInt(op, x, 8*bytes)
}

func (s *slotSplitter) asInt(x ir.Value) ir.Value {
	if t := s.Type(x); t.IsFloat() {
		return s.Unary(ir.OpBitcast, ir.IntType(t.Size()), x)
	}
	return x
}

// fromInt makes a value of type t from the low bytes of an integer of its size.
func (s *slotSplitter) fromInt(t ir.Type, x ir.Value, size int64, signed bool) ir.Value {
	switch {
	case t.IsFloat():
		return s.Unary(ir.OpBitcast, t, x)
	case size < int64(t.Size()):
		return s.Extend(t, x, 8*int(size), signed)
	}
	return x
}
