package opt

import "github.com/ccc/ccc/compiler/ir"

// The rules for vectors undo what lies between lanes that are put in and lanes that
// are taken out, and find the constants that initializers build lane by lane.

func (s *simplifier) simplifyVector(in ir.Inst) ir.Value {
	switch in.Op {
	case ir.OpSplat:
		if s.Op(in.A) == ir.OpConst {
			return s.VectorConst(ir.Repeat(in.Lane(), uint64(s.Insts[in.A].Int())))
		}
	case ir.OpExtract:
		return s.simplifyExtract(in)
	case ir.OpInsert:
		return s.simplifyInsert(in)
	}
	return 0
}

func (s *simplifier) simplifyExtract(in ir.Inst) ir.Value {
	lane, source := in.Lane(), in.A
	for range ir.VectorSize {
		from := &s.Insts[source]
		if from.Op != ir.OpInsert || laneBytes(from)&laneBytes(&in) != 0 {
			break
		}
		source = from.A
	}
	if content, ok := s.VectorValue(source); ok {
		return s.Const(in.Type, content.Get(lane, int(in.C)), 0)
	}
	switch from := s.Insts[source]; {
	case from.Op == ir.OpSplat && from.Lane() == lane:
		return s.laneValue(lane, from.A)
	case from.Op == ir.OpInsert && from.Lane() == lane && from.C == in.C:
		return s.laneValue(lane, from.B)
	case source != in.A:
		in.A = source
		return s.emit(in)
	}
	return 0
}

// laneBytes returns the bytes of the vector that an OpExtract or OpInsert touches.
func laneBytes(in *ir.Inst) byteSet {
	size := int64(in.Lane().Size())
	return byteRange(int64(in.C)*size, size)
}

// laneValue returns what comes out of a lane that x was put into.
func (s *simplifier) laneValue(lane ir.Lane, x ir.Value) ir.Value {
	if lane.Size() < 4 {
		return s.extend(ir.OpZext, ir.I32, x, 8*lane.Size())
	}
	return x
}

// simplifyInsert looks at the whole chain of insertions that ends in last. Where that
// fills every lane, or starts from a constant, it is built anew on a constant that has
// all the constant lanes.
func (s *simplifier) simplifyInsert(last ir.Inst) ir.Value {
	var lanes [ir.VectorSize]ir.Value
	lane, filled, base := last.Lane(), 1, last.A
	lanes[last.C] = last.B
	for range ir.VectorSize {
		link := &s.Insts[base]
		if link.Op != ir.OpInsert || link.Lane() != lane || filled == lane.Count() {
			break
		}
		if base = link.A; lanes[link.C] == 0 {
			lanes[link.C] = link.B
			filled++
		}
	}
	content, onConstant := s.VectorValue(base)
	if !onConstant && filled < lane.Count() && s.Op(base) != ir.OpUndef {
		return 0
	}
	improves, uniform := !onConstant, true
	for i, x := range lanes[:lane.Count()] {
		uniform = uniform && x == last.B
		if s.Op(x) == ir.OpConst {
			content.Set(lane, i, uint64(s.Insts[x].Int()))
			lanes[i], improves = 0, true
		}
	}
	if uniform {
		return s.emit(ir.VectorInst(ir.OpSplat, lane, last.B, 0, 0))
	}
	if !improves {
		return 0
	}
	vector := s.VectorConst(content)
	for i, x := range lanes {
		if x != 0 {
			vector = s.emit(ir.VectorInst(ir.OpInsert, lane, vector, x, i))
		}
	}
	return vector
}
