package riscv64

import (
	"bytes"
	"testing"
)

func TestVariableLengthDifferencesKeepTheirSize(t *testing.T) {
	field := []byte{0x80, 0x80, 0x00, 0xee}
	if rule := (relocator{}).Rule(relocSetULEB, field, 0); rule.Size != 3 {
		t.Errorf("the field has %d bytes, want 3", rule.Size)
	}
	relocator{}.Apply(relocSetULEB, field, 0x7fff_fff0+300)
	relocator{}.Apply(relocSubULEB, field, 0x7fff_fff0)
	if want := []byte{0xac, 0x82, 0x00, 0xee}; !bytes.Equal(field, want) {
		t.Errorf("got % x, want % x", field, want)
	}
}
