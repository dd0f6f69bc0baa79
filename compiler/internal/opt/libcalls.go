package opt

import "github.com/ccc/ccc/compiler/ir"

// libcall is a function of the C library that the optimizer knows.
type libcall uint8

const (
	unknownCall libcall = iota
	callMemcpy
	callMemmove
	callMemset
	callStrcpy
	callPrintf
	callPuts
	callPutchar
	callAllocate // returns a new object
	callSqrt
	callMath // like sqrt, writes nothing but errno

	// The rest have no effect but their result.

	callStrlen
	callStrcmp
	callStrncmp
	callMemcmp
	callAbs
	callFabs
	callPure
	numLibcalls
)

const (
	maxInlineBlock  = 128 // bytes that a call of memcpy or memset may move to become an instruction
	maxFoldedString = 256
)

func libcallOf(s *ir.Symbol) libcall {
	if s.Attrs&ir.NoBuiltin != 0 || s.Linkage != ir.External || s.Defined() {
		return unknownCall
	}
	switch s.Name {
	case "memcpy":
		return callMemcpy
	case "memmove":
		return callMemmove
	case "memset":
		return callMemset
	case "sqrt", "sqrtf":
		return callSqrt
	case "sin", "sinf", "cos", "cosf", "tan", "tanf", "asin", "asinf", "acos", "acosf", "atan", "atanf", "atan2", "atan2f",
		"exp", "expf", "log", "logf", "log2", "log2f", "log10", "log10f", "pow", "powf", "fmod", "fmodf", "hypot", "hypotf":
		return callMath
	case "malloc", "calloc":
		return callAllocate
	case "strcpy":
		return callStrcpy
	case "printf":
		return callPrintf
	case "puts":
		return callPuts
	case "putchar":
		return callPutchar
	case "strcmp":
		return callStrcmp
	case "strncmp":
		return callStrncmp
	case "memcmp":
		return callMemcmp
	case "strlen":
		return callStrlen
	case "abs", "labs", "llabs":
		return callAbs
	case "fabs", "fabsf", "fabsl":
		return callFabs
	case "memchr", "strchr", "strcspn", "strrchr", "strspn", "strstr",
		"ceil", "ceilf", "floor", "floorf", "trunc", "truncf", "round", "roundf", "fmin", "fminf", "fmax", "fmaxf":
		return callPure
	}
	return unknownCall
}

// libcallAt returns the function of the C library that v calls, if any.
func (w *Workspace) libcallAt(v ir.Value) libcall {
	if w.program == nil || w.f.Op(v) != ir.OpCall {
		return unknownCall
	}
	return w.program.symbols[w.f.Callee(v)].libcall
}

// libraryFunction is a function of the C library that passes may add calls of.
type libraryFunction struct {
	symbol ir.SymbolID // none if the module has its own function of that name
	sig    *ir.Signature
}

// declareLibrary runs before any pass, since those cannot add symbols.
func (p *program) declareLibrary(target *Target) {
	if target.Signature == nil {
		return
	}
	m := p.module
	declare := func(kind libcall, name string, result ir.Type, params ...ir.Type) {
		if id := m.Declare(name); libcallOf(m.Symbols[id]) == kind {
			p.library[kind] = libraryFunction{id, target.Signature(result, params...)}
		}
	}
	declare(callMemcpy, "memcpy", m.Ptr, m.Ptr, m.Ptr, m.Ptr)
	declare(callMemset, "memset", m.Ptr, m.Ptr, ir.I32, m.Ptr)
	if m.Lookup("printf") != 0 {
		declare(callPuts, "puts", ir.I32, m.Ptr)
		declare(callPutchar, "putchar", ir.I32, ir.I32)
	}
}

// libcallExpander replaces calls of the C library by instructions. A call that
// does not have the usual types is left alone.
type libcallExpander struct {
	ir.Builder
	w *Workspace
}

func expandLibcalls(w *Workspace) bool {
	e := libcallExpander{ir.Builder{Func: w.f}, w}
	w.uses = w.uses[:0]
	blocks, changed := len(e.Blocks), false
	for v := ir.Value(len(e.Insts) - 1); v > 0; v-- {
		if e.Op(v) != ir.OpCall {
			continue
		}
		if kind := w.program.symbols[e.Callee(v)].libcall; kind != unknownCall {
			e.ResolveOperands(v)
			e.SetBefore(v)
			if result := e.expand(kind, v); result != 0 {
				e.Replace(v, result)
				changed = true
			}
		}
	}
	if changed {
		e.ResolveAliases()
	}
	if len(e.Blocks) != blocks {
		w.flowChanged()
	}
	return changed
}

// expand returns the result of the call, or none to keep it.
func (e *libcallExpander) expand(kind libcall, call ir.Value) ir.Value {
	t, args := e.Type(call), e.List(call)[1:]
	if t == ir.I32 && len(args) > 0 && e.Type(args[0]) == e.Module.Ptr {
		switch pair := len(args) > 1 && e.Type(args[1]) == e.Module.Ptr; {
		case kind == callPrintf:
			return e.simplifyPrintf(call, args)
		case kind == callStrcmp && pair && len(args) == 2:
			return e.compareStrings(args[0], args[1], 0)
		case kind == callStrncmp && pair && len(args) == 3:
			return e.compareStrings(args[0], args[1], args[2])
		case kind == callMemcmp && pair && len(args) == 3:
			return e.compareMemory(call, args[0], args[1], args[2])
		}
	}
	if len(args) == 0 || e.Type(args[0]) != t {
		return 0
	}
	switch x := args[0]; {
	case kind <= callMemset && len(args) == 3 && t == e.Module.Ptr:
		return e.blockOperation(kind, x, args[1], args[2])
	case kind == callStrcpy && len(args) == 2 && t == e.Module.Ptr:
		return e.copyString(x, args[1])
	case len(args) != 1:
	case kind == callStrlen:
		return e.stringLength(x)
	case kind == callAbs && t.IsInt():
		sign := e.BinaryInt(ir.OpAShr, x, int64(t.Bits()-1))
		return e.Binary(ir.OpSub, e.Binary(ir.OpXor, x, sign), sign)
	case kind == callFabs && t.IsFloat():
		return e.Unary(ir.OpFAbs, t, x)
	case kind == callSqrt && (t == ir.F32 || t == ir.F64):
		return e.squareRoot(call, x)
	}
	return 0
}

func (e *libcallExpander) blockOperation(kind libcall, to, from, length ir.Value) ir.Value {
	size, constant := e.IntValue(length)
	switch ptr := e.Module.Ptr; {
	case !constant || uint64(size) > maxInlineBlock:
		return 0
	case kind == callMemset && e.Type(from) == ir.I32:
		e.Emit(ir.Inst{Op: ir.OpMemSet, A: to, B: from, C: e.Int(ptr, size)})
	case kind == callMemcpy && e.Type(from) == ptr:
		e.Emit(ir.Inst{Op: ir.OpMemCopy, A: to, B: from, C: e.Int(ptr, size)})
	case kind == callMemmove && e.Type(from) == ptr && size > 0 && size <= 8 && size&(size-1) == 0:
		access := pieceAccess(0, 0, uint8(size))
		e.Store(to, e.Load(ir.IntType(int(size)), from, access), access)
	default:
		return 0
	}
	return to
}

// squareRoot still calls the library for a negative argument, to have errno set.
// That call is in a cold block, which keeps it from being expanded again.
func (e *libcallExpander) squareRoot(call, x ir.Value) ir.Value {
	t, head := e.Type(x), e.Block
	if e.w.config.NoMathErrno {
		return e.Unary(ir.OpFSqrt, t, x)
	}
	if e.w.level == Os || e.Blocks[head].Flags&ir.Cold != 0 {
		return 0
	}
	tail, slow := e.SplitBlock(call), e.NewBlock()
	e.Blocks[slow].Flags = ir.Cold
	e.SetBlock(head)
	root := e.Unary(ir.OpFSqrt, t, x)
	e.Branch(e.Cmp(ir.FLt, x, e.Const(t, 0, 0)), slow, tail)
	e.SetBlock(slow)
	failed := e.Call(e.CallSig(call), e.List(call))
	e.Jump(tail)
	return e.Phi(tail, t, ir.Value(head), root, ir.Value(slow), failed)
}
