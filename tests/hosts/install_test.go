package hosts

import (
	"bytes"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/ccc/ccc/internal/oracle"
)

// packageBudget is the most that the packed npm package may weigh.
const packageBudget = 3_000_000

func packedPackage(t *testing.T, folder string) string {
	names, err := filepath.Glob(filepath.Join(folder, "ccc-wasm-*.tgz"))
	if err != nil || len(names) != 1 {
		t.Fatalf("%s holds the packages %v; error %v", folder, names, err)
	}
	return names[0]
}

func TestPackageIsSmall(t *testing.T) {
	requireDist(t)
	info, err := os.Stat(packedPackage(t, dist("")))
	must(t, err)
	if info.Size() > packageBudget {
		t.Errorf("the package has %d bytes, over its budget of %d", info.Size(), packageBudget)
	}
}

// snapshot returns the mode and contents of each file below folder.
func snapshot(t *testing.T, folder string) map[string]string {
	files, tree := map[string]string{}, os.DirFS(folder)
	must(t, fs.WalkDir(tree, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		info, err := entry.Info()
		if err != nil {
			return err
		}
		data, err := fs.ReadFile(tree, name)
		files[name] = info.Mode().String() + string(data)
		return err
	}))
	return files
}

// TestNpxActsAsTheNativeCommand compares what the two print, and the files that they leave.
func TestNpxActsAsTheNativeCommand(t *testing.T) {
	requireDist(t)
	for _, line := range []string{
		"-I../inc -MD -c a.c -o ../out/a.o",
		"-DLONG=" + strings.Repeat("x", 20000) + " -I../inc -S a.c none.c",
		"main.c -o program",
	} {
		var outcomes [2]outcome
		var files [2]map[string]string
		for i, run := range []func(*testing.T, job) outcome{natively, inNpx} {
			project := newProject(t)
			writeFiles(t, project, map[string]string{"src/main.c": "int main(void) { return 0; }\n"})
			outcomes[i] = run(t, job{Args: strings.Fields(line), Dirs: []dir{{filepath.Join(project, "src"), "."}}})
			files[i] = snapshot(t, project)
		}
		// Go's error texts for js/wasm start with a capital.
		if outcomes[0].ExitCode != outcomes[1].ExitCode || !strings.EqualFold(outcomes[0].Stderr, outcomes[1].Stderr) {
			t.Errorf("%.40s: natively %+v, in npx %+v", line, outcomes[0], outcomes[1])
		}
		if !maps.Equal(files[0], files[1]) {
			t.Errorf("%.40s: the files differ", line)
		}
	}
}

// readmeBlocks returns the code above the README's first heading of the second level, by language.
func readmeBlocks(t *testing.T) map[string]string {
	readme, err := os.ReadFile(filepath.Join(root, "README.md"))
	must(t, err)
	screen, _, _ := strings.Cut(string(readme), "\n## ")
	blocks := map[string]string{}
	for _, match := range regexp.MustCompile("(?s)```(\\w+)\n(.*?)```").FindAllStringSubmatch(screen, -1) {
		blocks[match[1]] += match[2]
	}
	return blocks
}

const goSnippetFrame = `package main

import (
	"context"
	"fmt"
	"os"

	"github.com/ccc/ccc/compiler"
	"github.com/ccc/ccc/targets"
)

func main() {
	ctx := context.Background()
	SNIPPET
	fmt.Println("Go:", err, result.ExitCode, string(result.Files["checksum.o"][1:4]))
}
`

// TestReadme runs the README's first screen in a folder of links to the
// checkout. It leaves out the lines of ./build.sh, which is running the tests.
func TestReadme(t *testing.T) {
	requireDist(t)
	must(t, buildWasmtime())
	checkout, bin, blocks := t.TempDir(), t.TempDir(), readmeBlocks(t)
	entries, err := os.ReadDir(root)
	must(t, err)
	for _, entry := range entries {
		if name := entry.Name(); name != ".git" && !strings.HasPrefix(name, "checksum") {
			must(t, os.Symlink(filepath.Join(root, name), filepath.Join(checkout, name)))
		}
	}
	must(t, os.Remove(filepath.Join(checkout, "examples"))) // WASI follows no link out of its folder
	must(t, os.CopyFS(filepath.Join(checkout, "examples"), os.DirFS(filepath.Join(root, "examples"))))
	writeFiles(t, checkout, map[string]string{
		"snippet/main.go": strings.Replace(goSnippetFrame, "SNIPPET", blocks["go"], 1),
		"snippet/main.js": blocks["js"] + "console.log('JavaScript:', result.exitCode, result.files['a.o'][1]);\n",
	})
	script := "top=$PWD\ngo run ./snippet\n" + regexp.MustCompile(`(?m)^\./build\.sh.*$`).ReplaceAllString(blocks["sh"], "") +
		"test -s checksum.o\nnode --input-type=module <\"$top/snippet/main.js\"\n"
	path := strings.Join([]string{bin, scratch, os.Getenv("PATH")}, string(os.PathListSeparator))
	env := []string{"GOBIN=" + bin, "PATH=" + path, "TMPDIR=" + t.TempDir(), "npm_config_audit=false"}
	result, err := oracle.Command{Args: []string{"sh", "-exc", script}, Dir: checkout, Env: env}.Check(t.Context())
	must(t, err)
	for _, want := range []string{"Go: <nil> 0 ELF\n", "JavaScript: 0 69\n"} {
		if !bytes.Contains(result.Stdout, []byte(want)) {
			t.Errorf("%q is missing from %q", want, result.Stdout)
		}
	}
}

// TestCommittedTree installs the last commit by its git URL, and builds it in two places.
func TestCommittedTree(t *testing.T) {
	if !exhaustive() {
		t.Skip("it needs CCC_EXHAUSTIVE=1")
	}
	oracle.RequireTools(t, "git", "npm")
	t.Run("installs", func(t *testing.T) {
		app := t.TempDir()
		writeFiles(t, app, map[string]string{"a.c": "int x = 1;\n", "package.json": "{}"})
		must(t, build(app, "npm", "install", "--no-audit", "git+file://"+root))
		must(t, build(app, "npx", "--no", "--", "ccc", "-c", "a.c"))
		if object, err := os.ReadFile(filepath.Join(app, "a.o")); !bytes.HasPrefix(object, []byte("\x7fELF")) {
			t.Errorf("no object; error %v", err)
		}
	})
	t.Run("reproduces", func(t *testing.T) {
		var built [2]map[string]string
		for i := range built {
			clone := t.TempDir()
			must(t, build(clone, "git", "clone", "--quiet", root, "."))
			must(t, build(clone, "./build.sh"))
			packedPackage(t, filepath.Join(clone, "dist"))
			built[i] = snapshot(t, filepath.Join(clone, "dist"))
		}
		for name := range built[0] {
			if built[0][name] != built[1][name] {
				t.Errorf("dist/%s differs between two checkouts", name)
			}
		}
	})
}
