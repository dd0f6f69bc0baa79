package cpp

import (
	"strconv"
	"strings"

	"github.com/ccc/ccc/compiler/abi"
	"github.com/ccc/ccc/compiler/internal/token"
)

// Define returns the directive for an option -DNAME or -DNAME=VALUE.
func Define(option string) string {
	name, value, hasValue := strings.Cut(option, "=")
	if !hasValue {
		value = "1"
	}
	return directiveLine("#define " + name + " " + value)
}

// Undefine returns the directive for an option -UNAME.
func Undefine(name string) string { return directiveLine("#undef " + name) }

// directiveLine ends text at its first line break, so that it stays one directive.
func directiveLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	if strings.HasSuffix(line, `\`) {
		line += "/**/" // it is no line splice
	}
	return line + "\n"
}

// Predefined returns the directives that define what gcc 12 defines for a Linux
// target with the given data model. Macros that name the processor or that
// follow from other options are for the caller to add.
func Predefined(dialect token.Dialect, model *abi.Model) string {
	d := new(definitions)
	d.all(constantMacros...)
	d.language(dialect)
	d.layout(model)
	d.integerTypes(model)
	d.floatTypes(model)
	d.atomics(model)
	return d.String()
}

var constantMacros = []string{
	"__ccc__", "__STDC__", "__GNUC__=12", "__GNUC_MINOR__=2", "__GNUC_PATCHLEVEL__=0",
	`__GNUC_EXECUTION_CHARSET_NAME="UTF-8"`, `__GNUC_WIDE_EXECUTION_CHARSET_NAME="UTF-32LE"`,
	"__STDC_EMBED_NOT_FOUND__=0", "__STDC_EMBED_FOUND__=1", "__STDC_EMBED_EMPTY__=2",
	"__linux", "__linux__", "__gnu_linux__", "__unix", "__unix__", "__ELF__",
	"__USER_LABEL_PREFIX__=", "__REGISTER_PREFIX__=", "__PRAGMA_REDEFINE_EXTNAME",
	"__ORDER_LITTLE_ENDIAN__=1234", "__ORDER_BIG_ENDIAN__=4321", "__ORDER_PDP_ENDIAN__=3412",
	"__BYTE_ORDER__=__ORDER_LITTLE_ENDIAN__", "__FLOAT_WORD_ORDER__=__ORDER_LITTLE_ENDIAN__",
	"__CHAR_BIT__=8", "__SIZEOF_SHORT__=2", "__SIZEOF_INT__=4", "__SIZEOF_LONG_LONG__=8",
	"__SIZEOF_WCHAR_T__=4", "__SIZEOF_WINT_T__=4", "__SIZEOF_FLOAT__=4", "__SIZEOF_DOUBLE__=8",
	"__CHAR16_TYPE__=short unsigned int", "__CHAR32_TYPE__=unsigned int",
	"__FLT_RADIX__=2", "__FLT_EVAL_METHOD__=0", "__FLT_EVAL_METHOD_TS_18661_3__=0",
	"__FINITE_MATH_ONLY__=0", "__GCC_IEC_559=2", "__GCC_IEC_559_COMPLEX=2",
	"__ATOMIC_RELAXED=0", "__ATOMIC_CONSUME=1", "__ATOMIC_ACQUIRE=2", "__ATOMIC_RELEASE=3",
	"__ATOMIC_ACQ_REL=4", "__ATOMIC_SEQ_CST=5", "__GCC_ATOMIC_TEST_AND_SET_TRUEVAL",
}

var standardVersions = [...]string{
	token.C94: "199409L", token.C99: "199901L", token.C11: "201112L", token.C17: "201710L", token.C23: "202311L",
}

// definitions accumulates #define lines.
type definitions struct{ strings.Builder }

func (d *definitions) all(options ...string) {
	for _, option := range options {
		name, value, hasValue := strings.Cut(option, "=")
		if !hasValue {
			value = "1"
		}
		d.set(name, value)
	}
}

func (d *definitions) set(name, value string) {
	for _, part := range [...]string{"#define ", name, " ", value, "\n"} {
		d.WriteString(part)
	}
}

func (d *definitions) number(name string, value int) { d.set(name, strconv.Itoa(value)) }

func (d *definitions) language(dialect token.Dialect) {
	if dialect.Standard > token.C89 {
		d.set("__STDC_VERSION__", standardVersions[dialect.Standard])
	}
	if dialect.GNU {
		d.all("linux", "unix")
	} else {
		d.all("__STRICT_ANSI__")
	}
	if syntaxOf(&Config{Dialect: dialect}).unicodeLiterals {
		d.all("__STDC_UTF_16__", "__STDC_UTF_32__")
	}
}

func (d *definitions) layout(model *abi.Model) {
	for _, name := range []string{"LONG", "POINTER", "SIZE_T", "PTRDIFF_T"} {
		d.number("__SIZEOF_"+name+"__", model.PointerSize)
	}
	d.number("__SIZEOF_LONG_DOUBLE__", model.LongDoubleSize)
	d.number("__BIGGEST_ALIGNMENT__", abi.MaxAlign)
	if model.PointerSize == 8 {
		d.all("_LP64", "__LP64__")
	} else {
		d.all("_ILP32", "__ILP32__")
	}
	if model.HasInt128() {
		d.number("__SIZEOF_INT128__", 16)
	}
	if !model.CharSigned {
		d.all("__CHAR_UNSIGNED__")
	}
}

// integer is a standard integer type, spelled as gcc spells it.
type integer struct {
	signed, unsigned string
	bits             int
	suffix           string
}

func allOnes(bits int) string { return "0x" + strconv.FormatUint(^uint64(0)>>(64-bits), 16) }

// limits defines the greatest value and the width of the signed type.
func (d *definitions) limits(name string, t integer) {
	d.set("__"+name+"_MAX__", allOnes(t.bits-1)+t.suffix)
	d.number("__"+name+"_WIDTH__", t.bits)
}

func (d *definitions) signed(name string, t integer) {
	d.set("__"+name+"_TYPE__", t.signed)
	d.limits(name, t)
}

func (d *definitions) unsigned(name string, t integer) {
	d.set("__"+name+"_TYPE__", t.unsigned)
	d.set("__"+name+"_MAX__", allOnes(t.bits)+t.unsignedSuffix())
}

// unsignedSuffix is empty for the types that are promoted to int.
func (t integer) unsignedSuffix() string {
	if t.bits < 32 {
		return ""
	}
	return "U" + t.suffix
}

// constants defines the macros that give a constant the type t or its unsigned twin.
func (d *definitions) constants(name string, t integer) {
	d.set("__"+name+"_C(c)", strings.TrimSuffix("c ## "+t.suffix, " ## "))
	d.set("__U"+name+"_C(c)", strings.TrimSuffix("c ## "+t.unsignedSuffix(), " ## "))
}

func (d *definitions) integerTypes(model *abi.Model) {
	char := integer{"signed char", "unsigned char", 8, ""}
	short := integer{"short int", "short unsigned int", 16, ""}
	plain := integer{"int", "unsigned int", 32, ""}
	long := integer{"long int", "long unsigned int", 8 * model.PointerSize, "L"}
	longLong := integer{"long long int", "long long unsigned int", 64, "LL"}
	word, widest := long, long
	if model.PointerSize == 4 {
		word, widest = plain, longLong
	}
	d.limits("SCHAR", char)
	d.limits("SHRT", short)
	d.limits("INT", plain)
	d.limits("LONG", long)
	d.limits("LONG_LONG", longLong)

	pair := func(name string, t integer) {
		d.signed(name, t)
		d.unsigned("U"+name, t)
	}
	fastest := []integer{char, word, word, widest}
	for i, t := range []integer{char, short, plain, widest} {
		bits := strconv.Itoa(t.bits)
		pair("INT"+bits, t)
		d.WriteString("#undef __INT" + bits + "_WIDTH__\n")
		pair("INT_LEAST"+bits, t)
		pair("INT_FAST"+bits, fastest[i])
		d.constants("INT"+bits, t)
	}
	pair("INTMAX", widest)
	d.constants("INTMAX", widest)
	pair("INTPTR", word)
	d.signed("PTRDIFF", word)
	d.unsigned("SIZE", word)
	d.number("__SIZE_WIDTH__", word.bits)

	wide := plain
	if model.WCharIsLong {
		wide = long
	}
	d.withMinimum("WCHAR", wide, model.WCharSigned)
	d.withMinimum("WINT", plain, false)
	d.withMinimum("SIG_ATOMIC", plain, true)
}

func (d *definitions) withMinimum(name string, t integer, signed bool) {
	if signed {
		d.signed(name, t)
		d.set("__"+name+"_MIN__", "(-__"+name+"_MAX__ - 1)")
	} else {
		d.unsigned(name, t)
		d.set("__"+name+"_MIN__", "0U")
		d.number("__"+name+"_WIDTH__", t.bits)
	}
}

// floatLimits holds what <float.h> says of one format (C17 5.2.4.2.2).
type floatLimits struct {
	mantissa, digits, decimalDigits, maxExp, max10Exp, min10Exp int
	max, min, epsilon, denormMin                                string
}

var (
	binary32 = floatLimits{24, 6, 9, 128, 38, -37,
		"3.40282346638528859811704183484516925e+38", "1.17549435082228750796873653722224568e-38",
		"1.19209289550781250000000000000000000e-7", "1.40129846432481707092372958328991613e-45"}
	binary64 = floatLimits{53, 15, 17, 1024, 308, -307,
		"1.79769313486231570814527423731704357e+308", "2.22507385850720138309023271733240406e-308",
		"2.22044604925031308084726333618164062e-16", "4.94065645841246544176568792868221372e-324"}
	x87Extended = floatLimits{64, 18, 21, 16384, 4932, -4931,
		"1.18973149535723176502126385303097021e+4932", "3.36210314311209350626267781732175260e-4932",
		"1.08420217248550443400745280086994171e-19", "3.64519953188247460252840593361941982e-4951"}
	binary128 = floatLimits{113, 33, 36, 16384, 4932, -4931,
		"1.18973149535723176508575932662800702e+4932", "3.36210314311209350626267781732175260e-4932",
		"1.92592994438723585305597794258492732e-34", "6.47517511943802511092443895822764655e-4966"}
)

func (d *definitions) floatTypes(model *abi.Model) {
	longDouble := x87Extended
	if model.LongDouble == abi.Binary128 {
		longDouble = binary128
	}
	d.float("__FLT_", binary32, "", "F")
	d.float("__DBL_", binary64, "((double)", "L)")
	d.float("__LDBL_", longDouble, "", "L")
	d.float("__FLT32_", binary32, "", "F32")
	d.float("__FLT64_", binary64, "", "F64")
	d.float("__FLT128_", binary128, "", "F128")
	d.float("__FLT32X_", binary64, "", "F32x")
	d.float("__FLT64X_", longDouble, "", "F64x")
	d.number("__DECIMAL_DIG__", longDouble.decimalDigits)
}

// float defines the limits of one type, with its constants between before and after.
func (d *definitions) float(prefix string, f floatLimits, before, after string) {
	d.number(prefix+"MANT_DIG__", f.mantissa)
	d.number(prefix+"DIG__", f.digits)
	d.number(prefix+"DECIMAL_DIG__", f.decimalDigits)
	d.number(prefix+"MAX_EXP__", f.maxExp)
	d.number(prefix+"MAX_10_EXP__", f.max10Exp)
	d.set(prefix+"MIN_EXP__", "("+strconv.Itoa(3-f.maxExp)+")")
	d.set(prefix+"MIN_10_EXP__", "("+strconv.Itoa(f.min10Exp)+")")
	d.set(prefix+"MAX__", before+f.max+after)
	d.set(prefix+"NORM_MAX__", before+f.max+after)
	d.set(prefix+"MIN__", before+f.min+after)
	d.set(prefix+"EPSILON__", before+f.epsilon+after)
	d.set(prefix+"DENORM_MIN__", before+f.denormMin+after)
	d.all(prefix+"HAS_DENORM__", prefix+"HAS_INFINITY__", prefix+"HAS_QUIET_NAN__", prefix+"IS_IEC_60559__=2")
}

func (d *definitions) atomics(model *abi.Model) {
	for size := 1; size <= model.MaxAtomicSize; size *= 2 {
		d.all("__GCC_HAVE_SYNC_COMPARE_AND_SWAP_" + strconv.Itoa(size))
	}
	const sometimes, always = 1, 2
	for _, name := range []string{"BOOL", "CHAR", "CHAR16_T", "CHAR32_T", "WCHAR_T", "SHORT", "INT", "LONG", "POINTER"} {
		d.number("__GCC_ATOMIC_"+name+"_LOCK_FREE", always)
	}
	if model.MaxAtomicSize >= 8 {
		d.number("__GCC_ATOMIC_LLONG_LOCK_FREE", always)
	} else {
		d.number("__GCC_ATOMIC_LLONG_LOCK_FREE", sometimes)
	}
}
