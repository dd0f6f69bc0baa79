package main

import "slices"

// function is the flow graph of a Go function, which the compiler writes as
//
//	prologue
//	block                          if it has calls: leaving it unwinds the stack
//	  loop                         if it has jumps: each sets pc and comes here
//	    block block … br_table pc  pc is the parameter, local 0
//	    end piece₀ end piece₁ …
//	  end unreachable
//	end i32.const 1
//
// A call passes pc 0. To switch goroutines the runtime unwinds the engine's stack,
// and later calls each function again with the pc of its return address.
type function struct {
	prologue []byte // with the declarations of the locals
	unwinds  bool
	pieceAt  []int // by pc; the last stands for all greater ones too
	pieces   []piece
}

// piece is a stretch of code that is entered only at its top.
type piece struct {
	steps []step
	// entered says that the runtime may call the function for this piece: it is the
	// first, follows a call, or has one, which may be the one that runs deferred
	// functions after a recovery.
	entered bool
}

// step is an instruction that stays as it is, or a branch that leaves its piece.
type step struct {
	code        instruction // nil for a branch
	target      int         // a piece, or unwind
	conditional bool
}

const unwind = -1

func (p *piece) successors() (targets []int) {
	for _, s := range p.steps {
		if s.code == nil && s.target != unwind {
			targets = append(targets, s.target)
		}
	}
	return targets
}

// fallsThrough reports whether control may pass the last step.
func (p *piece) fallsThrough() bool {
	if len(p.steps) == 0 {
		return true
	}
	last := p.steps[len(p.steps)-1]
	if last.code == nil {
		return last.conditional
	}
	return last.code.op() != opReturn && last.code.op() != opUnreachable
}

// parseFunction returns nil for a body of another form.
func parseFunction(body []byte) *function {
	r := reader{rest: body}
	r.skipNumbers(2 * r.number())
	f := &function{prologue: slices.Clone(body[:len(body)-len(r.rest)])}
	code := r.instructions()
	table := slices.IndexFunc(code, func(in instruction) bool { return in.op() == opBrTable })
	if table < 1 || !matches(code[table-1:], opLocalGet, opBrTable, opEnd) || code[table-1].operand() != 0 {
		return nil
	}
	r = reader{rest: code[table][1:]}
	for range r.number() + 1 {
		f.pieceAt = append(f.pieceAt, r.number())
	}
	f.pieces = make([]piece, slices.Max(f.pieceAt)+1)

	head, code := code[:table-1], code[table+2:]
	for range f.pieces {
		if !cutLast(&head, opBlock) {
			return nil
		}
	}
	jumps := cutLast(&head, opLoop)
	f.unwinds = cutLast(&head, opBlock)
	for _, in := range head {
		if opBlock <= in.op() && in.op() <= opReturn {
			return nil
		}
		f.prologue = append(f.prologue, in...)
	}
	if !cutLast(&code, opEnd) || f.unwinds && !cutLast(&code, opEnd, opI32Const) ||
		!cutLast(&code, opUnreachable) || jumps && !cutLast(&code, opEnd) || !f.cutPieces(code, jumps) {
		return nil
	}
	return f
}

func matches(code []instruction, ops ...byte) bool {
	return len(code) >= len(ops) && slices.EqualFunc(code[:len(ops)], ops, func(in instruction, op byte) bool { return in.op() == op })
}

// cutLast takes the operations off the end of the code, if they are there.
func cutLast(code *[]instruction, ops ...byte) bool {
	n := len(*code) - len(ops)
	if n < 0 || !matches((*code)[n:], ops...) {
		return false
	}
	*code = (*code)[:n]
	return true
}

// cutPieces fills in the pieces from what follows the table, and reports whether every branch was understood.
func (f *function) cutPieces(code []instruction, jumps bool) bool {
	at, depth := 0, 0 // depth counts the blocks that the piece itself has opened
	f.pieces[f.pieceAt[0]].entered = true
	for len(code) > 0 {
		p, in, length := &f.pieces[at], code[0], 1
		toLoop := depth + len(f.pieces) - 1 - at
		toUnwind := toLoop
		if jumps {
			toUnwind++
		}
		s := step{code: in}
		switch op := in.op(); {
		case jumps && op == opIf && isJump(code[1:], toLoop+1) && matches(code[4:], opEnd):
			s, length = step{target: f.pieceFor(code[1].operand()), conditional: true}, 5
		case jumps && isJump(code, toLoop):
			s, length = step{target: f.pieceFor(in.operand())}, 3
		case f.unwinds && op == opBrIf && in.operand() == toUnwind:
			s = step{target: unwind, conditional: true}
			if depth == 0 {
				p.entered, f.pieces[min(at+1, len(f.pieces)-1)].entered = true, true
			}
		case op == opBrTable, (op == opBr || op == opBrIf) && in.operand() >= depth:
			return false
		case op == opBlock, op == opLoop, op == opIf:
			depth++
		case op == opEnd && depth > 0:
			depth--
		case op == opEnd:
			if at++; at == len(f.pieces) {
				return false
			}
			if s = (step{target: at}); !p.fallsThrough() {
				code = code[1:]
				continue
			}
		}
		p.steps, code = append(p.steps, s), code[length:]
	}
	last := &f.pieces[at]
	last.steps = append(last.steps, step{code: instruction{opUnreachable}})
	return at == len(f.pieces)-1
}

// isJump reports whether the code starts by setting pc and going to the loop.
func isJump(code []instruction, toLoop int) bool {
	return matches(code, opI32Const, opLocalSet, opBr) && code[1].operand() == 0 && code[2].operand() == toLoop
}

func (f *function) pieceFor(pc int) int { return f.pieceAt[min(pc, len(f.pieceAt)-1)] }
