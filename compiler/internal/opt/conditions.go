package opt

import "github.com/ccc/ccc/compiler/ir"

// This file holds what the simplifier learns from branches, and does to them.

// fact is a relation that holds in the current block. The facts about one x form a chain.
type fact struct {
	relation
	previous int32 // one more than the index of the one before
}

// maxFactsTried bounds the search along a chain, which a long "else if" makes long.
const maxFactsTried = 6

func (s *simplifier) learnFromEdge(from, to ir.BlockID) {
	if r, ok := edgeRelation(s.Func, from, to); ok {
		s.learn(r)
		s.learn(r.swapped())
	} else if last := s.Insts[s.Blocks[from].Last]; last.Op == ir.OpSwitch && s.blocks[to].cases == 1 {
		s.learn(relation{ir.Eq, last.A, s.Int(s.Type(last.A), s.blocks[to].caseValue)})
	}
}

func (s *simplifier) learn(r relation) {
	if !s.Op(r.x).Floats() {
		info := s.about(r.x)
		s.facts = append(s.facts, fact{r, info.lastFact})
		info.lastFact = int32(len(s.facts))
	}
}

func (s *simplifier) forgetFacts(level int32) {
	for i := int32(len(s.facts)) - 1; i >= level; i-- {
		s.values[s.facts[i].x].lastFact = s.facts[i].previous
	}
	s.facts = s.facts[:level]
}

// refine returns the constant that x is known to be here, or else x. An undefined
// operand is taken for zero.
func (s *simplifier) refine(x ir.Value) ir.Value {
	if s.Op(x) == ir.OpUndef {
		return s.Int(s.Type(x), 0)
	}
	if i := s.about(x).lastFact; i != 0 {
		if r := s.facts[i-1]; r.cond == ir.Eq && s.Op(r.y) == ir.OpConst {
			return r.y
		}
	}
	return x
}

// decide says whether a relation holds here.
func (s *simplifier) decide(question relation) verdict {
	answer := question.evaluate(s.Func)
	if n, ok := s.IntValue(question.y); ok && answer == unknown {
		t := s.Type(question.x)
		possible, width := s.possible(question.x), s.signedWidth(question.x)
		answer = interval{0, possible}.decide(t, question.cond, n)
		if answer == unknown && width < t.Bits() {
			answer = interval{^lowBits(width - 1), lowBits(width)}.decide(t, question.cond, n)
		}
		if question.cond.IsEquality() && uint64(n)&widthMask(t)&^possible != 0 {
			answer = verdictOf(question.cond == ir.Ne)
		}
	}
	i, possible := s.about(question.x).lastFact, intOutcomes|floatOutcomes
	for tried := 0; answer == unknown && i != 0 && tried < maxFactsTried; tried++ {
		known := &s.facts[i-1]
		if answer = known.implies(s.Func, question); answer == unknown && known.y == question.y {
			possible &= outcomesOf(known.cond) // facts about the same pair add up
			answer = possible.decide(question.cond)
		}
		i = known.previous
	}
	return answer
}

func (s *simplifier) isNonNegative(x ir.Value) bool {
	return s.decide(relation{ir.SGe, x, s.Int(s.Type(x), 0)}) == yes
}

// plainTest strips from a condition what does not change whether it is zero, and
// reports whether the result is true when x is false.
func (s *simplifier) plainTest(x ir.Value) (test ir.Value, inverted bool) {
	for {
		switch in := s.Insts[x]; {
		case in.Op == ir.OpCmp && in.Cond().IsEquality() && s.isInt(in.B, 0):
			inverted = inverted != (in.Cond() == ir.Eq)
		case (in.Op == ir.OpSext || in.Op == ir.OpZext) && int(in.Aux) == s.Type(in.A).Bits():
		default:
			return x, inverted
		}
		x = s.Insts[x].A
	}
}

func (s *simplifier) visitBranch(v ir.Value) {
	in := s.Insts[v]
	if test := s.Insts[in.A]; test.Op == ir.OpExpect {
		in.A, in.Aux = test.A, uint8(ir.Likely)
		if s.isInt(test.B, 0) {
			in.Aux = uint8(ir.Unlikely)
		}
	}
	var inverted bool
	if in.A, inverted = s.plainTest(s.refine(in.A)); inverted {
		succs := s.Succs(s.Block)
		succs[0], succs[1] = succs[1], succs[0]
		if ir.Hint(in.Aux) != ir.NoHint {
			in.Aux ^= uint8(ir.Likely ^ ir.Unlikely)
		}
	}
	s.update(v, in)
	if answer := s.decide(relationOf(s.Func, in.A, true)); answer != unknown {
		s.jumpTo(branchTarget(s.Func, s.Block, answer == yes))
	}
}

func (s *simplifier) jumpTo(to ir.BlockID) {
	s.SetJump(s.Block, to)
	s.changed, s.flowChanged = true, true
}

func (s *simplifier) visitSwitch(v ir.Value) {
	if to := constantTarget(s.Func, s.Block, s.refine(s.Insts[v].A)); to != 0 {
		s.jumpTo(to)
		return
	}
	succs := s.Succs(s.Block)
	s.blocks[succs[0]].cases = 2
	for _, c := range s.Cases(v) {
		target := &s.blocks[succs[c.Succ]]
		if target.cases == 0 && c.Low == c.High && len(s.cfg.Preds(succs[c.Succ])) == 1 {
			target.cases, target.caseValue = 1, c.Low
		} else {
			target.cases = 2
		}
	}
}
