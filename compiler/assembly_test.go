package compiler_test

import (
	"bytes"
	"debug/elf"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/ccc/ccc/compiler"
	"github.com/ccc/ccc/targets"
	"github.com/ccc/ccc/vfs"
)

func assembleForX86(t *testing.T, files vfs.Memory, args ...string) compiler.Result {
	t.Helper()
	args = append(args, "--target=x86_64-linux-gnu", "-c", "-o", "out.o")
	result, err := compiler.New(targets.All()...).Run(t.Context(), compiler.Job{Args: args, Files: files})
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestAssemblyFileDefinesItsSymbols(t *testing.T) {
	result := assembleForX86(t, vfs.Memory{
		"a.S": []byte(`#define SIZE 2
			.include "entry.s"
			entry f; call outside; call old; .size f, . - f
			.symver f, f@@V2; .symver old, old@V1
			.weak w; .hidden w; .set w, f + 1; .globl n; n = SIZE; .comm c, 8, 4
			.data; d: .incbin "bytes", 1, SIZE; .size d, . - d`),
		"lib/entry.s": []byte(".macro entry name\n.globl \\name; .type \\name, @function; \\name:\n.endm"),
		"bytes":       []byte("abcd"),
	}, "-Ilib", "a.S")
	file, err := elf.NewFile(bytes.NewReader(result.Files["out.o"]))
	if err != nil {
		t.Fatal(err, result.Diagnostics)
	}
	symbols, _ := file.Symbols()
	var got []string
	for _, s := range symbols {
		if s.Name != "" {
			got = append(got, fmt.Sprintf("%s %#x/%d @%x+%d size %d", s.Name, s.Info, s.Other, int(s.Section), s.Value, s.Size))
		}
	}
	slices.Sort(got)
	want := []string{
		"c 0x11/0 @fff2+4 size 8", "d 0x0/0 @2+0 size 2", "f 0x12/0 @1+0 size 10", "f@@V2 0x12/0 @1+0 size 10",
		"n 0x10/0 @fff1+2 size 0", "old@V1 0x10/0 @0+0 size 0", "outside 0x10/0 @0+0 size 0", "w 0x22/2 @1+1 size 0",
	}
	if data, _ := file.Section(".data").Data(); !slices.Equal(got, want) || string(data) != "bc" {
		t.Errorf("got the data %q and the symbols %q", data, got)
	}
}

func TestAssemblyErrorsAreLocated(t *testing.T) {
	statement := func(s string) string { return "void f(int x) {\n" + s + ";\n}" }
	for _, c := range [][3]string{
		{"a.S", "#if 0\n\n#endif\njmp 1f", "a.S:4:1: error: local label '1f' is not defined"},
		{"a.s", "nop\n.long a - b", "a.s:2:1: error: cannot subtract 'b' from 'a'"},
		{"a.c", "int x;\nasm(\".nothing\");", "a.c:2:1: error: unknown or unsupported directive"},
		{"a.c", statement(`asm("frob %0" : "+r"(x))`), "a.c:2:1: error: unknown or unsupported instruction 'frob'"},
		{"a.c", statement(`asm("" : : "i"(x))`), "operand 0 is not what its constraint 'i' asks for"},
		{"a.c", statement(`asm("" : : "I"(32))`), "operand 0 is not what its constraint 'I' asks for"},
		{"a.c", statement(`asm("" : : "w"(x))`), "unknown constraint 'w'"},
		{"a.c", statement(`asm("" : : "t"((_Float128)x))`), "this use of the constraint 't'"},
		{"a.c", statement(`asm("" : : "0"(x))`), "tied to one that is no output"},
		{"a.c", statement(`asm("" : "=a"(x) : : "rax")`), "no register is left"},
		{"a.c", statement(`asm("" : : : "nothing")`), "unknown register name 'nothing'"},
		{"a.c", statement(`asm("" : : : "rbp")`), "is the frame pointer here"},
		{"a.c", statement(`asm("%1" : : "r"(x))`), "there is no operand 1"},
		{"a.c", statement(`asm("%h0" : : "S"(x))`), "cannot be printed with the modifier 'h'"},
	} {
		result := assembleForX86(t, vfs.Memory{c[0]: []byte(c[1])}, c[0])
		if len(result.Diagnostics) != 1 || !strings.Contains(result.Diagnostics[0].String(), c[2]) || len(result.Files) != 0 {
			t.Errorf("%s\ngot %v, want %s", c[1], result.Diagnostics, c[2])
		}
	}
}
