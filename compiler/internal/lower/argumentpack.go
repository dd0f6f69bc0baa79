package lower

import (
	"slices"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// A function that uses __builtin_va_arg_pack passes its unnamed arguments on. Each
// call of it gets a copy of the function in which those are parameters, and which the
// optimizer then inlines. The function itself has no code.

// argumentPack belongs to such a copy.
type argumentPack struct {
	params []*tree.Object
	within []*tree.Object // the originals of the copy and of those that led to it
}

func usesArgumentPack(o *tree.Object) bool {
	return o != nil && o.Body != nil && o.Body.UsesArgumentPack
}

// expandArgumentPacks returns the call e with a final ArgumentPack spelt out, and with
// a callee that uses one replaced by its copy.
func (f *function) expandArgumentPacks(e *tree.Expr) *tree.Expr {
	args := e.Args()
	last := len(args) - 1
	forwards := last >= len(e.X.Type.Elem.Func.Params) && args[last].Builtin == tree.ArgumentPack
	if !forwards && !usesArgumentPack(e.Callee()) {
		return e
	}
	if forwards {
		args = slices.Clip(args[:last])
		for _, param := range f.pack.params {
			args = append(args, &tree.Expr{Op: tree.Load, Pos: e.Pos, Type: param.Type, X: variableAt(e.Pos, param)})
		}
	}
	call := *e
	call.Aux = args
	if callee := e.Callee(); usesArgumentPack(callee) {
		callee = f.specialize(callee, args, e.Pos)
		call.X = &tree.Expr{Op: tree.Addr, Pos: e.Pos, Type: f.universe.PointerTo(callee.Type), X: variableAt(e.Pos, callee)}
	}
	return &call
}

func variableAt(pos diag.Pos, o *tree.Object) *tree.Expr {
	return &tree.Expr{Op: tree.Var, Pos: pos, Type: o.Type, Aux: o}
}

// specialize returns a copy of a variadic function with a parameter for each of args.
func (f *function) specialize(original *tree.Object, args []*tree.Expr, pos diag.Pos) *tree.Object {
	if slices.Contains(f.pack.within, original) {
		f.unsupported(pos, "recursion of a function that uses '__builtin_va_arg_pack'")
		return original
	}
	body, sig := *original.Body, *original.Type.Func
	body.Params, body.Locals, body.UsesArgumentPack = slices.Clip(body.Params), slices.Clip(body.Locals), false
	sig.Params, sig.Variadic = slices.Clip(sig.Params), false
	for _, arg := range args[len(sig.Params):] {
		param := &tree.Object{
			Type: arg.Type, Pos: original.Pos, Index: int32(len(body.Locals)),
			Align: int32(arg.Type.PreferredAlign()), Flags: tree.Defined | tree.Parameter,
		}
		body.Params, body.Locals, sig.Params = append(body.Params, param), append(body.Locals, param), append(sig.Params, arg.Type)
	}
	const kept = tree.NoReturn | tree.WrapSigned | tree.NoStrictAliasing
	copied := &tree.Object{
		Name: original.Name, Type: types.FunctionOf(original.Type.Elem, &sig), Pos: original.Pos, Index: int32(len(f.symbols)),
		Storage: tree.Static, Flags: original.Flags&kept | tree.Defined | tree.Inline | tree.AlwaysInline, Body: &body,
	}
	f.symbols = append(f.symbols, 0)
	f.packs[copied] = argumentPack{body.Params[len(original.Body.Params):], append(slices.Clip(f.pack.within), original)}
	return copied
}
