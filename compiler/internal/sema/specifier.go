package sema

import (
	"math/bits"
	"strings"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

// Specifier is a keyword that is a declaration specifier by itself.
type Specifier uint8

// The specifiers: storage classes, qualifiers in the order of types.Qual,
// function specifiers, and type specifiers.
const (
	SpecTypedef Specifier = iota
	SpecExtern
	SpecStatic
	SpecAuto
	SpecRegister
	SpecThread
	SpecConstexpr
	SpecConst
	SpecVolatile
	SpecRestrict
	SpecAtomic
	SpecSegFS
	SpecSegGS
	SpecInline
	SpecNoreturn
	SpecSigned
	SpecUnsigned
	SpecShort
	SpecLong
	SpecComplex
	SpecVoid
	SpecBool
	SpecChar
	SpecInt
	SpecInt128
	SpecFloat
	SpecDouble
	SpecFloat32
	SpecFloat32x
	SpecFloat64
	SpecFloat64x
	SpecFloat128
	SpecAutoType
	NumSpecifiers

	specLongLong = NumSpecifiers     // a second long
	specNamed    = NumSpecifiers + 1 // a typedef name, a tag or a typeof
)

// specifierSet has bit s set for each Specifier s.
type specifierSet uint64

const (
	storageClasses specifierSet = 1<<SpecConst - 1
	signs          specifierSet = 1<<SpecSigned | 1<<SpecUnsigned
	lengths        specifierSet = 1<<SpecShort | 1<<SpecLong | 1<<specLongLong
	baseTypes      specifierSet = 1<<NumSpecifiers - 1<<SpecVoid | 1<<specNamed
	typeSpecifiers              = signs | lengths | 1<<SpecComplex | baseTypes
)

var specifierTable = [NumSpecifiers]struct {
	keywords string
	kind     types.Kind   // of a base type
	accepts  specifierSet // the modifiers of a base type
}{
	SpecTypedef: {keywords: "typedef"}, SpecExtern: {keywords: "extern"}, SpecStatic: {keywords: "static"},
	SpecAuto: {keywords: "auto"}, SpecRegister: {keywords: "register"},
	SpecThread:    {keywords: "thread_local _Thread_local __thread"},
	SpecConstexpr: {keywords: "constexpr"},
	SpecConst:     {keywords: "const __const __const__"},
	SpecVolatile:  {keywords: "volatile __volatile __volatile__"},
	SpecRestrict:  {keywords: "restrict __restrict __restrict__"},
	SpecAtomic:    {keywords: "_Atomic"}, SpecSegFS: {keywords: "__seg_fs"}, SpecSegGS: {keywords: "__seg_gs"},
	SpecInline: {keywords: "inline __inline __inline__"}, SpecNoreturn: {keywords: "_Noreturn"},
	SpecSigned: {keywords: "signed __signed __signed__"}, SpecUnsigned: {keywords: "unsigned"},
	SpecShort: {keywords: "short"}, SpecLong: {keywords: "long"},
	SpecComplex:  {keywords: "_Complex __complex __complex__"},
	SpecVoid:     {"void", types.Void, 0},
	SpecBool:     {"bool _Bool", types.Bool, 0},
	SpecChar:     {"char", types.Char, signs | 1<<SpecComplex},
	SpecInt:      {"int", types.Int, signs | lengths | 1<<SpecComplex},
	SpecInt128:   {"__int128 __int128__", types.Int128, signs | 1<<SpecComplex},
	SpecFloat:    {"float", types.Float, 1 << SpecComplex},
	SpecDouble:   {"double", types.Double, 1<<SpecLong | 1<<SpecComplex},
	SpecFloat32:  {"_Float32", types.Float32, 1 << SpecComplex},
	SpecFloat32x: {"_Float32x", types.Float32x, 1 << SpecComplex},
	SpecFloat64:  {"_Float64", types.Float64, 1 << SpecComplex},
	SpecFloat64x: {"_Float64x", types.Float64x, 1 << SpecComplex},
	SpecFloat128: {"_Float128", types.Float128, 1 << SpecComplex},
	SpecAutoType: {keywords: "__auto_type"},
}

// Keywords returns the spellings of s in a dialect, separated by spaces.
func (s Specifier) Keywords(d token.Dialect) string {
	all := specifierTable[s].keywords
	plain := true // whether the dialect reserves the first spelling
	switch s {
	case SpecBool, SpecThread, SpecConstexpr:
		plain = d.Standard >= token.C23
	case SpecRestrict:
		plain = d.Standard >= token.C99
	case SpecInline:
		plain = d.Standard >= token.C99 || d.GNU
	}
	if !plain {
		_, all, _ = strings.Cut(all, " ")
	}
	return all
}

// String returns the usual spelling of s.
func (s Specifier) String() string {
	word, _, _ := strings.Cut(specifierTable[s].keywords, " ")
	return word
}

// IsType reports whether s is a type specifier.
func (s Specifier) IsType() bool { return s >= SpecSigned }

// Qualifier returns the qualifier that s is, or 0.
func (s Specifier) Qualifier() types.Qual {
	if s < SpecConst || s > SpecSegGS {
		return 0
	}
	return 1 << (s - SpecConst)
}

func (set specifierSet) first() Specifier { return Specifier(bits.TrailingZeros64(uint64(set))) }

// Specifiers collects the specifiers of one declaration (C17 6.7).
type Specifiers struct {
	Pos        diag.Pos
	Attributes []Attribute

	set         specifierSet
	qual        types.Qual
	typ         *types.Type // complete after EndSpecifiers, unless inferred
	sizes       *tree.Expr  // computes the sizes that a typeof needs
	align       int         // from _Alignas
	infers      bool
	implicitInt bool
	tagged      bool // the type is a struct, union or enum specifier
}

func (s *Specifiers) has(spec Specifier) bool { return s.set&(1<<spec) != 0 }

// HasType reports whether a type specifier has been seen.
func (s *Specifiers) HasType() bool { return s.set&typeSpecifiers != 0 }

// HasInvalidType reports whether the type has been reported as wrong.
func (s *Specifiers) HasInvalidType() bool { return s.typ != nil && s.typ.Kind == types.Invalid }

// InfersType reports whether the type is to be that of the initializer.
func (s *Specifiers) InfersType() bool { return s.infers }

// AddKeyword adds a specifier.
func (c *Checker) AddKeyword(s *Specifiers, pos diag.Pos, spec Specifier) {
	if spec == SpecLong && s.has(SpecLong) && !s.has(specLongLong) {
		spec = specLongLong
	}
	c.noteKeyword(pos, spec)
	switch bit := specifierSet(1) << spec; {
	case bit&baseTypes != 0 && s.set&baseTypes != 0:
		c.report(pos, diag.TwoTypes)
	case bit&s.set&(storageClasses|typeSpecifiers) != 0:
		c.report(pos, diag.DuplicateSpecifier, spec)
	case bit&storageClasses != 0 && !c.validStorageClasses(s.set&storageClasses|bit):
		c.report(pos, diag.MultipleStorageClasses)
	default:
		s.set |= bit
		s.qual |= spec.Qualifier()
	}
}

// validStorageClasses implements C23 6.7.2p2.
func (c *Checker) validStorageClasses(set specifierSet) bool {
	if c.since(token.C23) && set&(1<<SpecTypedef) == 0 {
		set &^= 1 << SpecAuto
	}
	switch set {
	case 1<<SpecThread | 1<<SpecStatic, 1<<SpecThread | 1<<SpecExtern,
		1<<SpecConstexpr | 1<<SpecStatic, 1<<SpecConstexpr | 1<<SpecRegister:
		return true
	}
	return set&(set-1) == 0
}

func (c *Checker) addType(s *Specifiers, pos diag.Pos, t *types.Type) {
	c.AddKeyword(s, pos, specNamed)
	s.typ = t
}

// AddTypedefName adds an identifier that stands where a type must.
func (c *Checker) AddTypedefName(s *Specifiers, name token.Token) {
	sym := c.lookup(name.Name)
	if sym == nil {
		c.suggest(c.report(name.Pos, diag.UnknownTypeName, name.Name), name, true)
		sym = c.declare(typedefSymbol, name.Name, diag.NoPos, c.u.Invalid)
	}
	c.use(sym, name.Pos)
	c.addType(s, name.Pos, sym.typ)
}

// AddTypeof adds a typeof or typeof_unqual specifier (C23 6.7.3.6).
func (c *Checker) AddTypeof(s *Specifiers, pos diag.Pos, operand TypeName, unqualified bool) {
	t := operand.Type
	if operand.expr != nil && operand.expr.BitField() != nil {
		c.report(pos, diag.AppliedToBitField, "typeof")
	}
	if unqualified {
		t = t.Unqualified()
	}
	if t.IsVariablyModified() {
		s.sizes = c.evaluation(operand)
	}
	c.addType(s, pos, t)
}

// AddAtomicType adds the specifier _Atomic(name) (C17 6.7.2.4).
func (c *Checker) AddAtomicType(s *Specifiers, pos diag.Pos, name TypeName) {
	if name.Type.Qual != 0 {
		c.report(pos, diag.AtomicOfQualified, name.Type)
	}
	s.sizes = name.sizes
	c.addType(s, pos, c.qualify(pos, name.Type, types.Atomic))
}

// AddAlignas adds an alignment specifier (C17 6.7.5).
func (c *Checker) AddAlignas(s *Specifiers, pos diag.Pos, operand TypeName) {
	c.Since(pos, token.C11, "'_Alignas'")
	x := operand.expr
	if x == nil {
		x = c.Alignof(pos, operand, false)
	}
	s.align = max(s.align, c.alignment(x))
}

// alignment returns the alignment that x asks for, or 0 for none.
func (c *Checker) alignment(x *tree.Expr) int {
	const limit = 1 << 28
	n, _ := c.IntegerConstant(x, "the requested alignment")
	if n < 0 || n&(n-1) != 0 || n > limit {
		c.report(x.Pos, diag.BadAlignment, n, limit)
		return 0
	}
	return int(n)
}

// EndSpecifiers works out the type that the specifiers name.
func (c *Checker) EndSpecifiers(s *Specifiers) {
	if s.has(SpecConstexpr) {
		s.qual |= types.Const
	}
	s.infers = s.set&typeSpecifiers == 1<<SpecAutoType || c.since(token.C23) && s.has(SpecAuto) && !s.HasType()
	s.implicitInt = !s.HasType() && !s.infers
	base := SpecInt
	if s.set&typeSpecifiers == 1<<SpecComplex {
		base = SpecDouble
	} else if s.set&baseTypes != 0 {
		base = (s.set & baseTypes).first()
	}
	modifiers := s.set & typeSpecifiers &^ baseTypes
	switch {
	case base == specNamed && modifiers == 0:
	case base == specNamed || modifiers&^specifierTable[base].accepts != 0 || modifiers&signs == signs ||
		s.has(SpecShort) && s.has(SpecLong):
		c.report(s.Pos, diag.InvalidSpecifiers)
		s.typ = c.u.Invalid
	case base == SpecInt128 && !c.u.Model.HasInt128():
		c.report(s.Pos, diag.NotOnThisTarget, "__int128")
		s.typ = c.u.Invalid
	default:
		s.typ = c.basicType(s, specifierTable[base].kind)
	}
	if s.qual != 0 && !s.infers {
		s.typ = c.qualify(s.Pos, s.typ, s.qual)
	}
}

func (c *Checker) basicType(s *Specifiers, kind types.Kind) *types.Type {
	switch {
	case kind == types.Double && s.has(SpecLong):
		kind = types.LongDouble
	case kind == types.Char && s.has(SpecSigned):
		kind = types.SChar
	case s.has(SpecShort):
		kind = types.Short
	case s.has(specLongLong):
		kind = types.LongLong
	case s.has(SpecLong):
		kind = types.Long
	}
	t := c.u.Basic(kind)
	if s.has(SpecUnsigned) {
		t = c.u.Unsigned(t)
	}
	if s.has(SpecComplex) {
		t = c.u.ComplexOf(t)
	}
	return t
}

// qualify adds qualifiers to t, if it can have them (C17 6.7.3p2).
func (c *Checker) qualify(pos diag.Pos, t *types.Type, q types.Qual) *types.Type {
	elem := t
	for elem.Kind == types.Array {
		elem = elem.Elem
	}
	var wrong types.Qual
	if elem.Kind != types.Pointer || elem.Elem.Kind == types.Function {
		wrong |= types.Restrict
	}
	if t.Kind == types.Array || t.Kind == types.Function {
		wrong |= types.Atomic
	}
	if q&wrong != 0 {
		c.report(pos, diag.InvalidQualifier, q&wrong, t)
	}
	if segment := q & (types.SegFS | types.SegGS); segment != 0 && !c.u.Model.SegmentSpaces {
		c.report(pos, diag.NotOnThisTarget, segment)
	}
	if t.Kind == types.Function {
		return t
	}
	return t.Qualified(q &^ wrong)
}

// allowStorageClasses reports the storage classes and function specifiers of s
// that are not among those allowed for what is being declared.
func (c *Checker) allowStorageClasses(s *Specifiers, allowed specifierSet, what string) {
	if extra := s.set & storageClasses &^ allowed; extra != 0 {
		c.report(s.Pos, diag.InvalidStorageClass, extra.first(), what)
	}
	if extra := s.set & (1<<SpecInline | 1<<SpecNoreturn) &^ allowed; extra != 0 {
		c.report(s.Pos, diag.FunctionSpecifierIgnored, extra.first(), what)
	}
}

// EmptyDeclaration checks a declaration without declarators (C17 6.7p2).
func (c *Checker) EmptyDeclaration(s *Specifiers) {
	c.emitExpr(s.sizes)
	switch {
	case s.has(SpecInline) || s.has(SpecNoreturn):
		c.report(s.Pos, diag.InvalidStorageClass, (s.set &^ (1<<SpecInline - 1)).first(), "an empty declaration")
	case s.set != 0 && (!s.tagged || s.typ.Record != nil && s.typ.Record.Tag == ""):
		c.report(s.Pos, diag.DeclaresNothing)
	}
}
