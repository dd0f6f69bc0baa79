package token

import (
	"slices"
	"strconv"
	"testing"
	"unsafe"

	"github.com/ccc/ccc/compiler/diag"
)

func TestTokenSize(t *testing.T) {
	if size := unsafe.Sizeof(Token{}); size != 12 {
		t.Errorf("a token takes %d bytes, want 12", size)
	}
}

func TestNamesAreDenseAndStable(t *testing.T) {
	names := NewNames()
	for range 2 {
		for i := 1; i <= 50000; i++ {
			text := strconv.Itoa(i)
			if name := names.Intern(text); name != Name(i) || names.Text(name) != text {
				t.Fatalf("%q is name %d, which reads %q", text, name, names.Text(name))
			}
		}
	}
}

func TestDecodeLiteral(t *testing.T) {
	for _, c := range []struct {
		body        string
		size        int
		want        []uint32
		diagnostics int
	}{
		{`a\n\0\1234\x41g\e`, 1, []uint32{'a', 10, 0, 0o123, '4', 0x41, 'g', 27}, 0},
		{`\u00e9` + "é\xe9", 1, []uint32{0xc3, 0xa9, 0xc3, 0xa9, 0xe9}, 0},
		{`😀\xd800`, 2, []uint32{0xd83d, 0xde00, 0xd800}, 0},
		{`\U0001F600é\x000ffffffff`, 4, []uint32{0x1f600, 0xe9, 0xffffffff}, 0},
		{`\x141\777\q`, 1, []uint32{0x41, 0xff, 'q'}, 3},
		{`\x\u0041`, 4, []uint32{0, 'A'}, 2},
	} {
		r := diag.NewReporter(diag.Policy{})
		if got := DecodeLiteral(c.body, c.size, diag.NoPos, r); !slices.Equal(got, c.want) || len(r.Diagnostics()) != c.diagnostics {
			t.Errorf("%q: got %#x with %v, want %#x", c.body, got, r.Diagnostics(), c.want)
		}
	}
}
