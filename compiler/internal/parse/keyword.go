package parse

import (
	"strings"

	"github.com/ccc/ccc/compiler/internal/sema"
	"github.com/ccc/ccc/compiler/internal/token"
)

// Keywords extend token.Kind. A keyword that is a declaration specifier all by
// itself has the kind kwSpecifier plus its sema.Specifier.
const (
	kwAsm = token.NumKinds + iota
	kwBreak
	kwCase
	kwContinue
	kwDefault
	kwDo
	kwElse
	kwFor
	kwGoto
	kwIf
	kwLabel
	kwReturn
	kwStaticAssert
	kwSwitch
	kwWhile

	kwAlignof
	kwChooseExpr
	kwConvertVector
	kwExtension
	kwFalse
	kwFunctionName
	kwGeneric
	kwGNUAlignof
	kwImag
	kwNullptr
	kwOffsetof
	kwReal
	kwSizeof
	kwTrue
	kwTypesCompatible
	kwVaArg

	// The rest start declaration specifiers.
	kwAlignas
	kwAttribute
	kwEnum
	kwStruct
	kwTypeof
	kwTypeofUnqual
	kwUnion
	kwUnsupportedType
	kwSpecifier

	kwAtomic   = kwSpecifier + token.Kind(sema.SpecAtomic)
	kwInline   = kwSpecifier + token.Kind(sema.SpecInline)
	kwStatic   = kwSpecifier + token.Kind(sema.SpecStatic)
	kwVolatile = kwSpecifier + token.Kind(sema.SpecVolatile)
)

// keywordTable holds the spellings that are keywords in every dialect.
var keywordTable = [...]struct {
	kind      token.Kind
	spellings string
}{
	{kwAsm, "__asm __asm__"}, {kwBreak, "break"}, {kwCase, "case"}, {kwContinue, "continue"},
	{kwDefault, "default"}, {kwDo, "do"}, {kwElse, "else"}, {kwFor, "for"}, {kwGoto, "goto"}, {kwIf, "if"},
	{kwLabel, "__label__"}, {kwReturn, "return"}, {kwStaticAssert, "_Static_assert"}, {kwSwitch, "switch"},
	{kwWhile, "while"}, {kwAlignof, "_Alignof"}, {kwChooseExpr, "__builtin_choose_expr"},
	{kwConvertVector, "__builtin_convertvector"}, {kwExtension, "__extension__"},
	{kwFunctionName, "__func__ __FUNCTION__ __PRETTY_FUNCTION__"}, {kwGeneric, "_Generic"},
	{kwGNUAlignof, "__alignof __alignof__"}, {kwImag, "__imag __imag__"}, {kwOffsetof, "__builtin_offsetof"},
	{kwReal, "__real __real__"}, {kwSizeof, "sizeof"}, {kwTypesCompatible, "__builtin_types_compatible_p"},
	{kwVaArg, "__builtin_va_arg"}, {kwAlignas, "_Alignas"}, {kwAttribute, "__attribute __attribute__"},
	{kwEnum, "enum"}, {kwStruct, "struct"}, {kwTypeof, "__typeof __typeof__"},
	{kwTypeofUnqual, "__typeof_unqual __typeof_unqual__"}, {kwUnion, "union"},
	{kwUnsupportedType, "_BitInt _Decimal32 _Decimal64 _Decimal128 _Float16 _Float128x _Imaginary"},
}

// defineKeywords interns the keywords of the dialect.
func (p *parser) defineKeywords() {
	for _, k := range keywordTable {
		p.defineKeyword(k.kind, k.spellings)
	}
	for s := range sema.NumSpecifiers {
		p.defineKeyword(kwSpecifier+token.Kind(s), s.Keywords(p.dialect))
	}
	if p.dialect.GNU {
		p.defineKeyword(kwAsm, "asm")
		p.defineKeyword(kwTypeof, "typeof")
	}
	if p.dialect.Standard >= token.C23 {
		p.defineKeyword(kwAlignas, "alignas")
		p.defineKeyword(kwAlignof, "alignof")
		p.defineKeyword(kwFalse, "false")
		p.defineKeyword(kwNullptr, "nullptr")
		p.defineKeyword(kwStaticAssert, "static_assert")
		p.defineKeyword(kwTrue, "true")
		p.defineKeyword(kwTypeof, "typeof")
		p.defineKeyword(kwTypeofUnqual, "typeof_unqual")
	}
}

func (p *parser) defineKeyword(kind token.Kind, spellings string) {
	for spelling := range strings.FieldsSeq(spellings) {
		name := int(p.names.Intern(spelling))
		if name >= len(p.keywords) {
			p.keywords = append(p.keywords, make([]token.Kind, name+1-len(p.keywords))...)
		}
		p.keywords[name] = kind
	}
}

// isWord reports whether t is an identifier or a keyword.
func isWord(t token.Token) bool { return t.Kind == token.Ident || t.Kind >= token.NumKinds }
