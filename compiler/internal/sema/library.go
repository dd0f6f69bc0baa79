package sema

import (
	"cmp"
	"strings"

	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/tree"
	"github.com/ccc/ccc/compiler/internal/types"
)

const builtinPrefix = "__builtin_"

// libraryFunctions lists the functions of the C library whose type is known
// without a declaration, as name:signature. A signature has a letter for the
// result and one for each parameter, and ends in a dot if it is variadic:
//
//	v void    b bool          i int     u unsigned    l long   L unsigned long
//	q long long               Q unsigned long long    z size_t j intmax_t
//	H uint16_t                W uint64_t              O unsigned __int128
//	p void *  P const void *  s char *  S const char *         I int *
//	f float   D long double
//	V va_list                 r the real type   R a pointer to it   c its complex type
const libraryFunctions = " abort:v exit:vi _exit:vi _Exit:vi malloc:pz calloc:pzz realloc:ppz aligned_alloc:pzz free:vp " +
	"alloca:pz abs:ii labs:ll llabs:qq imaxabs:jj ffs:ii " +
	"memcpy:ppPz memmove:ppPz mempcpy:ppPz memset:ppiz memcmp:iPPz memchr:pPiz bcmp:iPPz bcopy:vPpz bzero:vpz " +
	"strlen:zS strnlen:zSz strcpy:ssS stpcpy:ssS strncpy:ssSz stpncpy:ssSz strcat:ssS strncat:ssSz strcmp:iSS " +
	"strncmp:iSSz strcasecmp:iSS strncasecmp:iSSz strchr:sSi strrchr:sSi index:sSi rindex:sSi strstr:sSS " +
	"strpbrk:sSS strspn:zSS strcspn:zSS strdup:sS strndup:sSz " +
	"printf:iS. fprintf:ipS. sprintf:isS. snprintf:iszS. vprintf:iSV vfprintf:ipSV vsprintf:isSV vsnprintf:iszSV " +
	"scanf:iS. fscanf:ipS. sscanf:iSS. vscanf:iSV vfscanf:ipSV vsscanf:iSSV " +
	"puts:iS putchar:ii fputs:iSp fputc:iip putc:iip fwrite:zPzzp " +
	"isalnum:ii isalpha:ii isblank:ii iscntrl:ii isdigit:ii isgraph:ii islower:ii isprint:ii ispunct:ii isspace:ii " +
	"isupper:ii isxdigit:ii isascii:ii tolower:ii toupper:ii toascii:ii __clear_cache:vpp " +
	"__memcpy_chk:ppPzz __memmove_chk:ppPzz __mempcpy_chk:ppPzz __memset_chk:ppizz __strcpy_chk:ssSz " +
	"__stpcpy_chk:ssSz __strncpy_chk:ssSzz __stpncpy_chk:ssSzz __strcat_chk:ssSz __strncat_chk:ssSzz " +
	"__sprintf_chk:isizS. __snprintf_chk:iszizS. __vsprintf_chk:isizSV __vsnprintf_chk:iszizSV " +
	"strftime:zszSP towlower:uu towupper:uu "

// mathFunctions lists those that also have forms with the suffixes f and l.
const mathFunctions = " acos:rr acosh:rr asin:rr asinh:rr atan:rr atan2:rrr atanh:rr cbrt:rr ceil:rr copysign:rrr " +
	"cos:rr cosh:rr erf:rr erfc:rr exp:rr exp10:rr exp2:rr expm1:rr fabs:rr fdim:rrr floor:rr fma:rrrr fmax:rrr " +
	"fmin:rrr fmod:rrr frexp:rrI hypot:rrr ilogb:ir ldexp:rri lgamma:rr llrint:qr llround:qr log:rr log10:rr " +
	"log1p:rr log2:rr logb:rr lrint:lr lround:lr modf:rrR nearbyint:rr nextafter:rrr pow:rrr remainder:rrr " +
	"remquo:rrrI rint:rr round:rr roundeven:rr scalbln:rrl scalbn:rri sin:rr sincos:vrRR sinh:rr sqrt:rr tan:rr tanh:rr " +
	"tgamma:rr trunc:rr cabs:rc carg:rc cimag:rc creal:rc conj:cc cproj:cc cexp:cc clog:cc cpow:ccc csqrt:cc " +
	"ccos:cc csin:cc ctan:cc ccosh:cc csinh:cc ctanh:cc cacos:cc casin:cc catan:cc cacosh:cc casinh:cc catanh:cc " +
	"nan:rS nexttoward:rrD "

// gnuFunctions and gnuMathFunctions list more of each. In ISO C a program may use these
// names for functions of its own, and call them before it declares them.
const (
	gnuFunctions = " ffsl:il ffsll:iq gettext:sS dgettext:sSS dcgettext:sSSi posix_memalign:ipzz fwrite_unlocked:zPzzp " +
		"isinff:if isinfl:iD isnanf:if isnanl:iD signbitf:if signbitl:iD " +
		"lgamma_r:rrI lgammaf_r:ffI lgammal_r:DDI "
	gnuMathFunctions = " clog10:cc drem:rrr finite:ir gamma:rr j0:rr j1:rr jn:rir scalb:rrr significand:rr y0:rr y1:rr yn:rir "
)

func findSignature(table, name string) string {
	_, rest, _ := strings.Cut(table, " "+name+":")
	signature, _, _ := strings.Cut(rest, " ")
	return signature
}

// librarySignature returns the signature of a library function, or "", and its
// name without the suffix that gives its real type.
func librarySignature(name string) (signature, stem string) {
	if signature, stem = signatureAmong(libraryFunctions, mathFunctions, name); signature != "" {
		return signature, stem
	}
	return signatureAmong(gnuFunctions, gnuMathFunctions, name)
}

func signatureAmong(plain, math, name string) (signature, stem string) {
	if signature = cmp.Or(findSignature(plain, name), findSignature(math, name)); signature != "" {
		return signature, name
	}
	if strings.HasSuffix(name, "f") || strings.HasSuffix(name, "l") {
		stem = name[:len(name)-1]
		return findSignature(math, stem), stem
	}
	return "", ""
}

// implicitType returns the type of a function that is called without any declaration.
func (c *Checker) implicitType(name string) *types.Type {
	extension, _ := signatureAmong(gnuFunctions, gnuMathFunctions, name)
	if t := c.libraryType(name); t != nil && !c.options.NoBuiltin && (extension == "" || c.options.Dialect.GNU) {
		return t
	}
	return types.FunctionOf(c.u.Int, &types.Signature{})
}

// libraryType returns the type of a library function, or nil.
func (c *Checker) libraryType(name string) *types.Type {
	signature, stem := librarySignature(name)
	if signature == "" {
		return nil
	}
	return c.signatureType(signature, c.u.Basic(floatKind(name[len(stem):])))
}

func (c *Checker) signatureType(signature string, real *types.Type) *types.Type {
	letters, variadic := strings.CutSuffix(signature, ".")
	sig := &types.Signature{Prototype: true, Variadic: variadic}
	for _, letter := range []byte(letters[1:]) {
		sig.Params = append(sig.Params, c.letterType(letter, real))
	}
	return types.FunctionOf(c.letterType(letters[0], real), sig)
}

var letterKinds = [...]types.Kind{
	'v': types.Void, 'b': types.Bool, 'i': types.Int, 'u': types.UInt, 'l': types.Long, 'L': types.ULong,
	'q': types.LongLong, 'Q': types.ULongLong, 'H': types.UShort, 'O': types.UInt128,
	'f': types.Float, 'D': types.LongDouble,
}

func (c *Checker) letterType(letter byte, real *types.Type) *types.Type {
	switch u := c.u; letter {
	case 'z':
		return u.Size
	case 'j', 'W':
		return u.Integer(8, letter == 'j')
	case 'p':
		return u.VoidPointer
	case 'P':
		return u.PointerTo(u.Void.Qualified(types.Const))
	case 's':
		return u.PointerTo(u.Char)
	case 'S':
		return u.PointerTo(u.Char.Qualified(types.Const))
	case 'I':
		return u.PointerTo(u.Int)
	case 'r':
		return real
	case 'R':
		return u.PointerTo(real)
	case 'c':
		return u.ComplexOf(real)
	case 'V':
		if u.VaList.Kind == types.Array {
			return u.PointerTo(u.VaList.Elem)
		}
		return u.VaList
	}
	return c.u.Basic(letterKinds[letter])
}

// libraryFlags returns what is known of an external function from its name. One whose
// type is not the library's is the program's own.
func (c *Checker) libraryFlags(name string, t *types.Type) tree.Flags {
	switch strings.TrimLeft(name, "_") {
	case "setjmp", "sigsetjmp", "savectx", "vfork", "getcontext":
		return tree.ReturnsTwice
	}
	if !c.options.NoBuiltin && (name == "abort" || name == "exit" || name == "_exit" || name == "_Exit") &&
		types.Compatible(t, c.libraryType(name)) {
		return tree.NoReturn
	}
	return 0
}

// libraryFormat returns the format attribute that a library function implies.
func (c *Checker) libraryFormat(o *tree.Object) tree.FormatCheck {
	if o.Linkage != tree.External || c.options.NoBuiltin || findSignature(libraryFunctions, o.Name) == "" {
		return tree.FormatCheck{}
	}
	n := len(o.Type.Func.Params)
	if strings.HasSuffix(o.Name, "scanf") {
		return tree.FormatCheck{Family: "scanf", String: n, First: n + 1}
	}
	return tree.FormatCheck{Family: "printf", String: n, First: n + 1}
}

// libraryBuiltin returns the library function that __builtin_name stands for.
// It is an object of its own, whatever the program declares under that name.
func (c *Checker) libraryBuiltin(name token.Token) *tree.Expr {
	e := c.meaning(name.Name).entity
	if e == nil {
		symbol := strings.TrimPrefix(c.names.Text(name.Name), builtinPrefix)
		t := c.libraryType(symbol)
		if t == nil && c.IsBuiltin(name.Name) {
			return c.reject(name.Pos, diag.BuiltinNotCalled, name.Name)
		}
		if t == nil {
			return c.reject(name.Pos, diag.UnsupportedBuiltin, name.Name)
		}
		e = &entity{object: c.externalFunction(name.Pos, symbol, t)}
		e.object.Flags |= tree.BuiltinAlias
		c.meaning(name.Name).entity = e
	}
	return c.variable(name.Pos, e.object)
}

func (c *Checker) externalFunction(pos diag.Pos, symbol string, t *types.Type) *tree.Object {
	o := c.makeStatic(c.newObject(symbol, pos, t))
	o.Linkage, o.Flags = tree.External, c.libraryFlags(symbol, t)
	return o
}

// callLibrary returns a call that the program did not spell out.
func (c *Checker) callLibrary(pos diag.Pos, symbol string, t *types.Type, args ...*tree.Expr) *tree.Expr {
	callee := c.externalFunction(pos, symbol, t)
	callee.Flags |= tree.BuiltinAlias
	return c.Call(c.variable(pos, callee), args)
}

// knownCall returns what a call of a library function comes to, if that needs
// no call, or nil.
func (c *Checker) knownCall(pos diag.Pos, callee *tree.Object, result *types.Type, args []*tree.Expr) *tree.Expr {
	if len(args) == 0 || len(args) > 2 || callee.Linkage != tree.External || callee.Has(tree.Defined) && !callee.Has(tree.Inline) {
		return nil
	}
	x, unary := args[0], len(args) == 1
	if callee.Name == "alloca" && unary && x.Type.IsInteger() && result.IsPointer() {
		return c.convert(c.alloca(pos, x, abi.MaxAlign), result)
	}
	if c.options.NoBuiltin && !callee.Has(tree.BuiltinAlias) {
		return nil
	}
	switch callee.Name {
	case "strlen":
		if text, ok := c.constantString(x); ok && unary && result.IsInteger() {
			return folded(c.intConst(pos, result, uint64(len(text))))
		}
	case "strcmp":
		a, known := c.constantString(x)
		if b, ok := c.constantString(args[len(args)-1]); ok && known && !unary && result.IsInteger() {
			return folded(c.intConst(pos, result, uint64(strings.Compare(a, b))))
		}
	case "abs", "labs", "llabs", "imaxabs":
		if unary && result.IsSigned() && x.Type.Kind == result.Kind {
			save, x := c.share(x)
			negated := c.convert(c.arithmetic(tree.Neg, pos, c.u.Unsigned(result), c.convert(x, c.u.Unsigned(result)), nil), result)
			return c.sequence(save, c.choose(pos, c.compare(tree.Lt, pos, x, c.zero(pos, result)), negated, x))
		}
	case "fabs", "fabsf", "fabsl":
		if unary && result.IsFloat() && x.Type.Kind == result.Kind {
			return c.floatAbs(pos, x)
		}
	case "copysign", "copysignf", "copysignl":
		if !unary && result.IsFloat() && x.Type.Kind == result.Kind && args[1].Type.Kind == result.Kind {
			return c.copySign(pos, x, args[1])
		}
	case "signbit", "signbitf", "signbitl":
		if unary && result.Kind == types.Int && x.Type.IsFloat() {
			return c.signBit(pos, x)
		}
	case "isinf", "isnan": // without a prototype they take any floating type
		if unary && result.Kind == types.Int && x.Type.Kind == types.LongDouble && !callee.Type.Func.Prototype {
			return c.callLibrary(pos, callee.Name+"l", c.libraryType(callee.Name+"l"), x)
		}
	case "creal", "crealf", "creall", "cimag", "cimagf", "cimagl":
		if unary && x.Type.Kind == types.Complex && x.Type.Elem.Kind == result.Kind {
			return c.value(c.ComplexPart(pos, x, callee.Name[1] == 'i'))
		}
	case "conj", "conjf", "conjl":
		if unary && x.Type.Kind == types.Complex && types.Compatible(x.Type, result) {
			return c.arithmetic(tree.Complement, pos, result, x, nil)
		}
	}
	return nil
}
