package hosts

import (
	"path/filepath"
	"testing"

	"github.com/ccc/ccc/internal/harness"
	"github.com/ccc/ccc/internal/oracle"
)

// sampleStride thins the cases out. It shares no factor with the number of
// targets or levels, so the sample holds each of them.
const sampleStride = 17

// compileJob prints the case's object. The job sees only the folder top.
func compileJob(t *testing.T, c harness.Case, top string) job {
	program := *c.Program
	var err error
	program.Source, err = filepath.Rel(top, filepath.Join(program.Dir, program.Source))
	must(t, err)
	c.Program = &program
	return job{Name: c.String(), Args: append(c.Args("-c", "-"), "--target="+c.Target.Triple()), Dirs: []dir{{top, "."}}}
}

// TestSameObjects compiles each test program for each target, the levels taking turns.
func TestSameObjects(t *testing.T) {
	requireDist(t)
	top := filepath.Join(root, "testdata")
	programs, err := harness.Find(top)
	must(t, err)
	var jobs []job
	cases, levels := 0, harness.Levels()
	for i, program := range programs {
		for k, target := range oracle.Targets() {
			level := levels[(i+k)%len(levels)]
			if !program.RunsAt(level) {
				level = program.Levels[0]
			}
			if cases++; program.RunsOn(target) && (exhaustive() || cases%sampleStride == 0) {
				jobs = append(jobs, compileJob(t, harness.Case{Program: program, Target: target, Level: level}, top))
			}
		}
	}
	expectNativeOutcomes(t, hosts(), jobs, succeeds)
}

// TestOddPathsAndSavedForms has each host read a file from Windows, by a path with a space and accents.
func TestOddPathsAndSavedForms(t *testing.T) {
	requireDist(t)
	folder := t.TempDir()
	writeFiles(t, folder, map[string]string{
		"mes dés/é 1.c": "\uFEFF#include \"ü b.h\"\r\nchar name[] = __FILE__;\r\n\x1a",
		"mes dés/ü b.h": "\xff\xfei\x00n\x00t\x00 \x00x\x00;\x00",
	})
	compile := func(mode string) job {
		return job{Name: mode, Args: []string{mode, "mes dés/é 1.c", "-o", "-"}, Dirs: []dir{{folder, "."}}}
	}
	all := append(hosts(), host{name: "npx", run: oneByOne(inNpx)})
	expectNativeOutcomes(t, all, []job{compile("-c"), compile("-M")}, succeeds)
}

func TestSameSQLite(t *testing.T) {
	if !exhaustive() {
		t.Skip("it needs CCC_EXHAUSTIVE=1")
	}
	requireDist(t)
	cache, err := harness.OpenCache()
	must(t, err)
	target, err := oracle.Lookup("aarch64")
	must(t, err)
	var jobs []job
	for _, workload := range harness.Workloads() {
		if workload.Name == "sqlite" {
			program, err := workload.Program(t.Context(), cache, workload.TestSize)
			must(t, err)
			jobs = append(jobs, compileJob(t, harness.Case{Program: program, Target: target, Level: "O2"}, program.Dir))
		}
	}
	if len(jobs) == 0 {
		t.Fatal("SQLite is not among the workloads")
	}
	expectNativeOutcomes(t, hosts(), jobs, succeeds)
}
