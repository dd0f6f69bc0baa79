package ir

import (
	"fmt"
	"slices"
)

// Verify checks the invariants of a function, and describes the first that is
// broken. Blocks that the entry does not reach need only end in a terminator,
// and a phi may have inputs from them.
func Verify(f *Func) error {
	c := verifier{Func: f, place: make([]int32, len(f.Insts)), seen: make([]Value, len(f.Blocks))}
	if err := c.run(); err != nil {
		return fmt.Errorf("function %s: %w", f.Name(), err)
	}
	return nil
}

type verifier struct {
	*Func
	flow          Flow
	place         []int32 // by Value: its position in its block
	seen          []Value // by BlockID: the last phi that named it
	indirectJumps int
	operands      []*Value
}

func (c *verifier) run() error {
	for b := Entry; int(b) < len(c.Blocks); b++ {
		if problem := c.checkShape(b); problem != "" {
			return fmt.Errorf("b%d: %s", b, problem)
		}
	}
	c.flow.Reset(c.Func)
	for _, b := range c.flow.CFG().Order {
		for v := c.Blocks[b].First; v != 0; v = c.Next(v) {
			problem := c.checkOperands(v)
			if problem == "" {
				problem = c.checkRules(v)
			}
			if problem == "" && !c.wellTyped(v) {
				problem = "wrong types or fields"
			}
			if problem != "" {
				p := printer{m: c.Module}
				p.setFunc(c.Func)
				p.instruction(v)
				return fmt.Errorf("b%d: %s: %s", b, p.out.String(), problem)
			}
		}
	}
	return nil
}

// checkShape checks what the analyses of control flow rely on.
func (c *verifier) checkShape(b BlockID) string {
	block := &c.Blocks[b]
	if block.First == 0 && b != Entry {
		if block.Flags&AddressTaken != 0 {
			return "a block whose address is taken was removed"
		}
		return ""
	}
	var prev Value
	for v := block.First; v != 0; prev, v = v, c.Next(v) {
		switch op := c.Op(v); {
		case c.BlockOf(v) != b || c.Prev(v) != prev:
			return "broken links"
		case op < OpParam || op >= NumOps:
			return "holds a removed or floating value"
		case op.IsTerminator() && v != block.Last:
			return "a terminator is not last"
		}
		c.place[v] = c.place[prev] + 1
	}
	if prev != block.Last || !c.Op(prev).IsTerminator() {
		return "no terminator"
	}
	for _, s := range c.Succs(b) {
		if s <= Entry || int(s) >= len(c.Blocks) || c.Blocks[s].First == 0 {
			return fmt.Sprintf("b%d cannot be a successor", s)
		}
	}
	return ""
}

// checkOperands checks that each operand exists and is available.
func (c *verifier) checkOperands(v Value) string {
	c.operands = c.Operands(v, c.operands)
	for i, operand := range c.operands {
		x, use := *operand, c.BlockOf(v)
		if c.Op(v) == OpPhi {
			use = BlockID(c.List(v)[2*i])
			if use < Entry || int(use) >= len(c.Blocks) {
				return "an input from no block"
			}
			if !c.flow.CFG().Reachable(use) {
				continue
			}
		}
		switch in, home := &c.Insts[x], c.BlockOf(x); {
		case in.Op == OpSlotAddr && int(in.A) >= len(c.Slots):
			return "no such slot"
		case in.Op == OpBlockAddr && c.Blocks[in.A].Flags&AddressTaken == 0:
			return "the address of a block that is not marked"
		case in.Op == OpSymAddr && c.Module.Symbols[in.A].TLS != NotTLS:
			return "the plain address of a thread-local symbol"
		case in.Op.Floats():
		case home == 0:
			return "an operand is missing, removed or replaced"
		case in.Type == Void || (in.Type == Tuple) != (c.Op(v) == OpResult):
			return "an operand is no single value"
		case !c.flow.Dominators().Dominates(home, use),
			home == use && c.Op(v) != OpPhi && c.place[x] >= c.place[v]:
			return "an operand does not dominate its use"
		}
	}
	return ""
}

// checkRules checks where an instruction stands, and how it fits its block.
func (c *verifier) checkRules(v Value) string {
	in, b, prev := &c.Insts[v], c.BlockOf(v), c.Prev(v)
	switch in.Op {
	case OpParam:
		if b != Entry || prev != 0 && c.Op(prev) != OpParam {
			return "parameters must lead the entry block"
		}
	case OpPhi:
		return c.checkPhi(v)
	case OpResult:
		if prev != in.A && (c.Op(prev) != OpResult || c.Insts[prev].A != in.A) {
			return "results must directly follow their tuple"
		}
	case OpAsmGoto:
		if c.Op(prev) == OpResult {
			prev = c.Insts[prev].A
		}
		if c.Op(prev) != OpAsm || len(c.Succs(b)) != 1+len(c.Asms[c.Insts[prev].C].Labels) {
			return "does not follow an asm with a label for each further successor"
		}
	case OpIndirectJump:
		if c.indirectJumps++; c.indirectJumps > 1 {
			return "a second indirect jump"
		}
	case OpSwitch:
		cases := c.Cases(v)
		for i, k := range cases {
			if k.Low > k.High || i > 0 && cases[i-1].High >= k.Low || int(k.Succ) >= len(c.Succs(b)) {
				return "cases must be sorted, disjoint and lead to successors"
			}
		}
	}
	if in.Op.IsTerminator() {
		return c.checkSuccessors(in.Op, c.Succs(b))
	}
	return ""
}

func (c *verifier) checkSuccessors(op Op, succs []BlockID) string {
	fits := true
	switch op {
	case OpJump:
		fits = len(succs) == 1
	case OpBranch:
		fits = len(succs) == 2
	case OpSwitch, OpJumpTable:
		fits = len(succs) > 0
	case OpReturn, OpTrap, OpUnreachable:
		fits = len(succs) == 0
	}
	if !fits {
		return "wrong number of successors"
	}
	for _, s := range succs {
		if (c.Blocks[s].Flags&AddressTaken != 0) != (op == OpIndirectJump) {
			return "the indirect jump, and it alone, leads to blocks whose address is taken"
		}
	}
	return ""
}

func (c *verifier) checkPhi(v Value) string {
	b, prev, list := c.BlockOf(v), c.Prev(v), c.List(v)
	if prev != 0 && c.Op(prev) != OpPhi || c.Blocks[b].Flags&AddressTaken != 0 {
		return "phis must lead a block whose address is not taken"
	}
	cfg := c.flow.CFG()
	inputs := 0
	for i := 0; i < len(list); i += 2 {
		if cfg.Reachable(BlockID(list[i])) {
			inputs++
			c.seen[list[i]] = v
			if c.Type(list[i+1]) != c.Type(v) {
				return "an input has another type"
			}
		}
	}
	preds := cfg.Preds(b)
	if inputs != len(preds) || slices.ContainsFunc(preds, func(p BlockID) bool { return c.seen[p] != v }) {
		return "needs one input for each predecessor"
	}
	return ""
}
