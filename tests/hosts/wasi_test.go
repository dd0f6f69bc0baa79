package hosts

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// arrangement is a way of exposing a project with the folders src, inc and out.
type arrangement struct {
	name      string
	dirs      []dir // Host is relative to the project
	args      string
	complaint string // empty if out/a.o results
}

func arrangements() []arrangement {
	several := []dir{{"src", "src"}, {"inc", "inc"}, {"out", "out"}}
	const plain = "-Iinc -c src/a.c -o out/a.o"
	return []arrangement{
		{"--dir=.", []dir{{".", "."}}, plain, ""},
		{"--dir=. with dots", []dir{{".", "."}}, "-I./src/../inc -c ./src/a.c -o src/../out/a.o", ""},
		{"--dir=.::/", []dir{{".", "/"}}, plain, ""},
		{"--dir=.::/ with absolute paths", []dir{{".", "/"}}, "-I/inc -c /src/a.c -o /out/a.o", ""},
		{"several", several, plain, ""},
		{"several, renamed", []dir{{"src", "/s"}, {"inc", "/usr/i"}, {"out", "/o"}}, "-I/usr/i -c /s/a.c -o /o/a.o", ""},
		{"one inside another", []dir{{"src", "/"}, {"inc", "/inc"}, {"out", "/out"}}, "-I/inc -c /a.c -o /out/a.o", ""},
		{"hidden input", several[1:], plain, "--dir"},
		{"hidden header", []dir{several[0], several[2]}, plain, "--dir"},
		{"hidden output", several[:2], plain, "--dir"},
		{"hidden parent", []dir{{"out", "."}}, "-c ../src/a.c", "--dir"},
		{"none", nil, plain, "--dir"},
		{"missing input", several, "-c src/none.c", "o such file"},
	}
}

func newProject(t *testing.T) string {
	project := t.TempDir()
	writeFiles(t, project, map[string]string{
		"src/a.c": "#include <stddef.h>\n#include \"b.h\"\nsize_t f(void) { return B; }\n",
		"inc/b.h": "#define B 0x0d0a1aff\n",
		"out/a.o": "earlier",
	})
	return project
}

func readObject(t *testing.T, project string) []byte {
	entries, err := os.ReadDir(filepath.Join(project, "out"))
	if err != nil || len(entries) != 1 {
		t.Errorf("out holds %v; error %v", entries, err)
	}
	object, err := os.ReadFile(filepath.Join(project, "out", "a.o"))
	must(t, err)
	return object
}

func TestPreopens(t *testing.T) {
	requireDist(t)
	reference := newProject(t)
	if got := natively(t, job{Args: strings.Fields(arrangements()[0].args), Dirs: []dir{{reference, "."}}}); got.ExitCode != 0 {
		t.Fatal(got.Stderr)
	}
	object := readObject(t, reference)
	for _, h := range wasiHosts() {
		t.Run(h.name, func(t *testing.T) {
			t.Parallel()
			var jobs []job
			var projects []string
			for _, a := range arrangements() {
				j, project := job{Name: a.name, Args: strings.Fields(a.args)}, newProject(t)
				for _, d := range a.dirs {
					j.Dirs = append(j.Dirs, dir{filepath.Join(project, d.Host), d.Guest})
				}
				jobs, projects = append(jobs, j), append(projects, project)
			}
			outcomes := h.run(t, jobs)
			for i, a := range arrangements() {
				got, wantExit, want := outcomes[i], 0, object
				if a.complaint != "" {
					wantExit, want = 1, []byte("earlier")
				}
				if got.ExitCode != wantExit || !strings.Contains(got.Stderr, a.complaint) || !bytes.Equal(readObject(t, projects[i]), want) {
					t.Errorf("%s: exit status %d, %q; want %d, %q and an output of %d bytes", a.name, got.ExitCode, got.Stderr, wantExit, a.complaint, len(want))
				}
			}
		})
	}
}

func wasiHosts() (found []host) {
	for _, h := range hosts() {
		if h.wasi {
			found = append(found, h)
		}
	}
	return found
}

// TestStreamsAreBinarySafe runs without any folder, on bytes that are no text.
func TestStreamsAreBinarySafe(t *testing.T) {
	requireDist(t)
	source := "char s[] = \"\x80\xff\xfe\x1a\\r\\n\"; char big[1 << 20] = { 1 };\n"
	jobs := []job{{Name: "streams", Args: []string{"-w", "-c", "-x", "c", "-", "-o", "-"}, Stdin: []byte(source)}}
	expectNativeOutcomes(t, append(wasiHosts(), host{name: "npx", run: oneByOne(inNpx)}), jobs, succeeds)
}
