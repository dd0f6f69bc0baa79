package command

import (
	"os"
	"runtime"
	"runtime/debug"
)

// collectorCeiling is the memory below which garbage is left lying: most runs
// end before they reach it.
const collectorCeiling = 384 << 20

// restCollector puts the first collection off until the ceiling, unless the
// user has tuned the collector. From then on it runs at its usual pace, so that
// a large unit does not thrash against the ceiling.
func restCollector() {
	if os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" {
		return
	}
	pace := debug.SetGCPercent(-1)
	limit := debug.SetMemoryLimit(collectorCeiling)
	runtime.AddCleanup(new(*byte), func(struct{}) {
		debug.SetGCPercent(pace)
		debug.SetMemoryLimit(limit)
	}, struct{}{})
}
