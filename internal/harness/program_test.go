package harness

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/ccc/ccc/internal/oracle"
)

func TestDirectives(t *testing.T) {
	p := &Program{Dir: "dir"}
	err := p.readDirectives(`// A remark: with a colon.
// flags: -fwrapv -std=c99
// targets: i686 riscv64
// levels: O2

// companion: other.gcc.c
// asm i686: ^main:$
// asm-not: \bcall\b
int x;
// flags: -too-late
`)
	if err != nil {
		t.Fatal(err)
	}
	if !slices.Equal(p.Flags, []string{"-fwrapv", "-std=c99"}) || !slices.Equal(p.Companions, []string{filepath.Join("dir", "other.gcc.c")}) {
		t.Errorf("flags %q, companions %q", p.Flags, p.Companions)
	}
	x8664, i686 := oracle.Targets()[0], oracle.Targets()[1]
	if p.RunsOn(x8664) || !p.RunsOn(i686) || p.RunsAt("O0") || !p.RunsAt("O2") {
		t.Errorf("targets %q, levels %q", p.Targets, p.Levels)
	}
	if len(p.PatternsFor(x8664)) != 1 || len(p.PatternsFor(i686)) != 2 {
		t.Fatalf("patterns %v", p.Patterns)
	}
	for _, pattern := range p.Patterns {
		if pattern.Check([]byte(".text\nmain:\n\tret\n")) != nil || pattern.Check([]byte("f:\n\tcall main\n")) == nil {
			t.Errorf("%v judges wrongly", pattern)
		}
	}
}

func TestMisspeltDirectivesAreErrors(t *testing.T) {
	for _, line := range []string{"// targets: arm", "// levels: 2", "// asm arm: ret", "// asm: ("} {
		if new(Program).readDirectives(line) == nil {
			t.Errorf("%q is accepted", line)
		}
	}
}

func TestSourceKeyFollowsIncludes(t *testing.T) {
	dir := t.TempDir()
	keyWith := func(header string) any {
		for name, text := range map[string]string{"a.c": `#include "b.h"`, "b.h": "#include \"b.h\"\n#include \"c.h\"", "c.h": header} {
			if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o644); err != nil {
				t.Fatal(err)
			}
		}
		return sourceKey(dir, filepath.Join(dir, "a.c"))
	}
	first, changed, again := keyWith("int x;"), keyWith("int y;"), keyWith("int x;")
	if first == changed || first != again {
		t.Error("the key does not follow the contents of a nested header")
	}
}
