package command

import (
	"runtime"
	"runtime/debug"
	"testing"
	"time"
)

var garbage []byte

func collections() uint32 {
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return stats.NumGC
}

func isResting() bool { return debug.SetMemoryLimit(-1) == collectorCeiling }

func TestCollectorRestsUntilItRunsByItself(t *testing.T) {
	t.Setenv("GOGC", "")
	t.Setenv("GOMEMLIMIT", "")
	runtime.GC()
	reclaim := restCollector()
	before := collections()
	if reclaim(); collections() != before {
		t.Error("a small heap was collected")
	}

	garbage = make([]byte, 64<<20)
	garbage = nil
	reclaim()
	if used := heapInUse(); used > 16<<20 {
		t.Errorf("%d bytes are in use after reclaiming", used)
	}
	if time.Sleep(50 * time.Millisecond); !isResting() {
		t.Error("reclaiming woke the collector")
	}

	for deadline := time.Now().Add(time.Minute); isResting(); time.Sleep(time.Millisecond) {
		if garbage = make([]byte, collectorCeiling/2); time.Now().After(deadline) {
			t.Fatal("the collector still rests above the ceiling")
		}
	}
	garbage = nil
}

func TestTunedCollectorIsLeftAlone(t *testing.T) {
	t.Setenv("GOGC", "50")
	if restCollector() != nil || isResting() {
		t.Error("GOGC was overridden")
	}
}
