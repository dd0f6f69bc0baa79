package command

import (
	"os"
	"runtime"
	"runtime/debug"
)

// collectorCeiling is the memory below which garbage is left lying: most runs
// end before they reach it.
const collectorCeiling = 384 << 20

// restCollector keeps the collector from starting by itself below the ceiling,
// unless the user has tuned it. From there on it runs at its usual pace, so that
// a large unit does not thrash against the ceiling.
//
// It returns a function for the moments when little is alive, and a collection
// costs less than the fresh pages that it spares.
func restCollector() (reclaim func()) {
	if os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" {
		return nil
	}
	pace := debug.SetGCPercent(-1)
	limit := debug.SetMemoryLimit(collectorCeiling)
	wakeAtNextCollection := func() runtime.Cleanup {
		return runtime.AddCleanup(new(*byte), func(struct{}) {
			debug.SetGCPercent(pace)
			debug.SetMemoryLimit(limit)
		}, struct{}{})
	}
	waker := wakeAtNextCollection()
	var alive uint64
	return func() {
		const leastGrowth = 16 << 20
		if heapInUse() < alive+max(alive/2, leastGrowth) {
			return
		}
		waker.Stop()
		runtime.GC()
		waker, alive = wakeAtNextCollection(), heapInUse()
	}
}

func heapInUse() uint64 {
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return stats.HeapAlloc
}
