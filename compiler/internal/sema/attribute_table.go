package sema

import (
	"slices"
	"strings"

	"github.com/ccc/ccc/compiler/internal/tree"
)

// attributeKind says how an attribute takes effect.
type attributeKind uint8

const (
	attrFlag attributeKind = iota // it only sets flags
	attrAlias
	attrAligned
	attrCleanup
	attrConstructor
	attrCopy
	attrDeprecated
	attrDestructor
	attrError
	attrFastCall
	attrFormat
	attrMayAlias
	attrMode
	attrOptimize
	attrPacked
	attrRegParm
	attrSection
	attrStdCall
	attrTLSModel
	attrTransparentUnion
	attrVectorSize
	attrVisibility
	attrWarning
	attrUnsupported // ignoring it would change what the program does
)

// attributeShape says which arguments an attribute takes.
type attributeShape uint8

const (
	noArguments attributeShape = iota
	optionalText
	oneText
	optionalNumber
	oneNumber
	anyArguments
	oneWord
	wordAndNumbers
)

type attributeInfo struct {
	name  string
	kind  attributeKind
	shape attributeShape
	flags tree.Flags // to set on the declared object
}

// gnuAttributes lists the GNU attributes that have an effect, sorted by name.
var gnuAttributes = [...]attributeInfo{
	{"alias", attrAlias, oneText, 0},
	{"aligned", attrAligned, optionalNumber, 0},
	{"always_inline", attrFlag, noArguments, tree.AlwaysInline},
	{"cleanup", attrCleanup, oneWord, 0},
	{"cold", attrFlag, noArguments, tree.Cold},
	{"common", attrFlag, noArguments, tree.Common},
	{"const", attrFlag, noArguments, tree.ConstFunction},
	{"constructor", attrConstructor, optionalNumber, tree.Constructor},
	{"copy", attrCopy, oneNumber, 0},
	{"deprecated", attrDeprecated, optionalText, tree.Deprecated},
	{"destructor", attrDestructor, optionalNumber, tree.Destructor},
	{"error", attrError, oneText, 0},
	{"fastcall", attrFastCall, noArguments, 0},
	{"format", attrFormat, wordAndNumbers, 0},
	{"gnu_inline", attrFlag, noArguments, tree.GNUInline},
	{"ifunc", attrUnsupported, noArguments, 0},
	{"interrupt", attrUnsupported, noArguments, 0},
	{"may_alias", attrMayAlias, noArguments, 0},
	{"mode", attrMode, oneWord, 0},
	{"ms_abi", attrUnsupported, noArguments, 0},
	{"ms_struct", attrUnsupported, noArguments, 0},
	{"naked", attrFlag, noArguments, tree.Naked | tree.NoInline},
	{"no_stack_protector", attrFlag, noArguments, tree.NoStackProtector},
	{"nocommon", attrFlag, noArguments, tree.NoCommon},
	{"noinline", attrFlag, noArguments, tree.NoInline},
	{"noipa", attrFlag, noArguments, tree.NoInline},
	{"noreturn", attrFlag, noArguments, tree.NoReturn},
	{"optimize", attrOptimize, anyArguments, 0},
	{"packed", attrPacked, noArguments, 0},
	{"pure", attrFlag, noArguments, tree.PureFunction},
	{"regparm", attrRegParm, oneNumber, 0},
	{"retain", attrFlag, noArguments, tree.Used},
	{"returns_twice", attrFlag, noArguments, tree.ReturnsTwice},
	{"scalar_storage_order", attrUnsupported, noArguments, 0},
	{"section", attrSection, oneText, 0},
	{"sseregparm", attrUnsupported, noArguments, 0},
	{"stack_protect", attrFlag, noArguments, tree.StackProtect},
	{"stdcall", attrStdCall, noArguments, 0},
	{"symver", attrUnsupported, noArguments, 0},
	{"thiscall", attrUnsupported, noArguments, 0},
	{"tls_model", attrTLSModel, oneText, 0},
	{"transparent_union", attrTransparentUnion, noArguments, 0},
	{"unused", attrFlag, noArguments, tree.Unused},
	{"used", attrFlag, noArguments, tree.Used},
	{"vector_size", attrVectorSize, oneNumber, 0},
	{"visibility", attrVisibility, oneText, 0},
	{"warn_unused_result", attrFlag, optionalText, tree.WarnUnusedResult},
	{"warning", attrWarning, oneText, 0},
	{"weak", attrFlag, noArguments, tree.Weak},
	{"weakref", attrAlias, optionalText, tree.WeakRef},
}

// hintAttributes lists the GNU attributes that a compiler is free to ignore.
const hintAttributes = " access alloc_align alloc_size artificial assume_aligned cdecl designated_init " +
	"externally_visible fallthrough flatten force_align_arg_pointer format_arg gcc_struct hot leaf malloc no_icf " +
	"no_instrument_function no_profile_instrument_function no_reorder no_sanitize no_sanitize_address " +
	"no_sanitize_thread no_sanitize_undefined no_split_stack no_stack_limit noclone nocf_check " +
	"nonnull nonstring noplt nothrow returns_nonnull sentinel simd sysv_abi target " +
	"unavailable warn_if_not_aligned "

// standardAttributes lists those of C23, each with the GNU attribute that does
// the same and the value of __has_c_attribute.
var standardAttributes = [...]struct {
	name, gnu string
	version   int
}{
	{"deprecated", "deprecated", 201904}, {"fallthrough", "fallthrough", 201904}, {"maybe_unused", "unused", 201904},
	{"nodiscard", "warn_unused_result", 202003}, {"noreturn", "noreturn", 202202}, {"_Noreturn", "noreturn", 202202},
	{"reproducible", "leaf", 202207}, {"unsequenced", "leaf", 202207},
}

// plainName strips the underscores from the spelling __name__.
func plainName(name string) string {
	if len(name) > 4 && strings.HasPrefix(name, "__") && strings.HasSuffix(name, "__") {
		return name[2 : len(name)-2]
	}
	return name
}

func gnuAttribute(name string) *attributeInfo {
	i, ok := slices.BinarySearchFunc(gnuAttributes[:], name, func(a attributeInfo, name string) int { return strings.Compare(a.name, name) })
	if !ok {
		return nil
	}
	return &gnuAttributes[i]
}

func isHint(name string) bool { return strings.Contains(hintAttributes, " "+name+" ") }

func standardAttribute(name string) (gnu string, version int) {
	for _, a := range standardAttributes {
		if a.name == name {
			return a.gnu, a.version
		}
	}
	return "", 0
}

// HasAttribute answers __has_attribute.
func HasAttribute(name string) bool {
	name = plainName(name)
	if info := gnuAttribute(name); info != nil {
		return info.kind != attrUnsupported && info.kind != attrCopy
	}
	return isHint(name)
}

// HasCAttribute answers __has_c_attribute. The name may have a prefix gnu::.
func HasCAttribute(name string) int {
	if vendor, rest, ok := strings.Cut(name, "::"); ok && plainName(vendor) == "gnu" && HasAttribute(rest) {
		return 1
	}
	_, version := standardAttribute(plainName(name))
	return version
}
