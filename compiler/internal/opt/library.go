package opt

import (
	"strings"

	"github.com/ccc/ccc/compiler/ir"
)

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

// prototype has a letter for a function's result, then one for each parameter: p for
// a pointer or a size, i for an int, n for any integer and r for any float. A last
// dot stands for any further arguments.
type prototype string

// libcallOf returns what a symbol is if it is called with the right prototype.
func libcallOf(s *ir.Symbol) (libcall, prototype) {
	if s.Attrs&ir.NoBuiltin != 0 || s.Linkage != ir.External || s.Defined() {
		return unknownCall, ""
	}
	switch s.Name {
	case "memcpy":
		return callMemcpy, "pppp"
	case "memmove":
		return callMemmove, "pppp"
	case "memset":
		return callMemset, "ppip"
	case "strcpy":
		return callStrcpy, "ppp"
	case "printf":
		return callPrintf, "ip."
	case "puts":
		return callPuts, "ip"
	case "putchar":
		return callPutchar, "ii"
	case "malloc":
		return callAllocate, "pp"
	case "calloc":
		return callAllocate, "ppp"
	case "sqrt", "sqrtf":
		return callSqrt, "rr"
	case "sin", "sinf", "cos", "cosf", "tan", "tanf", "asin", "asinf", "acos", "acosf", "atan", "atanf",
		"exp", "expf", "log", "logf", "log2", "log2f", "log10", "log10f":
		return callMath, "rr"
	case "atan2", "atan2f", "pow", "powf", "fmod", "fmodf", "hypot", "hypotf":
		return callMath, "rrr"
	case "strlen":
		return callStrlen, "pp"
	case "strcmp":
		return callStrcmp, "ipp"
	case "strncmp":
		return callStrncmp, "ippp"
	case "memcmp":
		return callMemcmp, "ippp"
	case "abs", "labs", "llabs":
		return callAbs, "nn"
	case "fabs", "fabsf", "fabsl":
		return callFabs, "rr"
	case "memchr":
		return callPure, "ppip"
	case "strchr", "strrchr":
		return callPure, "ppi"
	case "strcspn", "strspn", "strstr":
		return callPure, "ppp"
	case "ceil", "ceilf", "floor", "floorf", "trunc", "truncf", "round", "roundf":
		return callPure, "rr"
	case "fmin", "fminf", "fmax", "fmaxf":
		return callPure, "rrr"
	}
	return unknownCall, ""
}

// libcallAt returns the function of the C library that v calls, if any. A program may
// have a log or a round of its own in another file, which its types give away.
func (w *Workspace) libcallAt(v ir.Value) libcall {
	if w.program == nil || w.f.Op(v) != ir.OpCall {
		return unknownCall
	}
	if s := &w.program.symbols[w.f.Callee(v)]; s.libcall != unknownCall && s.prototype.fits(w.f.CallSig(v), w.f.Module.Ptr) {
		return s.libcall
	}
	return unknownCall
}

func (p prototype) fits(sig *ir.Signature, ptr ir.Type) bool {
	matches := func(letter byte, t ir.Type) bool {
		return letter == 'p' && t == ptr || letter == 'i' && t == ir.I32 || letter == 'n' && t.IsInt() || letter == 'r' && t.IsFloat()
	}
	params, variadic := strings.CutSuffix(string(p[1:]), ".")
	if !matches(p[0], sig.ResultType()) || len(sig.Params) < len(params) || len(sig.Params) > len(params) && !variadic {
		return false
	}
	for i := range len(params) {
		if !matches(params[i], sig.Params[i].Type) {
			return false
		}
	}
	return true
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
	declare := func(name string, result ir.Type, params ...ir.Type) {
		id := m.Declare(name)
		if kind, _ := libcallOf(m.Symbols[id]); kind != unknownCall {
			p.library[kind] = libraryFunction{id, target.Signature(result, params...)}
		}
	}
	declare("memcpy", m.Ptr, m.Ptr, m.Ptr, m.Ptr)
	declare("memset", m.Ptr, m.Ptr, ir.I32, m.Ptr)
	if m.Lookup("printf") != 0 {
		declare("puts", ir.I32, m.Ptr)
		declare("putchar", ir.I32, ir.I32)
	}
}
