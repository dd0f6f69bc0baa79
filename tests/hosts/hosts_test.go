// Package hosts checks that what ./build.sh puts in dist/ behaves alike in every
// place where ccc runs. With CCC_EXHAUSTIVE=1 it takes no samples.
package hosts

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"sync"
	"testing"

	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/experimental"
	"github.com/tetratelabs/wazero/imports/wasi_snapshot_preview1"
	"github.com/tetratelabs/wazero/sys"

	"github.com/ccc/ccc/internal/harness"
	"github.com/ccc/ccc/internal/oracle"
)

// job is one command line. Hosts without WASI take the first of Dirs as the working folder.
type job struct {
	Name  string
	Args  []string
	Dirs  []dir
	Stdin []byte
}

type dir struct{ Host, Guest string }

type outcome struct {
	ExitCode int
	Stdout   []byte
	Stderr   string
}

// host is a place where ccc runs. It takes jobs in batches, since some are slow to start.
type host struct {
	name string
	wasi bool
	run  func(t *testing.T, jobs []job) []outcome
}

func hosts() []host {
	return []host{
		{"wazero", true, oneByOne(inWazero)},
		{"wasmtime", true, oneByOne(inWasmtime)},
		{"node-wasi", true, inJavaScript("wasi")},
		{"npm", false, inJavaScript("npm")},
		{"chromium", false, inJavaScript("chromium", "chromium")},
	}
}

var (
	root, scratch string

	// Each of these does its work when a test first needs it.
	buildDist = sync.OnceValue(func() error {
		return errors.Join(harness.DependOnSources(root, "js/src", "js/test"), build(root, "./build.sh"),
			build(root, "node_modules/.bin/tsc", "-p", "js/test"))
	})
	buildWasmtime = sync.OnceValue(func() error {
		return errors.Join(build(filepath.Join(root, "tests", "wasmtime"), "go", "build", "-o", scratch, "."),
			build(scratch, "./wasmtime", "run", dist("ccc.wasm"), "--version"))
	})
	wazeroRuntime = sync.OnceValue(func() wazero.Runtime {
		r := wazero.NewRuntime(context.Background())
		wasi_snapshot_preview1.MustInstantiate(context.Background(), r)
		return r
	})
	wazeroModule = sync.OnceValues(func() (wazero.CompiledModule, error) {
		binary, err := os.ReadFile(dist("ccc.wasm"))
		if err != nil {
			return nil, err
		}
		return wazeroRuntime().CompileModule(experimental.WithCompilationWorkers(context.Background(), runtime.NumCPU()), binary)
	})
)

func TestMain(m *testing.M) {
	var err error
	if root, err = harness.Root(); err == nil {
		scratch, err = os.MkdirTemp("", "ccc-hosts")
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	defer os.RemoveAll(scratch)
	m.Run()
}

func exhaustive() bool { return os.Getenv("CCC_EXHAUSTIVE") != "" }

func dist(name string) string { return filepath.Join(root, "dist", name) }

func build(folder string, args ...string) error {
	_, err := oracle.Command{Args: args, Dir: folder}.Check(context.Background())
	return err
}

func requireDist(t *testing.T) {
	t.Helper()
	if testing.Short() {
		t.Skip("it builds all of dist/")
	}
	oracle.RequireTools(t, "node", "npm")
	must(t, buildDist())
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func writeFiles(t *testing.T, folder string, files map[string]string) {
	for name, text := range files {
		must(t, os.MkdirAll(filepath.Dir(filepath.Join(folder, name)), 0o777))
		must(t, os.WriteFile(filepath.Join(folder, name), []byte(text), 0o666))
	}
}

func oneByOne(run func(*testing.T, job) outcome) func(*testing.T, []job) []outcome {
	return func(t *testing.T, jobs []job) (outcomes []outcome) {
		for _, j := range jobs {
			outcomes = append(outcomes, run(t, j))
		}
		return outcomes
	}
}

// execute runs a job with the command that starts with the given words.
func execute(t *testing.T, j job, words ...string) outcome {
	command := oracle.Command{Args: slices.Concat(words, j.Args), Stdin: j.Stdin, Dir: scratch}
	if len(j.Dirs) > 0 {
		command.Dir = j.Dirs[0].Host
	}
	result, err := command.Run(t.Context())
	must(t, err)
	return outcome{result.ExitCode, result.Stdout, string(result.Stderr)}
}

func natively(t *testing.T, j job) outcome { return execute(t, j, dist("ccc")) }

func inNpx(t *testing.T, j job) outcome {
	return execute(t, j, filepath.Join(root, "js", "lib", "command.js"))
}

func inWasmtime(t *testing.T, j job) outcome {
	must(t, buildWasmtime())
	words := []string{filepath.Join(scratch, "wasmtime"), "run"}
	for _, d := range j.Dirs {
		words = append(words, "--dir="+d.Host+"::"+d.Guest)
	}
	return execute(t, j, append(words, dist("ccc.wasm"))...)
}

func inWazero(t *testing.T, j job) outcome {
	module, err := wazeroModule()
	must(t, err)
	files := wazero.NewFSConfig()
	for _, d := range j.Dirs {
		files = files.WithDirMount(d.Host, d.Guest)
	}
	var stdout, stderr bytes.Buffer
	_, err = wazeroRuntime().InstantiateModule(t.Context(), module, wazero.NewModuleConfig().WithName("").
		WithArgs(append([]string{"ccc"}, j.Args...)...).WithFSConfig(files).WithSysNanotime().
		WithStdin(bytes.NewReader(j.Stdin)).WithStdout(&stdout).WithStderr(&stderr))
	got := outcome{0, stdout.Bytes(), stderr.String()}
	if exit, ok := errors.AsType[*sys.ExitError](err); ok {
		got.ExitCode, err = int(exit.ExitCode()), nil
	}
	if err != nil {
		t.Errorf("%s: %.200v", j.Name, err)
	}
	return got
}

// inJavaScript hands the jobs to js/test/host.ts.
func inJavaScript(kind string, tools ...string) func(*testing.T, []job) []outcome {
	return func(t *testing.T, jobs []job) (outcomes []outcome) {
		oracle.RequireTools(t, tools...)
		input, err := json.Marshal(jobs)
		must(t, err)
		// The flag avoids a crash in node:wasi; see docs/embedding.md.
		args := []string{"node", "--no-turbo-fast-api-calls", "js/out/host.js", kind, dist("ccc.wasm")}
		result, err := oracle.Command{Args: args, Dir: root, Stdin: input, Timeout: 4 * oracle.ToolTimeout}.Check(t.Context())
		must(t, err)
		must(t, json.Unmarshal(result.Stdout, &outcomes))
		return outcomes
	}
}

// expectNativeOutcomes checks that the hosts print and exit as the native command does.
func expectNativeOutcomes(t *testing.T, hosts []host, jobs []job, wantExit func(job) int) {
	want := oneByOne(natively)(t, jobs)
	for i, j := range jobs {
		if want[i].ExitCode != wantExit(j) {
			t.Errorf("%s: native ccc exits with %d: %.300s", j.Name, want[i].ExitCode, want[i].Stderr)
		}
	}
	for _, h := range hosts {
		t.Run(h.name, func(t *testing.T) {
			t.Parallel()
			outcomes := h.run(t, jobs)
			for i, j := range jobs {
				if got := outcomes[i]; got.ExitCode != want[i].ExitCode || got.Stderr != want[i].Stderr || !bytes.Equal(got.Stdout, want[i].Stdout) {
					t.Errorf("%s: exit status %d, %d bytes and %.200q differ from the native %d, %d bytes and %.200q", j.Name,
						got.ExitCode, len(got.Stdout), got.Stderr, want[i].ExitCode, len(want[i].Stdout), want[i].Stderr)
				}
			}
			t.Logf("compared %d jobs", len(jobs))
		})
	}
}

func succeeds(job) int { return 0 }
