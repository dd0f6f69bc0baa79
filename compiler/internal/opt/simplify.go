package opt

import (
	"slices"

	"github.com/ccc/ccc/compiler/internal/dense"
	"github.com/ccc/ccc/compiler/ir"
)

// simplifier does in one walk down the dominator tree what is often several passes:
// it folds constants, applies identities, gives equal values one number, uses what
// the branches above have tested, and removes needless loads and stores.
//
// When it comes to an instruction, the operands are already in their simplest form,
// so a rule need only look a step or two back. A rule never changes an instruction:
// it returns a value to stand for it, and builds what it needs through emit, which
// simplifies and numbers in turn. What becomes unused is left to removeDeadCode.
//
// A branch that is decided becomes a jump at once. Blocks that only such edges led
// to are skipped, and phis ignore them, so constants travel on in the same walk.
type simplifier struct {
	ir.Builder
	*aliases
	cfg *ir.CFG
	dom *ir.Dominators

	values  []valueInfo // by Value; see about
	blocks  []blockInfo // by BlockID
	numbers numberTable
	facts   []fact
	phis    []ir.Value // those that stayed when they were visited
	memory  memoryState

	depth                int // of rules that are waiting for emit
	changed, flowChanged bool
}

type valueInfo struct {
	bits     knownBits
	lastFact int32 // one more than the index of the newest fact about it

	lastAccess     ir.Value // of an address: the newest load or store of it
	previousAccess ir.Value // of a load or store: the one before it at that address
	nextWrite      int32    // of a load or store: where the writes after it begin in memoryState.writes
}

type blockInfo struct {
	visited, dead bool
	cases         uint8 // how many values of its predecessor's switch lead here, up to 2
	caseValue     int64
	factLevel     int32 // the length of facts within it

	firstWrite, endWrite int32 // its stretch of memoryState.writes
	searched             int32 // the last search that came by
}

// maxRuleDepth bounds the recursion of rules through emit.
const maxRuleDepth = 8

func simplify(w *Workspace) bool {
	s, f := &w.simplifier, w.f
	s.Func, s.aliases, s.cfg, s.dom = f, w.analyseAliases(), w.flow.CFG(), w.flow.Dominators()
	s.values = dense.Zeroed(s.values, len(f.Insts))
	s.blocks = dense.Zeroed(s.blocks, len(f.Blocks))
	s.facts, s.depth, s.changed, s.flowChanged = s.facts[:0], 0, false, false
	s.phis = s.phis[:0]
	s.numbers.reset(s.surveyMemory())
	for _, b := range s.dom.Preorder {
		if !s.enter(b) {
			continue
		}
		for v := f.Blocks[b].First; v != 0; v = f.Next(v) {
			s.visit(v)
		}
	}
	if s.changed {
		s.revisitPhis()
		f.ResolveAliases()
	}
	if s.flowChanged {
		w.flowChanged()
	}
	return s.changed
}

// about returns the side record of v. It stays valid until a value is added.
func (s *simplifier) about(v ir.Value) *valueInfo {
	if int(v) >= len(s.values) {
		s.values = dense.Extended(s.values, len(s.Insts))
	}
	return &s.values[v]
}

// enter reports whether b can run, and if so learns what holds there.
func (s *simplifier) enter(b ir.BlockID) bool {
	var sole ir.BlockID
	ways := 0
	for _, p := range s.cfg.Preds(b) {
		if s.edgeLives(p, b) && !s.dom.Dominates(b, p) {
			sole, ways = p, ways+1
		}
	}
	parent := s.dom.Parent(b)
	if b != ir.Entry && (ways == 0 || s.blocks[parent].dead) {
		s.blocks[b].dead = true
		return false
	}
	s.forgetFacts(s.blocks[parent].factLevel)
	if ways == 1 && s.blocks[sole].visited {
		s.learnFromEdge(sole, b)
	}
	s.blocks[b].visited, s.blocks[b].factLevel = true, int32(len(s.facts))
	s.memory.nextWrite = s.blocks[b].firstWrite
	return true
}

func (s *simplifier) edgeLives(from, to ir.BlockID) bool {
	succs := s.Succs(from)
	return !s.blocks[from].dead && (len(succs) != 1 || succs[0] == to)
}

func (s *simplifier) visit(v ir.Value) {
	s.SetBefore(v)
	s.ResolveOperands(v)
	switch op := s.Op(v); {
	case op == ir.OpPhi:
		s.visitPhi(v)
	case op >= ir.OpAdd && op <= ir.OpIsConstant, op.IsVector(), op == ir.OpTLSAddr, op == ir.OpThreadPtr:
		s.visitPure(v)
	case op == ir.OpLoad:
		s.visitLoad(v)
	case op == ir.OpBranch:
		s.visitBranch(v)
	case op == ir.OpSwitch:
		s.visitSwitch(v)
	case s.memory.isNextWrite(v):
		s.visitWrite(v)
	}
}

func (s *simplifier) replace(v, with ir.Value) {
	s.Replace(v, with)
	s.changed = true
}

func (s *simplifier) remove(v ir.Value) {
	s.Remove(v)
	s.changed = true
}

// update changes the operands or qualifiers of an instruction that stays.
func (s *simplifier) update(v ir.Value, in ir.Inst) {
	if s.Insts[v] != in {
		s.Insts[v], s.changed = in, true
	}
}

func (s *simplifier) visitPure(v ir.Value) {
	in := s.canonical(s.Insts[v])
	if x := s.existing(in); x != 0 {
		s.replace(v, x)
		return
	}
	s.update(v, in)
	s.define(v)
}

// emit returns a value for a pure instruction, which it adds only if it must.
func (s *simplifier) emit(in ir.Inst) ir.Value {
	in = s.canonical(in)
	x := s.existing(in)
	if x == 0 {
		x = s.Emit(in)
		s.define(x)
		s.changed = true
	}
	return x
}

// canonical puts in the operands that are known to be constants, and moves a
// constant to the right.
func (s *simplifier) canonical(in ir.Inst) ir.Inst {
	if !in.Op.IsArithmetic() {
		return in
	}
	in.A = s.refine(in.A)
	if in.Op.NumOperands() != 2 {
		return in
	}
	in.B = s.refine(in.B)
	if s.Op(in.A) == ir.OpConst && s.Op(in.B) != ir.OpConst {
		if in.Op == ir.OpCmp {
			in.A, in.B, in.Aux = in.B, in.A, uint8(in.Cond().Swap())
		} else if in.Op.Commutes() {
			in.A, in.B = in.B, in.A
		}
	}
	return in
}

// existing returns a simpler value for in, or an equal one that is available, or none.
func (s *simplifier) existing(in ir.Inst) ir.Value {
	x := foldConstants(s.Func, in)
	if x == 0 && s.depth < maxRuleDepth {
		s.depth++
		x = s.applyRules(in)
		s.depth--
	}
	if x != 0 {
		return x
	}
	if x = s.numbers.find(in).value; x == 0 || !s.available(x) {
		return 0
	}
	s.Insts[x].Flags &= in.Flags // it now stands for a computation that may promise less
	return x
}

// available reports whether an instruction that the walk has passed dominates its place.
func (s *simplifier) available(v ir.Value) bool { return s.dom.Dominates(s.BlockOf(v), s.Block) }

func (s *simplifier) define(v ir.Value) {
	in := s.Insts[v]
	s.numbers.add(in, v)
	s.about(v).bits = s.computeBits(in)
}

func (s *simplifier) applyRules(in ir.Inst) ir.Value {
	switch {
	case in.Op.IsVector():
		return s.simplifyVector(in)
	case in.Op < ir.OpAdd || in.Op > ir.OpIsConstant:
		return 0
	case in.Op == ir.OpExpect || in.Op == ir.OpIsConstant:
		return s.simplifyHint(in)
	case s.Op(in.A) == ir.OpExpect && in.Op != ir.OpSelect:
		return s.passExpectation(in)
	case in.Op == ir.OpCmp:
		return s.simplifyCompare(in.Cond(), in.A, in.B)
	case in.Op == ir.OpSelect:
		return s.simplifySelect(in)
	case in.Op >= ir.OpSext:
		return s.simplifyConversion(in)
	case in.Type.IsFloat():
		return s.simplifyFloat(in)
	case in.Type == ir.I128:
		return s.simplifyWide(in)
	}
	return s.simplifyInteger(in)
}

// visitPhi replaces a phi that can only have one value.
func (s *simplifier) visitPhi(phi ir.Value) {
	t, list := s.Type(phi), s.List(phi)
	var only ir.Value
	several, undefined := false, false
	common := knownBits{zeros: ^uint64(0), signCopies: 63}
	for i := 0; i < len(list); i += 2 {
		x := list[i+1]
		if x == phi || !s.edgeLives(ir.BlockID(list[i]), s.Block) {
			continue
		}
		common = common.either(s.bitsOf(x))
		switch {
		case s.Op(x) == ir.OpUndef:
			undefined = true
		case only == 0:
			only = x
		case x != only:
			several = true
		}
	}
	home := s.BlockOf(only)
	switch {
	case only == 0:
		s.replace(phi, s.Undef(t))
	case !several && (home == 0 || home != s.Block && s.blocks[home].visited && (!undefined || s.available(only))):
		s.replace(phi, only)
	default:
		if twin := s.equalPhi(phi); twin != 0 {
			s.replace(phi, twin)
		} else {
			s.about(phi).bits = common
			if len(list) <= 2*maxRevisitedInputs {
				s.phis = append(s.phis, phi)
			}
		}
	}
}

const maxRevisitedInputs = 4

// revisitPhis removes the phis of loops whose later inputs have turned out to add nothing.
func (s *simplifier) revisitPhis() {
	for _, phi := range slices.Backward(s.phis) {
		var only ir.Value
		list := s.List(phi)
		for i := 1; i < len(list); i += 2 {
			if x := s.Resolve(list[i]); x != phi {
				only = meet(only, x)
			}
		}
		if only > 0 && s.BlockOf(only) != s.BlockOf(phi) {
			s.Replace(phi, only)
		}
	}
}

// equalPhi returns a phi shortly before phi that has the same inputs, or none.
func (s *simplifier) equalPhi(phi ir.Value) ir.Value {
	const maxDistance = 4
	for other, n := s.Prev(phi), 0; other != 0 && n < maxDistance; other, n = s.Prev(other), n+1 {
		if slices.Equal(s.List(other), s.List(phi)) {
			return other
		}
	}
	return 0
}
