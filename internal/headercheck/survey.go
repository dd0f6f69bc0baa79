package headercheck

import (
	"context"
	"debug/dwarf"
	"debug/elf"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

var (
	// reserved matches names that are the headers' own business, include guards among them.
	reserved  = regexp.MustCompile(`^__|^_.*_H_?$`)
	token     = regexp.MustCompile(`"[^"]*"|\w+|[{};]`)
	directive = regexp.MustCompile(`^#(define|undef) (\w+)(.*)`)
	// prototype matches a line that gcc's -aux-info writes for an external function.
	prototype = regexp.MustCompile(`(?m)\*/ extern .*?(\w+) \(`)
)

// keywords are the words of the language, which say nothing about coverage.
const keywords = "char const double enum extern float inline int long register restrict return short signed " +
	"sizeof static struct typedef union unsigned void volatile if else _Bool _Complex _Atomic"

// A vocabulary is the public names that a source leaves behind.
type vocabulary struct {
	macros map[string]string // the text after the name
	words  map[string]bool   // macros, and the identifiers at file scope
}

func (r reader) vocabulary(ctx context.Context, source string) (vocabulary, error) {
	v := vocabulary{map[string]string{}, map[string]bool{}}
	run, err := r.command(source, "-E", "-dD", "-P").Check(ctx)
	var scope fileScope
	for line := range strings.Lines(string(run.Stdout)) {
		if strings.HasPrefix(line, "#define __") {
			continue // most lines are these, and a regular expression is slow
		}
		if line[0] != '#' {
			scope.addWords(line, v.words)
		} else if m := directive.FindStringSubmatch(line); m != nil && m[1] == "undef" {
			delete(v.macros, m[2])
		} else if m != nil && !reserved.MatchString(m[2]) {
			v.macros[m[2]] = m[3]
		}
	}
	for keyword := range strings.FieldsSeq(keywords) {
		delete(v.words, keyword)
	}
	for name := range v.macros {
		v.words[name] = true
	}
	return v, err
}

// A fileScope follows preprocessed text, to pass over the bodies of records and functions.
type fileScope struct {
	depth  int  // of braces
	inEnum bool // an enumeration's constants are at file scope despite the braces
}

func (s *fileScope) addWords(line string, words map[string]bool) {
	for _, word := range token.FindAllString(line, -1) {
		switch {
		case word == "{":
			s.depth++
		case word == "}":
			s.depth--
		case word == ";" || word == "enum":
			s.inEnum = word == "enum"
		case word[0] > '9' && (s.depth == 0 || s.inEnum) && !reserved.MatchString(word):
			words[word] = true
		}
	}
}

// survey returns probes for all that source declares. Macros come from the
// preprocessor, functions from -aux-info and the rest from debug information.
func (r reader) survey(ctx context.Context, source, scratch string) (probeList, error) {
	object, prototypes := filepath.Join(scratch, "survey.o"), filepath.Join(scratch, "survey.txt")
	if _, err := r.command(source, "-c", "-o", object, "-aux-info", prototypes, "-gdwarf-4",
		"-fno-eliminate-unused-debug-types", "-fno-eliminate-unused-debug-symbols").Check(ctx); err != nil {
		return nil, err
	}
	var probes probeList
	if err := visitTopLevel(object, probes.addDeclaration); err != nil {
		return nil, err
	}
	text, err := os.ReadFile(prototypes)
	if err != nil {
		return nil, err
	}
	for _, m := range prototype.FindAllStringSubmatch(string(text), -1) {
		probes.addSymbol(m[1])
	}
	v, err := r.vocabulary(ctx, source)
	for _, name := range slices.Sorted(maps.Keys(v.macros)) {
		probes.addMacro(name, v.macros[name])
	}
	return probes, err
}

// visitTopLevel calls visit for each variable and type at the file scope of an object.
func visitTopLevel(object string, visit func(tag dwarf.Tag, name string, typ dwarf.Type)) error {
	file, err := elf.Open(object)
	if err != nil {
		return err
	}
	defer func() { _ = file.Close() }() // only read
	data, err := file.DWARF()
	if err != nil {
		return err
	}
	for entries := data.Reader(); ; {
		entry, err := entries.Next()
		if entry == nil {
			return err
		}
		offset := entry.Offset
		switch entry.Tag {
		case dwarf.TagCompileUnit:
			continue
		case dwarf.TagVariable, dwarf.TagTypedef, dwarf.TagStructType, dwarf.TagUnionType, dwarf.TagEnumerationType:
			if entry.Tag == dwarf.TagVariable {
				offset, _ = entry.Val(dwarf.AttrType).(dwarf.Offset)
			}
			typ, err := data.Type(offset)
			if err != nil {
				return err
			}
			name, _ := entry.Val(dwarf.AttrName).(string)
			visit(entry.Tag, name, typ)
		}
		entries.SkipChildren()
	}
}
