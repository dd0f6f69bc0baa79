package main

import (
	"bytes"
	"testing"
)

func TestSegmentsKeepTheMemory(t *testing.T) {
	memory := make([]byte, 1<<20)
	for _, at := range []int{63, 64, 100, 101 + widestGap, 8192, len(memory) - 1} {
		memory[at] = byte(at) | 1
	}
	section := encodeSegments(memory)
	if section[0] != 4 {
		t.Errorf("got %d segments, want 4", section[0])
	}
	if got, err := decodeSegments(section); err != nil || !bytes.Equal(got, memory) {
		t.Errorf("the memory changed; error %v", err)
	}
}

func TestDamagedModulesAreRefused(t *testing.T) {
	for _, module := range []string{"text", preamble + "\x0b\x05\x01", preamble + "\x0b\x03\x01\x01\x00", preamble + "\x0a\x02\x01\x05"} {
		if _, err := slim([]byte(module), false); err == nil {
			t.Errorf("%q was accepted", module)
		}
	}
}
