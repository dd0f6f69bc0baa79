package abicheck

import (
	"bytes"
	"context"
	"debug/elf"
	"fmt"
	"path/filepath"
	"strings"
)

// Layouts has both compilers build constants that spell out the layout of random records, and
// compares their bytes. Nothing is linked or run.
func (b Batch) Layouts(ctx context.Context) (Outcome, error) {
	const maxMembers, rarity = 8, 3
	g := newGenerator(b)
	for range b.Cases {
		g.record(maxMembers, rarity)
	}
	var source strings.Builder
	source.WriteString("#define FLEXIBLE\n" + definitions(g.all...))
	symbols := make([][]string, len(g.records))
	for i, t := range g.records {
		symbols[i] = writeLayoutProbes(&source, t)
	}
	if err := b.write("layout.c", source.String()); err != nil {
		return Outcome{}, err
	}
	if _, err := b.run(ctx, b.gcc("-c", "layout.c", "-o", "gcc.o"), b.ccc("-c", "layout.c", "-o", "ccc.o")); err != nil {
		return Outcome{}, err
	}
	want, err := constants(filepath.Join(b.Dir, "gcc.o"))
	if err != nil {
		return Outcome{}, err
	}
	got, err := constants(filepath.Join(b.Dir, "ccc.o"))
	if err != nil {
		return Outcome{}, err
	}
	var outcome Outcome
	for i, t := range g.records {
		if difference := firstDifference(symbols[i], got, want); difference != "" {
			outcome.Findings = append(outcome.Findings, definitions(t)+difference)
		} else {
			outcome.Agreed++
		}
	}
	return outcome, nil
}

// writeLayoutProbes defines an array of the size, the alignments and the members' offsets, and for
// each bit-field an object with only its bits set. It returns their names.
func writeLayoutProbes(source *strings.Builder, t *cType) []string {
	symbols := []string{t.name + "_size_alignments_offsets"}
	facts := fmt.Sprintf("sizeof(%s), _Alignof(%[1]s), __alignof__(%[1]s)", t.name)
	for _, m := range t.members {
		if m.bitField {
			symbols = append(symbols, t.name+"_bits_of_"+m.name)
			fmt.Fprintf(source, "const %s %[1]s_bits_of_%s = {.%[2]s = -1};\n", t.name, m.name)
		} else {
			facts += fmt.Sprintf(", __builtin_offsetof(%s, %s)", t.name, m.name)
		}
	}
	fmt.Fprintf(source, "const unsigned short %s[] = {%s};\n", symbols[0], facts)
	return symbols
}

func firstDifference(symbols []string, got, want map[string][]byte) string {
	for _, name := range symbols {
		if len(want[name]) == 0 || !bytes.Equal(got[name], want[name]) {
			return fmt.Sprintf("%s is [% x]; gcc has [% x]", name, got[name], want[name])
		}
	}
	return ""
}

// constants returns the bytes of each object that an ELF file defines.
func constants(path string) (map[string][]byte, error) {
	file, err := elf.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	symbols, err := file.Symbols()
	if err != nil {
		return nil, err
	}
	found, contents := map[string][]byte{}, map[elf.SectionIndex][]byte{}
	for _, s := range symbols {
		if elf.ST_TYPE(s.Info) != elf.STT_OBJECT {
			continue
		}
		if contents[s.Section] == nil {
			if contents[s.Section], err = file.Sections[s.Section].Data(); err != nil {
				return nil, err
			}
		}
		found[s.Name] = contents[s.Section][s.Value:][:s.Size]
	}
	return found, nil
}
