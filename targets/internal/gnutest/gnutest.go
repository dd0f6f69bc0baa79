// Package gnutest checks a target's encoder, printer and parser against GNU as.
package gnutest

import (
	"bytes"
	"cmp"
	"debug/elf"
	"encoding/binary"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/gas"
	"github.com/ccc/ccc/compiler/mach"
	"github.com/ccc/ccc/internal/oracle"
)

// CheckInsts checks that instructions come to the same bytes and relocations in
// three ways: encoded, printed for GNU as, and printed and parsed back.
func CheckInsts(t *testing.T, target *mach.Target, names *asm.Names, insts []asm.Inst) {
	t.Helper()
	printer, unit := asm.NewPrinter(target.ISA, names), asm.NewUnit(target.ISA, names)
	for _, sink := range []asm.Sink{printer, unit} {
		sink.Section(asm.Text)
		sink.Code(insts)
	}
	object, err := unit.Finish()
	check(t, err)
	text := string(printer.Text())
	want := assembleWithGNU(t, target, text)
	compare(t, "the encoder", target, text, object, want)
	object, err = Assemble(target, text)
	check(t, err)
	compare(t, "the parser", target, text, object, want)
}

// CheckText checks that ccc and GNU as make the same sections of text.
func CheckText(t *testing.T, target *mach.Target, text string) {
	t.Helper()
	text = target.ISA.Preamble + text + "\n"
	object, err := Assemble(target, text)
	check(t, err)
	compare(t, "the parser", target, text, object, assembleWithGNU(t, target, text))
}

// CheckRefused checks that ccc gives an error for each text.
func CheckRefused(t *testing.T, target *mach.Target, texts ...string) {
	t.Helper()
	for _, text := range texts {
		if _, err := Assemble(target, text+"\n"); err == nil {
			t.Errorf("no error for: %s", text)
		}
	}
}

// Assemble returns the object that ccc makes of text.
func Assemble(target *mach.Target, text string) (*asm.Object, error) {
	unit, reporter := asm.NewUnit(target.ISA, asm.NewNames()), diag.NewReporter(diag.Policy{})
	gas.NewParser(target.Syntax, unit, reporter).File("test.s", text)
	if reporter.ErrorCount() == 0 {
		return unit.Finish()
	}
	var out strings.Builder
	lines := strings.Split(text, "\n")
	for _, d := range reporter.Diagnostics()[:min(reporter.ErrorCount(), 20)] {
		fmt.Fprintf(&out, "%d:%d: %s: %s\n", d.Line, d.Column, d.Message, lines[max(d.Line, 1)-1])
	}
	return nil, fmt.Errorf("%s", &out)
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func assembleWithGNU(t *testing.T, target *mach.Target, text string) *elf.File {
	t.Helper()
	tools, err := oracle.Lookup(target.Triple)
	check(t, err)
	tools.Require(t)
	source, path := filepath.Join(t.TempDir(), "test.s"), filepath.Join(t.TempDir(), "test.o")
	check(t, os.WriteFile(source, []byte(text), 0o666))
	result, err := tools.Assemble(source, path).Check(t.Context())
	check(t, err)
	if len(result.Stderr) > 0 {
		t.Errorf("GNU as warns:\n%s", result.Stderr)
	}
	data, err := os.ReadFile(path)
	check(t, err)
	file, err := elf.NewFile(bytes.NewReader(data))
	check(t, err)
	return file
}

// compare leaves out the tables that GNU as numbers or pads in another way.
func compare(t *testing.T, who string, target *mach.Target, text string, got *asm.Object, want *elf.File) {
	t.Helper()
	for _, s := range got.Sections {
		if s.Name == ".eh_frame" && target.ISA.PointerSize == 8 || s.Kind == asm.Group || strings.HasPrefix(s.Name, ".debug") {
			continue
		}
		theirs := want.Section(s.Name)
		if theirs == nil || uint32(theirs.Flags) != uint32(s.Flags) || uint32(theirs.Type) != uint32(s.Kind) {
			t.Fatalf("%s makes the section %+v, but GNU as makes %+v", who, s.SectionInfo, theirs)
		}
		if s.Kind == asm.NoBits {
			if s.Size != int64(theirs.Size) {
				t.Fatalf("%s gives %s %d bytes, but GNU as %d", who, s.Name, s.Size, theirs.Size)
			}
			continue
		}
		data, err := theirs.Data()
		check(t, err)
		if !bytes.Equal(s.Data, data) {
			at := 0
			for at < min(len(data), len(s.Data)) && data[at] == s.Data[at] {
				at++
			}
			t.Fatalf("at %s+%#x, %s makes % x, but GNU as % x, near: %s", s.Name, at, who,
				s.Data[at:min(at+8, len(s.Data))], data[at:min(at+8, len(data))], lineAt(target, text, s.Name, at))
		}
		ours, relocs := slices.Clone(s.Relocs), relocations(t, target.ISA, want, s.Name)
		for i := range ours {
			if ours[i].Symbol = 0; !target.ISA.Rela {
				ours[i].Addend = 0
			}
			if i >= len(relocs) || ours[i] != relocs[i] {
				t.Fatalf("%s makes the relocation %+v, but GNU as %+v, near: %s", who, ours[i],
					relocs[min(i, len(relocs)):min(i+1, len(relocs))], lineAt(target, text, s.Name, int(ours[i].Offset)))
			}
		}
		if len(relocs) > len(ours) {
			t.Fatalf("%s lacks the relocation %+v of GNU as", who, relocs[len(ours)])
		}
	}
}

// relocations returns those of a section, without their symbols. On RISC-V, GNU as
// keeps even those that it has settled, for the linker to relax; they are left out.
func relocations(t *testing.T, isa *asm.ISA, file *elf.File, name string) (relocs []asm.Reloc) {
	if section := file.Section(".rela" + name); section != nil {
		entries := make([]elf.Rela64, section.Size/section.Entsize)
		check(t, binary.Read(section.Open(), binary.LittleEndian, entries))
		symbols, err := file.Symbols()
		check(t, err)
		symbols = slices.Insert(symbols, 0, elf.Symbol{})
		for _, e := range entries {
			r, s := asm.Reloc{Offset: int64(e.Off), Addend: e.Addend, Type: asm.RelocType(elf.R_TYPE64(e.Info))}, symbols[elf.R_SYM64(e.Info)]
			isNear := elf.ST_BIND(s.Info) == elf.STB_LOCAL && elf.ST_TYPE(s.Info) != elf.STT_GNU_IFUNC && uint32(s.Section) == section.Info
			if !isNear || isa.RelocClass(r.Type) != asm.RelocRelative {
				relocs = append(relocs, r)
			}
		}
	} else if section = file.Section(".rel" + name); section != nil {
		entries := make([]elf.Rel32, section.Size/section.Entsize)
		check(t, binary.Read(section.Open(), binary.LittleEndian, entries))
		for _, e := range entries {
			relocs = append(relocs, asm.Reloc{Offset: int64(e.Off), Type: asm.RelocType(elf.R_TYPE32(e.Info))})
		}
	}
	slices.SortStableFunc(relocs, func(a, b asm.Reloc) int { return cmp.Compare(a.Offset, b.Offset) })
	return relocs
}

// lineAt returns the line of text that makes the byte at an offset of a section.
// It finds that by giving each line a label.
func lineAt(target *mach.Target, text, section string, offset int) string {
	lines := strings.Split(text, "\n")
	var labelled strings.Builder
	for i, line := range lines {
		fmt.Fprintf(&labelled, "line.%d:\n%s\n", i, line)
	}
	object, err := Assemble(target, labelled.String())
	if err != nil {
		return "?"
	}
	found := 0
	for _, s := range object.Symbols {
		var i int
		if _, err := fmt.Sscanf(s.Name, "line.%d", &i); err == nil && s.Value <= int64(offset) && object.Sections[s.Section-1].Name == section {
			found = max(found, i)
		}
	}
	return lines[found]
}
