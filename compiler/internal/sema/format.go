package sema

import (
	"strings"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// formatChecker matches a printf or scanf format against the arguments.
type formatChecker struct {
	c     *Checker
	pos   diag.Pos
	scanf bool
	rest  string
	args  []*tree.Expr
	next  int // the index of the next argument
}

// checkFormat checks a call against the callee's format attribute.
func (c *Checker) checkFormat(callee *tree.Object, args []*tree.Expr) {
	if !callee.Type.Func.Variadic || len(args) == 0 || !c.reporter.Enabled(args[0].Pos, diag.FormatType) {
		return
	}
	check := c.libraryFormat(callee)
	if callee.Attrs != nil && callee.Attrs.Format.Family != "" {
		check = callee.Attrs.Format
	}
	if check.String < 1 || check.First <= check.String || check.First > len(args)+1 {
		return
	}
	format := args[check.String-1]
	text, ok := c.constantString(format)
	if !ok && len(args) < check.First && !isBad(format) && format.Op != tree.Cond {
		c.report(format.Pos, diag.FormatNotLiteral)
	}
	if !ok || strings.Contains(text, "$") { // numbered arguments are not followed
		return
	}
	f := formatChecker{c: c, pos: format.Pos, scanf: check.Family == "scanf", rest: text, args: args, next: check.First - 1}
	for {
		var found bool
		if _, f.rest, found = strings.Cut(f.rest, "%"); !found {
			break
		}
		if !f.conversion() {
			return
		}
	}
	if f.next < len(args) {
		c.report(args[f.next].Pos, diag.FormatExtraArguments)
	}
}

// skip consumes the leading bytes that are in the set, and returns them.
func (f *formatChecker) skip(set string) string {
	all := f.rest
	f.rest = strings.TrimLeft(all, set)
	return all[:len(all)-len(f.rest)]
}

// conversion checks what follows a percent sign, and reports whether the rest
// of the format can still be matched.
func (f *formatChecker) conversion() bool {
	start := f.rest
	stars := strings.Count(f.skip("-+ #0'I123456789.*"), "*")
	allocates := f.scanf && f.skip("m") != ""
	length := f.skip("hlLqjzZt")
	if f.rest == "" {
		f.c.report(f.pos, diag.FormatUnknown, start)
		return false
	}
	verb := f.rest[0]
	if f.rest = f.rest[1:]; verb == '[' && f.scanf {
		_, f.rest, _ = strings.Cut(strings.TrimPrefix(strings.TrimPrefix(f.rest, "^"), "]"), "]")
	}
	spec := start[:len(start)-len(f.rest)]
	if verb == '%' || verb == 'm' || f.scanf && stars > 0 {
		return true
	}
	want := f.argumentType(verb, length)
	if want == nil {
		f.c.report(f.pos, diag.FormatUnknown, spec)
		return false
	}
	if allocates {
		want = f.c.u.PointerTo(want)
	}
	for range stars {
		if !f.match(spec, f.c.u.Int) {
			return false
		}
	}
	return f.match(spec, want)
}

// argumentType returns the type that a conversion takes, or nil.
func (f *formatChecker) argumentType(verb byte, length string) *types.Type {
	u := f.c.u
	var t *types.Type
	switch verb {
	case 'd', 'i', 'n':
		t = f.integerType(length)
	case 'o', 'u', 'x', 'X', 'b', 'B':
		t = u.Unsigned(f.integerType(length))
	case 'a', 'A', 'e', 'E', 'f', 'F', 'g', 'G':
		if t = u.Basic(types.Float); length == "l" {
			t = u.Double
		} else if length == "L" {
			t = u.Basic(types.LongDouble)
		}
	case 'c', 's', '[', 'C', 'S':
		if t = u.Char; length == "l" || verb == 'C' || verb == 'S' {
			t = u.WChar
		}
	case 'p':
		t = u.VoidPointer
	default:
		return nil
	}
	if f.scanf || verb == 'n' || verb == 's' || verb == 'S' {
		return u.PointerTo(t)
	}
	return u.ArgumentPromoted(t)
}

func (f *formatChecker) integerType(length string) *types.Type {
	switch u := f.c.u; length {
	case "":
		return u.Int
	case "hh":
		return u.Basic(types.SChar)
	case "h":
		return u.Basic(types.Short)
	case "l":
		return u.Long
	case "j":
		return u.Integer(8, true)
	case "z", "Z", "t":
		return u.PtrDiff
	}
	return f.c.u.Basic(types.LongLong)
}

func (f *formatChecker) match(spec string, want *types.Type) bool {
	if f.next == len(f.args) {
		f.c.report(f.pos, diag.FormatMissingArgument, spec)
		return false
	}
	arg := f.args[f.next]
	f.next++
	if !suitsFormat(arg.Type, want) {
		f.c.report(arg.Pos, diag.FormatType, spec, want, f.next, arg.Type)
	}
	return true
}

func suitsFormat(have, want *types.Type) bool {
	if have.Kind == types.Pointer && want.Kind == types.Pointer {
		return want.Elem.Kind == types.Void || suitsFormat(have.Elem, want.Elem)
	}
	return have.Kind == want.Kind || have.IsInteger() && want.IsInteger() && differInSignOnly(have.Kind, want.Kind)
}
