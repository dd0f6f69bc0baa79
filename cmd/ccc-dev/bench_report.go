package main

import (
	"errors"
	"fmt"
	"io"
	"math"
	"runtime"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/ccc/ccc/internal/harness"
	"github.com/ccc/ccc/internal/oracle"
)

// metric is something that the benchmark measures: a pair of columns.
type metric int

const (
	compileTime metric = iota
	peakMemory
	codeSize
	runTime
	metricCount
)

// columns says how to print each metric. The ratio of a time is given as a speed, so more is better.
var columns = [metricCount]struct {
	title, format, ratioTitle string
	isTime                    bool
}{
	compileTime: {"compile", "%.2f s", "speed", true},
	peakMemory:  {"memory", "%.0f MB", "ratio", false},
	codeSize:    {"code", "%.1f kB", "ratio", false},
	runTime:     {"run", "%.2f s", "speed", true},
}

func printMethod(out io.Writer, target oracle.Target, baseline contender) {
	where := "natively"
	if !target.Native() {
		where = "under qemu-user"
	}
	fmt.Fprintf(out, "%s on %d cores, against %s. Compiling is wall time; running is CPU time, %s.\n",
		target.Triple(), runtime.NumCPU(), baseline.name, where)
	fmt.Fprintln(out, "Figures are medians, and ± is half the range. Each run's output is checked against gcc's.")
}

// printTable prints one program's measurements, and returns the errors of the rows that failed.
func printTable(out io.Writer, program string, table []measurement) error {
	var failures []error
	rows := [][]string{{program}}
	for _, column := range columns {
		rows[0] = append(rows[0], column.title, column.ratioTitle)
	}
	for _, m := range table {
		row := []string{m.name}
		for metric := range metricCount {
			value := "failed"
			if m.err == nil {
				value = fmt.Sprintf(columns[metric].format, median(m.samples[metric])) + spread(m.samples[metric])
			}
			row = append(row, value, formatRatio(m.ratio(metric, table[0])))
		}
		rows = append(rows, row)
		if m.err != nil {
			failures = append(failures, fmt.Errorf("%s, %s: %w", program, m.name, m.err))
		}
	}
	return errors.Join(printRows(out, rows), errors.Join(failures...))
}

// printMeans prints each row's geometric means, and the programs where its code fares worst and best.
// A row that failed on any program has no means.
func printMeans(out io.Writer, programs []*harness.Program, tables [][]measurement) error {
	rows := [][]string{{fmt.Sprintf("geometric mean, %s to %s", programs[0].Name, programs[len(programs)-1].Name)}}
	for _, column := range columns {
		rows[0] = append(rows[0], column.title+" "+column.ratioTitle)
	}
	rows[0] = append(rows[0], "worst run", "best run")
	for i, m := range tables[0] {
		row := []string{m.name}
		for metric := range metricCount {
			sum := 0.0
			for _, table := range tables {
				sum += math.Log(table[i].ratio(metric, table[0]))
			}
			row = append(row, formatRatio(math.Exp(sum/float64(len(tables)))))
		}
		var speeds []float64
		for _, table := range tables {
			speeds = append(speeds, table[i].ratio(runTime, table[0]))
		}
		for _, speed := range []float64{slices.Min(speeds), slices.Max(speeds)} {
			if at := slices.Index(speeds, speed); at >= 0 && i > 0 {
				row = append(row, formatRatio(speed)+" "+programs[at].Name)
			}
		}
		rows = append(rows, row)
	}
	return printRows(out, rows)
}

func printRows(out io.Writer, rows [][]string) error {
	w := tabwriter.NewWriter(out, 0, 0, 3, ' ', 0)
	fmt.Fprintln(w)
	for _, row := range rows {
		fmt.Fprintln(w, strings.Join(row, "\t"))
	}
	return w.Flush()
}

// ratio compares a metric with the baseline's, round by round, since samples that are close in time
// meet the machine in the same state. It is NaN if either failed.
func (m measurement) ratio(metric metric, baseline measurement) float64 {
	if m.err != nil || baseline.err != nil {
		return math.NaN()
	}
	ratios := slices.Clone(m.samples[metric])
	for round := range ratios {
		ratios[round] /= baseline.samples[metric][round]
	}
	ratio := median(ratios)
	if columns[metric].isTime {
		return 1 / ratio
	}
	return ratio
}

func formatRatio(ratio float64) string {
	if math.IsNaN(ratio) || math.IsInf(ratio, 0) {
		return "-"
	}
	return fmt.Sprintf("%.2fx", ratio)
}

func median(samples []float64) float64 {
	sorted := slices.Sorted(slices.Values(samples))
	return (sorted[(len(sorted)-1)/2] + sorted[len(sorted)/2]) / 2
}

func spread(samples []float64) string {
	width := slices.Max(samples) - slices.Min(samples)
	if width == 0 || median(samples) == 0 {
		return ""
	}
	return fmt.Sprintf(" ±%.0f%%", 50*width/median(samples))
}
