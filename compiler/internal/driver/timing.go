package driver

import (
	"fmt"
	"slices"
	"time"
)

// timeReport sums up the time of each phase and pass, in order of first use.
type timeReport []timeRow

type timeRow struct {
	name    string
	elapsed time.Duration
	part    bool // of the phase after it, summed over all threads
}

func (r *timeReport) add(row timeRow) {
	if i := slices.IndexFunc(*r, func(old timeRow) bool { return old.name == row.name && old.part == row.part }); i >= 0 {
		(*r)[i].elapsed += row.elapsed
	} else {
		*r = append(*r, row)
	}
}

func (r *timeReport) addPass(name string, elapsed time.Duration) { r.add(timeRow{name, elapsed, true}) }

// append appends the table, with each phase above its passes.
func (r timeReport) append(text []byte) []byte {
	line := func(name string, elapsed time.Duration) {
		text = fmt.Appendf(text, "%-24s %9.1f ms\n", name, elapsed.Seconds()*1000)
	}
	var total time.Duration
	firstPart := 0
	for i, row := range r {
		if row.part {
			continue
		}
		line(row.name, row.elapsed)
		for _, part := range r[firstPart:i] {
			line("  "+part.name, part.elapsed)
		}
		total, firstPart = total+row.elapsed, i+1
	}
	line("total", total)
	return text
}

// phase starts the named phase of the pipeline, and returns what ends it.
func (j *job) phase(name string) (end func()) {
	j.place.Pass = name
	start := time.Now()
	return func() { j.times.add(timeRow{name: name, elapsed: time.Since(start)}) }
}
