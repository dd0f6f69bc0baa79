package mach

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

// The toy machine has registers 1 to 6, of which 5 and 6 are callee-saved, and
// one instruction of each shape that the allocator knows.
const (
	toyConst = asm.FirstOpcode + iota
	toyAdd
	toyModify
	toyEarly
	toyByte
	toyDivide
	toyCall
	toyBranch
	toyReturn
	toyModifyMemory
	toyOpcodes
)

type toyBackend struct{ Backend }

func (toyBackend) FoldMemory(in *asm.Inst, k int, _ ir.Type) bool {
	if in.Op != toyModify {
		return false
	}
	in.Op, in.R[k] = toyModifyMemory, 0
	return true
}

const toyRegs, toyVolatile asm.RegSet = 0b111111, 0b001111

func toyTarget() *Target {
	type roles = [4]asm.Role
	forms := [toyOpcodes]asm.Form{
		toyConst:        {Name: "const", Roles: roles{asm.Def}},
		toyAdd:          {Name: "add", Roles: roles{asm.Def, asm.Use, asm.Use}},
		toyModify:       {Name: "modify", Roles: roles{asm.Modify, asm.Use}},
		toyModifyMemory: {Name: "modify in memory", Roles: roles{asm.Modify, asm.Use}},
		toyEarly:        {Name: "early", Roles: roles{asm.EarlyDef, asm.Use, asm.Use}},
		toyByte:         {Name: "byte", Roles: roles{asm.Use | asm.Restricted, asm.Use}},
		toyDivide:       {Name: "divide", Roles: roles{asm.Use}, Uses: asm.SetOf(1), Defs: asm.SetOf(1), Clobbers: asm.SetOf(2)},
		toyCall:         {Name: "call", Roles: roles{asm.Use}, Traits: asm.Call},
		toyBranch:       {Name: "branch", Roles: roles{asm.Use, asm.Use}, Traits: asm.Branch},
		toyReturn:       {Name: "return", Traits: asm.Call | asm.Exit},
	}
	t := &Target{ISA: &asm.ISA{Forms: forms[:]}, Backend: toyBackend{}}
	t.Registers = Registers{CalleeSaved: asm.SetOf(5, 6), Restricted: asm.SetOf(1, 2, 3)}
	t.Registers.ByType[ir.I64] = []asm.Reg{1, 2, 3, 4, 5, 6}
	return t
}

// toyWriter builds structured functions for the toy machine.
type toyWriter struct {
	*function
	random    *rand.Rand
	variables []asm.Reg
	constants []asm.Reg
	loop      int32
}

func newToyWriter(seed uint64) *toyWriter {
	fn := &function{code: &Code{}, target: toyTarget(), options: &Options{Optimize: true, Verify: true}}
	fn.frame.reset()
	w := &toyWriter{function: fn, random: rand.New(rand.NewPCG(seed, 0)), loop: -1}
	w.startBlock(1)
	return w
}

func (w *toyWriter) emit(op asm.Opcode, regs ...asm.Reg) {
	in := asm.Inst{Op: op, Cond: uint8(ir.I64), Imm: int64(len(w.effects) - 1)}
	copy(in.R[:], regs)
	w.insts = append(w.insts, in)
}

func (w *toyWriter) temp(info vreg) asm.Reg {
	info.typ = ir.I64
	w.vregs = append(w.vregs, info)
	return firstVirtual + asm.Reg(len(w.vregs)-1)
}

func (w *toyWriter) current() int32 { return int32(len(w.blocks) - 1) }

func (w *toyWriter) startBlock(frequency float32, preds ...int32) {
	w.blocks = append(w.blocks, block{start: int32(len(w.insts)), frequency: frequency, loop: w.loop, outerLoop: -1})
	for _, p := range preds {
		w.connect(p, w.current())
	}
}

func (w *toyWriter) connect(from, to int32) {
	w.blocks[from].succs = append(w.blocks[from].succs, to)
	w.blocks[to].preds = append(w.blocks[to].preds, from)
}

func (w *toyWriter) endBlock(last asm.Opcode) int32 {
	w.emit(last)
	w.closeBlock(&w.blocks[w.current()], w.insts)
	return w.current()
}

func (w *toyWriter) call(callee asm.Reg, uses asm.RegSet) {
	w.effects = append(w.effects, Effects{Uses: uses, Defs: toyVolatile})
	w.emit(toyCall, callee)
}

func (w *toyWriter) leave(result asm.Reg) {
	w.emit(asm.Copy, 1, result)
	w.effects = append(w.effects, Effects{Uses: asm.SetOf(1)})
	w.endBlock(toyReturn)
}

func (w *toyWriter) frequency() float32 { return w.blocks[w.current()].frequency }

// choose writes an if statement whose first arm gets the given share of the runs.
func (w *toyWriter) choose(x asm.Reg, share float32, first, second func()) {
	frequency := w.frequency()
	w.emit(toyBranch, x, x)
	head := w.endBlock(asm.Jump)
	w.startBlock(frequency*share, head)
	first()
	left := w.endBlock(asm.Jump)
	w.startBlock(frequency*(1-share), head)
	second()
	w.startBlock(frequency, left, w.endBlock(asm.Jump))
}

func (w *toyWriter) repeat(x asm.Reg, body func()) {
	frequency, outer := w.frequency(), w.loop
	before := w.endBlock(asm.Jump)
	w.loop = before + 1
	w.startBlock(10*frequency, before)
	w.blocks[w.loop].outerLoop = outer
	body()
	w.emit(toyBranch, x, x)
	test := w.endBlock(asm.Jump)
	w.startBlock(9*frequency, test)
	w.connect(w.endBlock(asm.Jump), w.loop)
	w.loop = outer
	w.startBlock(frequency, test)
}

func (w *toyWriter) variable() asm.Reg { return w.variables[w.random.IntN(len(w.variables))] }

func (w *toyWriter) operand() asm.Reg {
	if w.random.IntN(5) == 0 {
		return w.constants[w.random.IntN(len(w.constants))]
	}
	return w.variable()
}

func (w *toyWriter) statements(depth int) {
	for range 1 + w.random.IntN(6) {
		nested := func() { w.statements(depth - 1) }
		switch kind := w.random.IntN(8 + min(depth, 1)*3); kind {
		case 0:
			w.emit(toyAdd, w.variable(), w.operand(), w.operand())
		case 1:
			w.emit(toyModify, w.variable(), w.operand())
		case 2:
			w.emit(asm.Copy, w.variable(), w.operand())
		case 3:
			t := w.temp(vreg{})
			w.emit(toyEarly, t, w.operand(), w.operand())
			w.emit(asm.Copy, w.variable(), t)
		case 4:
			w.emit(toyByte, w.operand(), w.operand())
		case 5:
			w.emit(asm.Copy, 1, w.operand())
			w.emit(toyDivide, w.operand())
			w.emit(asm.Copy, w.variable(), 1)
		case 6:
			w.emit(asm.Copy, 2, w.operand())
			w.emit(asm.Copy, 3, w.operand())
			w.call(w.operand(), asm.SetOf(2, 3))
			w.emit(asm.Copy, w.variable(), 1)
		case 7:
			t := w.temp(vreg{})
			w.emit(asm.Copy, t, w.operand())
			w.emit(toyModify, t, w.operand())
			w.emit(asm.Copy, w.variable(), t)
		case 8:
			w.repeat(w.operand(), nested)
		default:
			w.choose(w.operand(), []float32{0.001, 0.1, 0.5}[w.random.IntN(3)], nested, nested)
		}
	}
}

func randomToyFunction(seed uint64) *function {
	w := newToyWriter(seed)
	for i := range 2 + w.random.IntN(14) {
		v := w.temp(vreg{})
		switch w.variables = append(w.variables, v); {
		case i < 2:
			w.emit(asm.Copy, v, asm.Reg(2+i))
		case i < 4:
			w.vreg(v).home = w.frame.addObject(ir.Slot{Size: 8, Fixed: true})
			w.emit(asm.Reload, v)
			w.insts[len(w.insts)-1].Frame = w.vreg(v).home
		default:
			w.emit(toyConst, v)
		}
	}
	for range 2 {
		w.constants = append(w.constants, w.temp(vreg{remat: true}))
		w.emit(toyConst, w.constants[len(w.constants)-1])
	}
	w.statements(w.random.IntN(5))
	w.leave(w.variable())
	return w.function
}

func TestRandomFunctionsPassTheChecker(t *testing.T) {
	var a allocator
	for seed := range uint64(3000) {
		func() {
			defer func() {
				if fault := recover(); fault != nil {
					t.Fatalf("seed %d: %v", seed, fault)
				}
			}()
			fn := randomToyFunction(seed)
			if !a.run(fn, toyRegs) {
				t.Fatalf("seed %d: ran out of registers", seed)
			}
			for _, in := range fn.insts {
				if slices.ContainsFunc(in.R[:], asm.Reg.IsVirtual) {
					t.Fatalf("seed %d: a virtual register is left in %v", seed, in)
				}
			}
		}()
	}
}

func TestCheckerNoticesALostMove(t *testing.T) {
	var a allocator
	tried, caught := 0, 0
	for seed := range uint64(200) {
		a.run(randomToyFunction(seed), toyRegs)
		i := slices.IndexFunc(a.checker.steps, func(s step) bool { return s.inst < 0 && s.locations[1] < 0 })
		if i < 0 {
			continue
		}
		a.checker.steps[i].locations[1] = inFrame(1000)
		tried++
		func() {
			defer func() {
				if fault, _ := recover().(string); strings.Contains(fault, "register allocation is wrong") {
					caught++
				}
			}()
			a.checker.finish()
		}()
	}
	if tried < 50 || caught < tried*9/10 { // now and then nothing reads what was reloaded
		t.Errorf("the checker caught %d of %d reloads from a wrong slot", caught, tried)
	}
}

// memoryTraffic sums the frequencies of the instructions that touch the frame.
func memoryTraffic(fn *function) (sum float32) {
	for _, b := range fn.blocks {
		for _, in := range b.code {
			if in.Frame != 0 {
				sum += b.frequency
			}
		}
	}
	return sum
}

// busyLoop writes a function with five values that a loop updates and as many
// that it leaves alone. The loop may make a rare call.
func busyLoop(idle int, calls bool) *function {
	w := newToyWriter(0)
	for range 5 + idle {
		w.variables = append(w.variables, w.temp(vreg{}))
		w.emit(toyConst, w.variables[len(w.variables)-1])
	}
	touch := func(variables []asm.Reg) {
		for _, v := range variables {
			w.emit(toyAdd, v, v, w.variables[0])
		}
	}
	w.repeat(w.variables[0], func() {
		w.repeat(w.variables[0], func() {
			touch(w.variables[:5])
			if calls {
				w.choose(w.variables[0], 0.001, func() { w.call(0, 0) }, func() {})
			}
		})
	})
	touch(w.variables)
	w.leave(w.variables[0])
	return w.function
}

func TestSpillsStayOutOfHotCode(t *testing.T) {
	const turns = 100
	for name, fn := range map[string]*function{
		"idle values around a loop": busyLoop(5, false),
		"a rare call in a loop":     busyLoop(0, true),
		"both":                      busyLoop(5, true),
	} {
		new(allocator).run(fn, toyRegs)
		if traffic := memoryTraffic(fn); traffic == 0 || traffic > turns/5 {
			t.Errorf("%s: %g memory accesses for %d turns", name, traffic, turns)
		}
	}
}

func TestParallelMovesKeepEveryValue(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var mover parallelMover
	for range 2000 {
		regs := []int{0, 1, 2, 3, 4, 5, 6}
		want := slices.Clone(regs)
		for _, to := range random.Perm(6)[:random.IntN(7)] {
			want[to+1] = 1 + random.IntN(6)
			mover.add(asm.Reg(to+1), asm.Reg(want[to+1]), ir.I64)
		}
		for _, m := range mover.sequence() {
			regs[m.to] = regs[m.from]
		}
		if !slices.Equal(regs[1:], want[1:]) {
			t.Fatalf("got %v, want %v", regs[1:], want[1:])
		}
	}
}
