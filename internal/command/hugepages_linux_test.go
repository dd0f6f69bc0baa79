package command

import (
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"runtime"
	"strings"
	"testing"
)

func fileOfSize(t *testing.T, size int64) string {
	t.Helper()
	name := filepath.Join(t.TempDir(), "a.c")
	if err := os.WriteFile(name, nil, 0o666); err != nil {
		t.Fatal(err)
	}
	if err := os.Truncate(name, size); err != nil {
		t.Fatal(err)
	}
	return name
}

func TestExpectedHeapFollowsTheInputs(t *testing.T) {
	small, large, huge := fileOfSize(t, 4<<10), fileOfSize(t, 1<<20), fileOfSize(t, 1<<32)
	if size := expectedHeap([]string{"-c", small, "absent.c", t.TempDir()}); size != 0 {
		t.Errorf("a small run gets %d bytes", size)
	}
	if one, two := expectedHeap([]string{large}), expectedHeap([]string{large, large}); one == 0 || two <= one {
		t.Errorf("one large file gets %d bytes, and two %d", one, two)
	}
	if size := expectedHeap([]string{huge}); size <= 0 || size >= collectorCeiling {
		t.Errorf("a huge file gets %d bytes", size)
	}
}

// This fails if Go's allocator stops reusing the block, or maps it anew.
func TestLaterObjectsLieInAdvisedMemory(t *testing.T) {
	if _, err := os.Stat("/sys/kernel/mm/transparent_hugepage"); err != nil {
		t.Skip("the kernel has no transparent huge pages")
	}
	runtime.GC()
	prepareHugePages([]string{fileOfSize(t, 8<<20)})
	garbage = make([]byte, 64<<20)
	defer func() { garbage = nil }()
	middle := uint64(reflect.ValueOf(garbage).Pointer()) + 32<<20

	maps, err := os.ReadFile("/proc/self/smaps")
	if err != nil {
		t.Fatal(err)
	}
	holds := false
	for line := range strings.Lines(string(maps)) {
		var from, to uint64
		if n, _ := fmt.Sscanf(line, "%x-%x ", &from, &to); n == 2 {
			holds = from <= middle && middle < to
		} else if holds && strings.HasPrefix(line, "VmFlags:") && strings.Contains(line, " hg") {
			return
		}
	}
	t.Errorf("the object at %#x is in no mapping with the flag hg", middle)
}
