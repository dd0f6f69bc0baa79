package headercheck

import (
	"debug/dwarf"
	"fmt"
	"strings"
)

// A probe is one line of C. It defines a variable, written @, whose type and
// value state a fact about the subject.
type probe struct {
	subject string
	code    string
}

type probeList []probe

// add appends a probe, with each $ in its code replaced by the subject.
func (l *probeList) add(subject, code string) {
	*l = append(*l, probe{subject, strings.ReplaceAll(code, "$", subject)})
}

// addSymbol probes the type of a function or variable, and its name for the linker.
func (l *probeList) addSymbol(name string) { l.add(name, "__typeof__($) *@ = &$;") }

func (l *probeList) addConstant(name string) { l.add(name, "__typeof__($) @ = $;") }

// addMacro probes the value of a macro that may be a constant.
// One that proves no constant fails to compile with both sets of headers alike.
func (l *probeList) addMacro(name, definition string) {
	if strings.HasPrefix(definition, " ") && strings.TrimSpace(definition) != "" && !strings.Contains(definition, "{") {
		l.addConstant(name)
	}
}

func (l *probeList) addDeclaration(tag dwarf.Tag, name string, typ dwarf.Type) {
	switch {
	case tag == dwarf.TagEnumerationType:
		for _, constant := range typ.(*dwarf.EnumType).Val {
			l.addConstant(constant.Name)
		}
	case name == "" || reserved.MatchString(name):
	case tag == dwarf.TagVariable:
		l.addSymbol(name)
	case tag == dwarf.TagTypedef:
		l.addType(name, typ)
	default:
		l.addType(typ.(*dwarf.StructType).Kind+" "+name, typ)
	}
}

// addType probes a type, its size and alignment, and its public members.
func (l *probeList) addType(name string, typ dwarf.Type) {
	record, isRecord := bare(typ).(*dwarf.StructType)
	if isRecord && record.Incomplete {
		return
	}
	l.add(name, "$ *@ = 0;")
	l.add(name, "int @[] = {sizeof($), __alignof__($)};")
	if isRecord {
		l.addMembers(name, "", record)
	}
}

// addMembers probes the type and offset of each member. It goes by the path that
// a program writes, because glibc makes many members macros for nested ones.
func (l *probeList) addMembers(owner, prefix string, record *dwarf.StructType) {
	for _, field := range record.Field {
		if reserved.MatchString(field.Name) {
			continue
		}
		path := prefix + field.Name
		if inner, ok := field.Type.(*dwarf.StructType); ok && inner.StructName == "" {
			if field.Name != "" {
				path += "."
			}
			l.addMembers(owner, path, inner)
			continue
		}
		code := "__typeof__(((%[1]s *)0)->%[2]s) *@ = (void *)__builtin_offsetof(%[1]s, %[2]s);"
		if field.BitSize != 0 {
			code = "%s @ = {.%s = -1};"
		}
		l.add(owner+", member "+path, fmt.Sprintf(code, owner, path))
	}
}

// bare strips typedefs and qualifiers.
func bare(typ dwarf.Type) dwarf.Type {
	for {
		switch t := typ.(type) {
		case *dwarf.TypedefType:
			typ = t.Type
		case *dwarf.QualType:
			typ = t.Type
		default:
			return typ
		}
	}
}

// shape spells what a program can observe of a type. A record is known by its
// size alone: its members have probes of their own, and private tags differ.
func shape(typ dwarf.Type) string {
	switch t := typ.(type) {
	case nil:
		return "void"
	case *dwarf.TypedefType:
		return shape(t.Type)
	case *dwarf.QualType:
		if t.Qual == "restrict" {
			return shape(t.Type)
		}
		return t.Qual + " " + shape(t.Type)
	case *dwarf.PtrType:
		return "*" + shape(t.Type)
	case *dwarf.ArrayType:
		return fmt.Sprintf("[%d]%s", max(t.Count, 0), shape(t.Type))
	case *dwarf.StructType:
		if t.StructName == "__locale_struct" || t.StructName == "_libc_fpstate" {
			return t.StructName // the bundled headers leave these incomplete
		}
		return fmt.Sprintf("record%d", t.ByteSize)
	case *dwarf.EnumType:
		return "int"
	case *dwarf.FuncType:
		var parameters []string
		for _, p := range t.ParamType {
			parameters = append(parameters, shape(bare(p)))
		}
		return "func(" + strings.Join(parameters, ", ") + ") " + shape(t.ReturnType)
	}
	return typ.String()
}
