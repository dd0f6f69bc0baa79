package x86

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ccc/ccc/compiler/mach"
	"github.com/ccc/ccc/targets/internal/gnutest"
)

// A file of testdata is for both widths, unless its name ends in one.
func TestTextMatchesGNUAs(t *testing.T) {
	files, err := filepath.Glob("testdata/*.s")
	if err != nil || len(files) == 0 {
		t.Fatal("no files", err)
	}
	for _, file := range files {
		text, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for other, target := range map[string]*mach.Target{"32.s": New64(), "64.s": New32()} {
			if !strings.HasSuffix(file, other) {
				t.Run(filepath.Base(file)+"/"+target.Triple, func(t *testing.T) { gnutest.CheckText(t, target, string(text)) })
			}
		}
	}
}

func TestBadInstructionsAreRefused(t *testing.T) {
	gnutest.CheckRefused(t, New64(),
		"movl %rax, %ebx", "mov %ah, %sil", "movzbq %ah, %rax", "addb $256, %al", "addq $1<<32, %rax", "mov (%rax), (%rbx)",
		"mov (%rax,%rsp), %eax", "mov (%rax,%ebx), %eax", "mov (%rax,%rbx,3), %eax", "mov 1<<32(%rax), %eax", "lea %rax, %rbx",
		"push %eax", "pusha", "shl %dl, %eax", "add %eax", "add %eax, %ebx, %ecx", "add %eax,", "mov $1, $2", "addps %eax, %xmm0",
		"fadd %st(1), %st(2)", "fld %st(8)", "vaddps %ymm0, %ymm1, %ymm2", "call f@tpoff", "mov f@nothing, %eax", "lock 5",
		"1: .skip 200; loop 1b", "movb $2f-1f, %al; 1: .skip 300; 2:", ".intel_syntax noprefix", ".code32")
	gnutest.CheckRefused(t, New32(), "mov %rax, %rbx", "mov %sil, %al", "mov %r8d, %eax", "cltq", "movaps %xmm8, %xmm0", "lea f(%rip), %eax", ".quad f")
}

func TestBadDirectivesAreRefused(t *testing.T) {
	gnutest.CheckRefused(t, New64(),
		"a: a:", "a: .set a, 1", ".equiv a, 1; .equiv a, 2", "jmp 1b", "jmp 1f", "jmp .Lnowhere", ".set a, b; .set b, a; .long a",
		".byte 256", ".long 1/0", ".long a*2", ".long a+b", ".long a-b", ".long (1", ".long 09", `.ascii "open`, ".balign 3",
		".skip a", ".skip -1", "nop; .org 0", "1: .skip 2f-1b+1; 2:", ".bss; .byte 1", ".popsection", ".previous", `.section a,"?"`,
		".if 1", ".else", ".endif", ".if a; .endif", ".if 1; .else; .else; .endif", ".rept 2", ".endr", ".macro m", ".exitm",
		".macro m; m; .endm; m", ".macro m a:req; .endm; m", ".macro m; .endm; m 1", ".rept 2; .rept 1<<27; .endr; .endr",
		`.error "stop"`, `.include "nothing"`, ".cfi_startproc", ".cfi_endproc", ".cfi_offset 1, 8", ".nothing",
		".long "+strings.Repeat("(", 1000))
}

func TestErrorsHaveLineAndColumn(t *testing.T) {
	_, err := gnutest.Assemble(New64(), "nop\n  /* a\n b */ nop; mov %eax, %foo\n.long 1,,2\n")
	if err == nil || !strings.HasPrefix(err.Error(), "3:22: unknown or unsupported register '%foo'") || !strings.Contains(err.Error(), "\n4:9: expected an expression") {
		t.Errorf("got %v", err)
	}
}
