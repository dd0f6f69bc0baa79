package x86

import (
	"bytes"
	"debug/elf"
	"encoding/binary"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/mach"
	"github.com/ccc/ccc/internal/oracle"
)

// sampler makes instructions that together reach every path of the encoder.
type sampler struct {
	word  int
	names *asm.Names
}

// xmmPlaces returns which of a form's first two operands are vector registers.
func xmmPlaces(op asm.Opcode) [2]bool {
	if op >= firstVectorOpcode {
		return [2]bool{vectorRowOf(op).isXMM(0), vectorRowOf(op).isXMM(1)}
	}
	switch familyOf(op) {
	case opCvtsi2ss, opCvtsi2sd, opMovToXMM:
		return [2]bool{true, false}
	case opCvttss2si, opCvttsd2si, opMovFromXMM:
		return [2]bool{false, true}
	}
	isSSE := op >= opLoadFloat && op < opFld
	return [2]bool{isSSE, isSSE}
}

func (s sampler) registers(op asm.Opcode, k int) []asm.Reg {
	narrow, extended := []asm.Reg{rax, rbx, rsi}, []asm.Reg{r8, r13}
	switch {
	case forms[op].Format >= fmtST:
		return []asm.Reg{st1, st0 + 7}
	case xmmPlaces(op)[k]:
		narrow, extended = []asm.Reg{xmm0, xmm0 + 7}, []asm.Reg{xmm0 + 8, xmm0 + 15}
	case s.word == 4 && forms[op].Roles[k]&asm.Restricted != 0:
		return narrow[:2]
	}
	if s.word == 4 {
		return narrow
	}
	return append(narrow, extended...)
}

func (s sampler) memory() []operand {
	data := s.names.Intern("data")
	ms := []operand{
		at(rax, 0), at(rsp, 0), at(rbp, 0), at(rsp, 127), at(rcx, -128), at(rbp, 128),
		indexed(rbp, rax, 0), indexed(rsp, rbp, 3), indexed(0, rdx, 2), indexed(0, rdx, 0),
		{Flags: prefixFS}, {Flags: prefixGS, Disp: 40}, {Sym: data, Disp: 4},
		{R: [4]asm.Reg{asm.Index: rsi}, Shift: 1, Sym: data},
	}
	if s.word == 4 {
		return append(ms, operand{R: [4]asm.Reg{asm.Base: rbx}, Sym: data, Mod: modGOTOffset, Disp: -8})
	}
	return append(ms, at(r12, 0), at(r13, 0), indexed(r9, r12, 1), operand{R: [4]asm.Reg{asm.Base: rip}, Sym: data, Disp: 8})
}

func immediates(f *asm.Form) []int64 {
	switch f.Format {
	case fmtRMI8, fmtMRI8, fmtMI8:
		return []int64{1, 7}
	case fmtI16:
		return []int64{4, 260}
	case fmtOI:
		return []int64{-1 << 40}
	case fmtRMI, fmtMI:
		if f.Size == 1 {
			return []int64{1, -128}
		}
		return []int64{1, -128, 128, -30000}
	}
	return []int64{0}
}

// operands returns the choices for the registers and memory of a row.
func (s sampler) operands(op asm.Opcode) (insts []asm.Inst) {
	f := &forms[op]
	place := memoryPlace(f)
	switch {
	case f.Format == fmtPlain || f.Format == fmtI16:
		return []asm.Inst{{Op: op}}
	case f.Format == fmtRelative:
		callee := s.names.Intern("callee")
		return []asm.Inst{{Op: op, Sym: callee}, {Op: op, Sym: callee, Mod: modPLT}}
	case place < 0:
		for _, r := range s.registers(op, 0) {
			insts = append(insts, instRegs(op, r, 0))
		}
		return insts
	}

	var places []operand
	if f.Traits&registerOnly == 0 {
		places = slices.DeleteFunc(s.memory(), func(m operand) bool { return m.Flags != 0 && familyOf(op) == opLea })
	}
	if f.Traits&memoryOnly == 0 {
		for _, r := range s.registers(op, place) {
			places = append(places, register(r))
		}
	}
	others := []asm.Reg{0}
	if f.Format <= fmtMRCL {
		others = s.registers(op, 1-place)
	}
	for _, m := range places {
		for _, r := range others {
			if place == 1 {
				insts = append(insts, inst(op, r, m))
			} else {
				insts = append(insts, instTo(op, m, r))
			}
		}
	}
	return insts
}

func (s sampler) everyRow() (insts []asm.Inst) {
	for op := firstFamily; op < numOpcodes; op++ {
		f := &forms[op]
		if f.Format == fmtPseudo || s.word == 4 && (f.Bits&rexW != 0 || op == opRex64) {
			continue
		}
		for i, in := range s.operands(op) {
			for _, in.Imm = range immediates(f) {
				if f.Traits&conditional != 0 {
					in.Cond = uint8(i % len(conditionNames))
				}
				insts = append(insts, in)
			}
		}
	}
	return insts
}

// special returns the prefixes and modifiers that only some rows take.
func (s sampler) special() []asm.Inst {
	data, local := s.names.Intern("data"), s.names.Intern("local")
	base := rip
	if s.word == 4 {
		base = rbx
	}
	entry := func(sym asm.Sym, mod uint8) operand {
		return operand{R: [4]asm.Reg{asm.Base: base}, Sym: sym, Mod: mod}
	}
	insts := []asm.Inst{
		instTo(sized(opXadd, 2), locked(at(rdi, 0)), rcx),
		inst(sized(opMov+fromImmediate, 4), rsi, operand{Sym: data, Disp: 12}),
		inst(sized(opMov+fromMemory, s.word), rcx, entry(data, modGOT)),
		instTo(opCallIndirect, entry(data, modGOT), 0),
		inst(sized(opAdd+fromMemory, s.word), rcx, entry(local, modGOTTP)),
		inst(sized(opLea, s.word), rdi, entry(local, modTLSIndex)),
		inst(sized(opMov+fromMemory, 4), rdx, operand{Flags: prefixFS, Sym: local, Mod: modTPOffset, Disp: 4}),
	}
	if s.word == 4 {
		got := operand{Sym: s.names.Intern(globalOffsetTable), Mod: modGOTBase, Disp: 1}
		insts = append(insts, inst(sized(opAdd+fromImmediate, 4), rax, got), inst(sized(opAdd+fromImmediate, 4), rsi, got))
	}
	return insts
}

// branches returns jumps in both directions, of about the greatest short distance.
func (s sampler) branches() (insts []asm.Inst) {
	for cc := range conditionNames {
		back, forth := s.names.NewLabel(), s.names.NewLabel()
		insts = append(insts, asm.Inst{Op: asm.Label, Sym: back}, when(condition(cc), asm.Inst{Op: opJcc, Sym: forth}))
		insts = append(insts, slices.Repeat([]asm.Inst{{Op: opRet}}, 116+cc)...)
		insts = append(insts, asm.Inst{Op: opJmp, Sym: back}, asm.Inst{Op: asm.Label, Sym: forth})
	}
	return insts
}

func TestEncodingsMatchGNUAs(t *testing.T) {
	for _, target := range []*mach.Target{New64(), New32()} {
		t.Run(target.Triple, func(t *testing.T) {
			s := sampler{target.Model.PointerSize, asm.NewNames()}
			insts := slices.Concat(s.everyRow(), s.special(), s.branches())
			printer, unit := asm.NewPrinter(target.ISA, s.names), asm.NewUnit(target.ISA, s.names)
			for _, sink := range []asm.Sink{printer, unit} {
				sink.Section(textSection)
				sink.Code(insts)
			}
			object, err := unit.Finish()
			if err != nil {
				t.Fatal(err)
			}
			code, relocs := assembleWithGNU(t, target, printer.Text())
			if !bytes.Equal(object.Sections[0].Data, code) {
				t.Fatal(firstDifference(target.ISA, s.names, insts, code))
			}
			if len(object.Sections[0].Relocs) != len(relocs) {
				t.Fatalf("%d relocations, but GNU as makes %d", len(object.Sections[0].Relocs), len(relocs))
			}
			for i, r := range object.Sections[0].Relocs {
				if r.Symbol = 0; !target.ISA.Rela {
					r.Addend = 0
				}
				if r != relocs[i] {
					t.Fatalf("relocation %+v, but GNU as makes %+v", r, relocs[i])
				}
			}
		})
	}
}

var textSection = asm.SectionInfo{Name: ".text", Kind: asm.ProgBits, Flags: asm.Allocated | asm.Executable}

// assembleWithGNU returns the code that GNU as makes of text, and its relocations without their symbols.
func assembleWithGNU(t *testing.T, target *mach.Target, text []byte) (code []byte, relocs []asm.Reloc) {
	check := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	tools, err := oracle.Lookup(target.Triple)
	check(err)
	tools.Require(t)
	source, path := filepath.Join(t.TempDir(), "forms.s"), filepath.Join(t.TempDir(), "forms.o")
	check(os.WriteFile(source, text, 0o666))
	result, err := tools.Assemble(source, path).Check(t.Context())
	check(err)
	if len(result.Stderr) > 0 {
		t.Errorf("GNU as warns:\n%s", result.Stderr)
	}
	data, err := os.ReadFile(path)
	check(err)
	file, err := elf.NewFile(bytes.NewReader(data))
	check(err)
	code, err = file.Section(".text").Data()
	check(err)

	if section := file.Section(".rela.text"); section != nil {
		entries := make([]elf.Rela64, section.Size/section.Entsize)
		check(binary.Read(section.Open(), binary.LittleEndian, entries))
		for _, e := range entries {
			relocs = append(relocs, asm.Reloc{Offset: int64(e.Off), Addend: e.Addend, Type: asm.RelocType(elf.R_TYPE64(e.Info))})
		}
	} else {
		section = file.Section(".rel.text")
		entries := make([]elf.Rel32, section.Size/section.Entsize)
		check(binary.Read(section.Open(), binary.LittleEndian, entries))
		for _, e := range entries {
			relocs = append(relocs, asm.Reloc{Offset: int64(e.Off), Type: asm.RelocType(elf.R_TYPE32(e.Info))})
		}
	}
	slices.SortFunc(relocs, func(a, b asm.Reloc) int { return int(a.Offset - b.Offset) })
	return code, relocs
}

// firstDifference names the first instruction whose bytes do not come next in want.
func firstDifference(isa *asm.ISA, names *asm.Names, insts []asm.Inst, want []byte) string {
	for i := range insts {
		printer, unit := asm.NewPrinter(isa, names), asm.NewUnit(isa, names)
		printer.Code(insts[i : i+1])
		unit.Section(textSection)
		unit.Code(insts[i : i+1])
		object, err := unit.Finish()
		if err != nil || !bytes.HasPrefix(want, object.Sections[0].Data) {
			return "GNU as encodes this differently: " + strings.TrimSpace(string(printer.Text()))
		}
		want = want[len(object.Sections[0].Data):]
	}
	return "GNU as makes more code"
}
