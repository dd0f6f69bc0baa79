package sema

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// Attribute is an attribute that has an effect, with its arguments.
type Attribute struct {
	Pos     diag.Pos
	Word    token.Token // a leading identifier that is no expression
	Text    string      // a string literal
	HasText bool
	Args    []*tree.Expr

	info *attributeInfo
}

func (a *Attribute) kind() attributeKind { return a.info.kind }

// AddText adds a string among the arguments. Several are joined by commas.
func (a *Attribute) AddText(text string) {
	if a.HasText {
		text = a.Text + "," + text
	}
	a.Text, a.HasText = text, true
}

// TakesWord reports whether a leading identifier among the arguments is a Word.
func (a *Attribute) TakesWord() bool { return a.info.shape >= oneWord }

// LookupAttribute returns the attribute with a name, if it has an effect. The
// vendor is "gnu" within __attribute__, and empty for a standard attribute.
func (c *Checker) LookupAttribute(vendor string, name token.Token) (a Attribute, hasEffect bool) {
	text := plainName(c.names.Text(name.Name))
	if vendor == "" {
		text, _ = standardAttribute(text)
	} else if plainName(vendor) != "gnu" {
		text = ""
	}
	switch info := gnuAttribute(text); {
	case info == nil && (text == "" || !isHint(text)):
		c.report(name.Pos, diag.UnknownAttribute, name.Name)
	case info == nil:
	case info.kind == attrUnsupported:
		c.report(name.Pos, diag.UnsupportedAttribute, name.Name)
	default:
		return Attribute{Pos: name.Pos, info: info}, true
	}
	return Attribute{}, false
}

// CheckAttribute reports whether a has the arguments that it should, and an effect with those.
func (c *Checker) CheckAttribute(a *Attribute) bool {
	hasWord, n := a.Word.Name != token.NoName, len(a.Args)
	var ok bool
	switch shape := a.info.shape; shape {
	case noArguments, optionalText, oneText:
		ok = n == 0 && (shape == optionalText || a.HasText == (shape == oneText))
	case optionalNumber, oneNumber:
		ok = !a.HasText && (n == 1 || n == 0 && shape == optionalNumber)
	case oneWord:
		ok = hasWord && n == 0
	default:
		ok = a.kind() != attrFormat || hasWord && n == 2
	}
	if !ok {
		c.badAttribute(a)
	} else if a.kind() == attrCopy {
		if !hasOnlyAdvice(a.Args[0]) {
			c.report(a.Pos, diag.UnsupportedCopy)
		}
		return false
	}
	return ok
}

// hasOnlyAdvice reports whether x names a function of which the copy attribute would
// take nothing that a program's behaviour depends on.
func hasOnlyAdvice(x *tree.Expr) bool {
	if x.Op == tree.Addr {
		x = x.X
	}
	if x.Op != tree.Var || x.Type.Kind != types.Function {
		return isBad(x)
	}
	const binding = tree.Constructor | tree.Destructor | tree.ReturnsTwice | tree.Naked | tree.Used
	o, plain := x.Object(), types.Signature{}
	return o.Flags&binding == 0 && o.Align <= 1 && (o.Attrs == nil || o.Attrs.Section == "") && x.Type.Func.Call == plain.Call
}

func (c *Checker) badAttribute(a *Attribute) {
	c.report(a.Pos, diag.AttributeArguments, a.info.name)
}

// attributeNumber returns argument i of a, which must be from 0 to limit, or
// else 0.
func (c *Checker) attributeNumber(a *Attribute, i, limit int) int {
	n, _ := c.IntegerConstant(a.Args[i], "the argument of an attribute")
	if n < 0 || n > int64(limit) {
		c.badAttribute(a)
		return 0
	}
	return int(n)
}

func findAttribute(list []Attribute, kind attributeKind) *Attribute {
	for i := range list {
		if list[i].kind() == kind {
			return &list[i]
		}
	}
	return nil
}

func attributeFlags(list []Attribute) (flags tree.Flags) {
	for i := range list {
		flags |= list[i].info.flags
	}
	return flags
}

func attributesOf(o *tree.Object) *tree.Attributes {
	if o.Attrs == nil {
		o.Attrs = &tree.Attributes{ConstructorPriority: tree.DefaultPriority, DestructorPriority: tree.DefaultPriority}
	}
	return o.Attrs
}

// requestedAlignment returns the greatest that the aligned attributes of a list
// ask for, or 0.
func (c *Checker) requestedAlignment(list []Attribute) (align int) {
	for _, a := range list {
		if a.kind() == attrAligned && len(a.Args) == 0 {
			align = max(align, abi.MaxAlign)
		} else if a.kind() == attrAligned {
			align = max(align, c.alignment(a.Args[0]))
		}
	}
	return align
}

// objectAttributes applies the attributes of a variable or function.
func (c *Checker) objectAttributes(sym *symbol, list []Attribute) {
	o := sym.object
	o.Align = max(o.Align, int32(c.requestedAlignment(list)))
	const functionOnly = tree.NoReturn | tree.Constructor | tree.Destructor | tree.ConstFunction | tree.PureFunction
	for i := range list {
		a := &list[i]
		if o.IsFunction() {
			o.Flags |= a.info.flags
		} else {
			o.Flags |= a.info.flags &^ functionOnly
		}
		switch kind := a.kind(); {
		case a.info.flags == tree.Weak && o.Linkage != tree.External:
			c.report(a.Pos, diag.WeakWithoutLinkage, sym.name)
		case kind == attrAlias && a.HasText && o.Linkage != tree.NoLinkage:
			c.meaning(sym.name).entity.alias = a
		case kind == attrCleanup && (o.Storage != tree.Automatic || o.Has(tree.Parameter)),
			kind == attrSection && o.Storage == tree.Automatic:
			c.report(a.Pos, diag.AttributeIgnored, a.info.name)
		case kind == attrOptimize && len(a.Args) > 0:
			o.Flags = withOptimizeOptions(o.Flags, strconv.Itoa(c.attributeNumber(a, 0, math.MaxInt8)))
		case kind == attrOptimize:
			o.Flags = withOptimizeOptions(o.Flags, a.Text)
		case kind != attrFlag:
			c.attributeArguments(attributesOf(o), a)
		}
	}
}

func (c *Checker) attributeArguments(attrs *tree.Attributes, a *Attribute) {
	switch a.kind() {
	case attrSection:
		attrs.Section = a.Text
		if strings.Contains(a.Text, ",") { // gcc pastes the name into a .section directive
			c.report(a.Pos, diag.FlagsInSectionName)
		}
	case attrError:
		attrs.Error = a.Text
	case attrWarning:
		attrs.Warning = a.Text
	case attrDeprecated:
		attrs.Deprecation = a.Text
	case attrTLSModel:
		attrs.TLSModel = a.Text
		if !slices.Contains([]string{"global-dynamic", "local-dynamic", "initial-exec", "local-exec"}, a.Text) {
			c.badAttribute(a)
		}
	case attrVisibility:
		if attrs.Visibility = visibilityNamed(a.Text); attrs.Visibility == tree.VisibilityUnset {
			c.badAttribute(a)
		}
	case attrConstructor:
		attrs.ConstructorPriority = c.priority(a)
	case attrDestructor:
		attrs.DestructorPriority = c.priority(a)
	case attrFormat:
		family := strings.TrimPrefix(plainName(c.names.Text(a.Word.Name)), "gnu_")
		if family == "printf" || family == "scanf" {
			attrs.Format = tree.FormatCheck{Family: family, String: c.attributeNumber(a, 0, math.MaxInt16), First: c.attributeNumber(a, 1, math.MaxInt16)}
		}
	}
}

func (c *Checker) priority(a *Attribute) int {
	if len(a.Args) == 0 {
		return tree.DefaultPriority
	}
	return c.attributeNumber(a, 0, tree.DefaultPriority)
}

// withOptimizeOptions applies those options of the optimize attribute or pragma
// that a program's behaviour may depend on. The others are advice.
func withOptimizeOptions(flags tree.Flags, options string) tree.Flags {
	for option := range strings.SplitSeq(options, ",") {
		switch strings.TrimPrefix(strings.TrimPrefix(strings.TrimPrefix(strings.TrimSpace(option), "-f"), "-"), "O") {
		case "wrapv", "no-strict-overflow":
			flags |= tree.WrapSigned
		case "no-strict-aliasing", "", "1", "g": // gcc assumes strict aliasing only from -O2 on
			flags |= tree.NoStrictAliasing
		case "0":
			flags |= tree.Unoptimized | tree.NoStrictAliasing
		case "2", "3", "s", "fast":
			flags &^= tree.Unoptimized
		}
	}
	return flags
}

func visibilityNamed(name string) tree.Visibility {
	return tree.Visibility(slices.Index([]string{"default", "hidden", "protected", "internal"}, name) + 1)
}
