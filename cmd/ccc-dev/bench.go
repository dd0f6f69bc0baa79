package main

import (
	"bytes"
	"cmp"
	"context"
	"debug/elf"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/pflag"

	"github.com/ccc/ccc/internal/harness"
	"github.com/ccc/ccc/internal/oracle"
)

// measurement holds a contender's samples for one program.
type measurement struct {
	contender
	object  []byte
	samples [metricCount][]float64
	err     error
}

func (m *measurement) record(metric metric, value float64) {
	m.samples[metric] = append(m.samples[metric], value)
}

// bench measures compilers in turn, so that a change in the machine's load falls on them all.
type bench struct {
	target         oracle.Target
	runner         harness.Runner
	scratch        string
	targetName     string
	compiler       string
	match, only    string
	compiles, runs int
}

func setupBench(flags *pflag.FlagSet) action {
	var b bench
	flags.StringVarP(&b.targetName, "target", "t", "x86_64", "the target")
	flags.StringVar(&b.compiler, "cc", "", "path of ccc (default: build this checkout's)")
	flags.StringVar(&b.match, "match", "", "only programs whose names match this regular expression")
	flags.StringVar(&b.only, "compilers", "", "only rows that match this regular expression; the first is the baseline")
	flags.IntVar(&b.compiles, "compiles", 1, "how often to compile each program")
	flags.IntVar(&b.runs, "runs", 3, "how often to run each program")
	npm := flags.Bool("package", false, "measure the npm package in dist/ beside @yowasp/clang instead")
	return func(ctx context.Context, paths []string, out io.Writer) error {
		if *npm {
			return benchPackage(ctx, max(b.runs, 1), out)
		}
		return b.run(ctx, paths, out)
	}
}

func (b *bench) run(ctx context.Context, paths []string, out io.Writer) (err error) {
	if b.compiles < 1 || b.runs < 1 {
		return errors.New("--compiles and --runs must be at least 1")
	}
	if b.scratch, err = os.MkdirTemp("", "ccc-bench"); err != nil {
		return err
	}
	defer os.RemoveAll(b.scratch)
	if b.target, err = oracle.Lookup(b.targetName); err != nil {
		return err
	}
	b.runner.Timeout = oracle.ToolTimeout
	if b.runner.Cache, err = harness.OpenCache(); err != nil {
		return err
	}
	programs, err := b.programs(ctx, paths)
	if err != nil {
		return err
	}
	rows, err := b.rows(ctx, out)
	if err != nil {
		return err
	}
	printMethod(out, b.target, rows[0])
	var tables [][]measurement
	for _, program := range programs {
		table := b.measure(ctx, program, rows)
		if ctx.Err() != nil {
			return ctx.Err()
		}
		tables = append(tables, table)
		err = errors.Join(err, printTable(out, program.Name, table))
		if len(paths) == 0 && len(program.Companions) > 0 {
			err = errors.Join(err, b.measureLinking(ctx, program, out))
		}
	}
	// Libraries and small programs get means of their own, since start-up decides the compile time of the latter.
	libraries := 0
	for libraries < len(programs) && len(paths) == 0 && len(programs[libraries].Companions) > 0 {
		libraries++
	}
	for _, group := range [][2]int{{0, libraries}, {libraries, len(programs)}} {
		if first, end := group[0], group[1]; end-first > 1 {
			err = errors.Join(err, printMeans(out, programs[first:end], tables[first:end]))
		}
	}
	return err
}

// programs returns those in the given folders, or else the real workloads and the checkout's benchmarks.
func (b *bench) programs(ctx context.Context, paths []string) ([]*harness.Program, error) {
	if len(paths) > 0 {
		return findPrograms(paths, b.match)
	}
	var programs []*harness.Program
	for _, workload := range harness.Workloads() {
		program, err := workload.Program(ctx, b.runner.Cache, workload.BenchSize)
		if err != nil {
			return nil, err
		}
		programs = append(programs, program)
	}
	root, err := harness.Root()
	if err != nil {
		return nil, err
	}
	own, err := harness.Find(filepath.Join(root, "tests", "benchmarks"))
	if err != nil {
		return nil, err
	}
	return matching(append(programs, own...), b.match)
}

func (b *bench) measure(ctx context.Context, program *harness.Program, rows []contender) []measurement {
	table := make([]measurement, len(rows))
	for i, row := range rows {
		table[i].contender = row
	}
	want, err := b.runner.Reference(ctx, harness.Case{Program: program, Target: b.target, Level: "O0"})
	for round := range b.compiles + b.runs {
		for i := range table {
			m := &table[i]
			c := harness.Case{Program: program, Target: b.target, Level: m.level}
			switch m.err = cmp.Or(m.err, err); {
			case m.err != nil:
			case round < b.compiles:
				m.err = b.timeCompile(ctx, c, m)
			default:
				m.err = b.timeRun(ctx, c, m, want)
			}
		}
	}
	return table
}

func (b *bench) timeCompile(ctx context.Context, c harness.Case, m *measurement) error {
	output := filepath.Join(b.scratch, "output.o")
	command := oracle.Command{Args: slices.Concat(m.command, c.Args("-c", output)), Dir: c.Program.Dir, Env: m.env}
	result, err := command.Check(ctx)
	if err != nil {
		return err
	}
	if m.object, err = os.ReadFile(output); err != nil {
		return err
	}
	size, err := codeBytes(m.object)
	m.record(compileTime, result.Wall.Seconds())
	m.record(peakMemory, float64(result.PeakMemory)/1e6)
	m.record(codeSize, float64(size)/1e3)
	return cmp.Or(err, os.Remove(output))
}

func (b *bench) timeRun(ctx context.Context, c harness.Case, m *measurement, want harness.Expectation) error {
	result, err := b.runner.Execute(ctx, c, m.object)
	if err != nil {
		return err
	}
	m.record(runTime, result.CPU.Seconds())
	return want.Judge(result)
}

// codeBytes adds up an object's executable sections.
func codeBytes(object []byte) (size uint64, err error) {
	file, err := elf.NewFile(bytes.NewReader(object))
	if err != nil {
		return 0, err
	}
	for _, section := range file.Sections {
		if section.Flags&elf.SHF_EXECINSTR != 0 {
			size += section.Size
		}
	}
	return size, nil
}
