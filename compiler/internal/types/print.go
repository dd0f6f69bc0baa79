package types

import (
	"strconv"
	"strings"
)

var kindNames = [...]string{
	Invalid: "<invalid>", Void: "void", Bool: "_Bool", Char: "char", SChar: "signed char", UChar: "unsigned char",
	Short: "short", UShort: "unsigned short", Int: "int", UInt: "unsigned int", Long: "long", ULong: "unsigned long",
	LongLong: "long long", ULongLong: "unsigned long long", Int128: "__int128", UInt128: "unsigned __int128",
	Float: "float", Float32: "_Float32", Float32x: "_Float32x", Double: "double", Float64: "_Float64",
	Float64x: "_Float64x", LongDouble: "long double", Float128: "_Float128",
	Complex: "_Complex", Vector: "vector", Pointer: "pointer", Nullptr: "nullptr_t", Array: "array",
	Function: "function", Struct: "struct", Union: "union",
}

// String returns the keywords or the noun for the kind.
func (k Kind) String() string { return kindNames[k] }

// String returns the qualifiers' keywords, separated by spaces.
func (q Qual) String() string {
	var words []string
	for i, word := range [...]string{"const", "volatile", "restrict", "_Atomic", "__seg_fs", "__seg_gs"} {
		if q&(1<<i) != 0 {
			words = append(words, word)
		}
	}
	return strings.Join(words, " ")
}

// String spells the type as the user wrote it, with its typedef names.
func (t *Type) String() string { return t.spell(true) }

// Resolved spells the type with its typedef names replaced by what they mean.
func (t *Type) Resolved() string { return t.spell(false) }

// spell grows an abstract declarator from the inside out.
func (t *Type) spell(names bool) string {
	declarator := ""
	for ; !names || t.Name == ""; t = t.Elem {
		if t.Kind == Pointer {
			declarator = "*" + joinWords(t.Qual.String(), declarator)
			continue
		}
		if t.Kind != Array && t.Kind != Function {
			return joinWords(joinWords(t.Qual.String(), t.specifier()), declarator)
		}
		if strings.HasPrefix(declarator, "*") {
			declarator = "(" + declarator + ")"
		}
		declarator += t.suffix(names)
	}
	return joinWords(joinWords((t.Qual&^t.nameQual).String(), t.Name), declarator)
}

func (t *Type) specifier() string {
	switch {
	case t.Record != nil:
		return t.Kind.String() + " " + tagName(t.Record.Tag)
	case t.Enum != nil:
		return "enum " + tagName(t.Enum.Tag)
	case t.Kind == Complex:
		return "_Complex " + t.Elem.specifier()
	case t.Kind == Vector:
		return "__vector(" + strconv.FormatInt(t.Len, 10) + ") " + t.Elem.specifier()
	}
	return t.Kind.String()
}

func (t *Type) suffix(names bool) string {
	if t.Kind == Array {
		switch t.Len {
		case UnknownLen:
			return "[]"
		case VariableLen:
			return "[*]"
		}
		return "[" + strconv.FormatInt(t.Len, 10) + "]"
	}
	var params []string
	for _, p := range t.Func.Params {
		params = append(params, p.spell(names))
	}
	if t.Func.Variadic {
		params = append(params, "...")
	} else if t.Func.Prototype && len(params) == 0 {
		return "(void)"
	}
	return "(" + strings.Join(params, ", ") + ")"
}

func tagName(tag string) string {
	if tag == "" {
		return "<anonymous>"
	}
	return tag
}

func joinWords(a, b string) string {
	if a == "" || b == "" || b[0] == '[' {
		return a + b
	}
	return a + " " + b
}
