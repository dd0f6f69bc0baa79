package command

import (
	"os"
	"runtime"
	"runtime/debug"
	"syscall"
)

// prepareHugePages asks the kernel to back the heap of a large run with huge
// pages. Faulting it in 4 KiB at a time can take longer than compiling does.
//
// Go has no call for that. So this allocates one block, gives the advice, and
// frees the block untouched: later objects take its place, and the advice stays
// with the addresses. Only the pages that come to be used cost memory.
func prepareHugePages(args []string) {
	size := expectedHeap(args)
	if size == 0 {
		return
	}
	defer debug.SetGCPercent(debug.SetGCPercent(-1))               // one collection is enough
	_ = syscall.Madvise(make([]byte, size), syscall.MADV_HUGEPAGE) // a kernel may have none
	runtime.GC()
}

// expectedHeap guesses from the files among args how much the run will allocate.
// It returns 0 where huge pages would not repay a collection.
func expectedHeap(args []string) int64 {
	const (
		perInputByte = 48
		least, most  = 2 << 20, collectorCeiling * 2 / 3
		forHeaders   = 8 << 20
	)
	var size int64
	for _, arg := range args {
		if info, err := os.Stat(arg); err == nil && info.Mode().IsRegular() {
			size += min(info.Size(), most) * perInputByte
		}
	}
	if size < least {
		return 0
	}
	return min(size+forHeaders, most)
}
