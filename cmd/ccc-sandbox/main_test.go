package main

import (
	"bytes"
	"context"
	"debug/elf"
	"encoding/binary"
	"encoding/json"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/ccc/ccc/internal/harness"
)

// The real ccc.wasm, and the folder that lets all tests share one translation of it.
var modulePath, cacheDir string

func TestMain(m *testing.M) {
	dir, err := os.MkdirTemp("", "ccc-sandbox")
	if err == nil {
		defer os.RemoveAll(dir)
		cacheDir = filepath.Join(dir, "cache")
		modulePath, err = harness.BuildModule(context.Background(), dir)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	m.Run()
}

const mainSource = "#include \"b.h\"\nint f(void) { return B; }\n"

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// enterProject makes a small project the working folder. Nothing may ever show private/.
func enterProject(t *testing.T) {
	t.Helper()
	t.Chdir(t.TempDir())
	must(t, os.CopyFS(".", fstest.MapFS{
		"src/a.c":      {Data: []byte(mainSource)},
		"src/b.h":      {Data: []byte("#define B 42\n")},
		"src/unused.h": {},
		"private/p.h":  {Data: []byte("int hidden;\n")},
		"build/keep":   {},
	}))
	for link, target := range map[string]string{
		"src/inner.h": "b.h", "src/outer.h": "../private/p.h", "src/outer": "../private",
		"build/outer": "../private", "build/outer.o": "../private/p.h", "alias": "src",
	} {
		must(t, os.Symlink(target, link))
	}
}

type outcome struct {
	status         int
	stdout, stderr string
}

func command(line, stdin string) outcome {
	var stdout, stderr strings.Builder
	args := append([]string{"--module", modulePath, "--cache", cacheDir}, strings.Fields(line)...)
	status := run(args, strings.NewReader(stdin), &stdout, &stderr)
	return outcome{status, stdout.String(), stderr.String()}
}

func succeed(t *testing.T, line, stdin string) outcome {
	t.Helper()
	got := command(line, stdin)
	if got.status != 0 {
		t.Fatalf("%s: %+v", line, got)
	}
	return got
}

// contents returns the regular files below the working folder.
func contents(t *testing.T) map[string]string {
	t.Helper()
	files := map[string]string{}
	must(t, filepath.WalkDir(".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || !entry.Type().IsRegular() {
			return err
		}
		data, err := os.ReadFile(name)
		files[name] = string(data)
		return err
	}))
	return files
}

func TestManifestRecordsTheRun(t *testing.T) {
	enterProject(t)
	module, err := os.ReadFile(modulePath)
	must(t, err)
	line := "--in src --out new/build --manifest m.json --sha256 " + describe(module).SHA256 + " -- -c src/a.c -o new/build/a.o"
	succeed(t, line, "")
	first := contents(t)
	var m manifest
	must(t, json.Unmarshal([]byte(first["m.json"]), &m))
	if m.Version != 1 || m.Module != describe(module) || m.Arguments.SHA256 != describe([]byte("-c\x00src/a.c\x00-o\x00new/build/a.o\x00")).SHA256 {
		t.Errorf("got %+v", m)
	}
	if names := slices.Sorted(maps.Keys(m.Inputs)); !slices.Equal(names, []string{"src/a.c", "src/b.h"}) || m.Inputs["src/a.c"] != describe([]byte(mainSource)) {
		t.Errorf("the inputs are %v", m.Inputs)
	}
	object := first["new/build/a.o"]
	if !strings.HasPrefix(object, elf.ELFMAG) || len(m.Outputs) != 1 || m.Outputs["new/build/a.o"] != describe([]byte(object)) {
		t.Errorf("the outputs are %v", m.Outputs)
	}
	succeed(t, line, "")
	if second := contents(t); !maps.Equal(first, second) {
		t.Errorf("a second run differs:\n%s\n%s", first["m.json"], second["m.json"])
	}
}

func TestManifestListsAnUpdatedArchiveAsInput(t *testing.T) {
	enterProject(t)
	succeed(t, "--in src --out build -- ar rc build/a.a src/a.c", "")
	earlier := describe([]byte(contents(t)["build/a.a"]))
	succeed(t, "--in src --out build --manifest m.json -- ar r build/a.a src/b.h", "")
	var m manifest
	must(t, json.Unmarshal([]byte(contents(t)["m.json"]), &m))
	if m.Inputs["build/a.a"] != earlier || m.Outputs["build/a.a"].Size <= earlier.Size {
		t.Errorf("got %+v", m)
	}
}

func TestRefusalsChangeNothing(t *testing.T) {
	const declared = "--in src --out build -- "
	for _, c := range []struct{ name, line, stdin, want string }{
		{"undeclared input", declared + "-E private/p.h", "", "private/p.h is outside the folders"},
		{"dot-dot", declared + "-E -xc -", `#include "src/../private/p.h"`, "private/p.h is outside the folders"},
		{"dot-dot above the root", "--in src::. -- -E -xc -", `#include "../private/p.h"`, "private/p.h"},
		{"link to a file", declared + "-E src/outer.h", "", "src/outer.h leaves src through a symbolic link"},
		{"link to a folder", declared + "-E src/outer/p.h", "", "through a symbolic link"},
		{"output among the inputs", declared + "-c src/a.c -o src/a.o", "", "cannot write src/a.o"},
		{"output through dot-dot", declared + "-c src/a.c -o build/../private/a.o", "", "cannot write private/a.o"},
		{"output through a link", declared + "-c src/a.c -o build/outer/a.o", "", "cannot write build/outer/a.o"},
		{"one output of two", declared + "-c src/a.c -o build/a.o -MD -MF src/a.d", "", "cannot write src/a.d"},
		{"inputs inside the outputs", "--in src --out . -- -c src/a.c -o src/a.o", "", "cannot write src/a.o"},
		{"inputs under another name", "--in src --out . -- -c src/a.c -o alias/a.o", "", "cannot write alias/a.o"},
		{"error in the source", declared + "-c -xc - -o build/a.o", "int x = y;", ":1:9: error: "},
		{"diagnostics as JSON", declared + "-fdiagnostics-format=json -c -xc -", "int x = y;", `[{"severity":"error"`},
		{"letter case", declared + "-E -xc -Isrc -", "#include <B.h>", "'b.h' exists"},
		{"memory", "--memory 32 " + declared + "-c -xc - -o build/a.o", "char big[99999999] = {[99999998] = 1};", "32 MiB that --memory allows"},
		{"other module", "--sha256 " + strings.Repeat("0", 64) + " -- -v", "", "but --sha256 asks for"},
		{"empty pin", "--sha256= -- -v", "", "64 hexadecimal digits"},
		{"inherited variable", "--env HOME -- -v", "", "NAME=VALUE"},
		{"one name twice", "--in src --in private::src -- -v", "", "would both be seen"},
		{"absent folder", "--in absent -- -v", "", "absent"},
		{"no separator", "src/a.c", "", "must follow --"},
	} {
		t.Run(c.name, func(t *testing.T) {
			enterProject(t)
			before := contents(t)
			got := command(c.line, c.stdin)
			if got.status != 1 || !strings.Contains(got.stderr, c.want) || strings.Contains(got.stdout, "hidden") {
				t.Errorf("got %+v, want %q", got, c.want)
			}
			if after := contents(t); !maps.Equal(before, after) {
				t.Errorf("the files changed, to %q", slices.Sorted(maps.Keys(after)))
			}
		})
	}
}

func TestOnlyDeclaredFoldersAreListed(t *testing.T) {
	enterProject(t)
	files, err := openFolders([]string{"src"}, nil)
	must(t, err)
	for name, want := range map[string]bool{"src": true, "src/outer": false, "private": false, ".": false} {
		if entries, err := files.ReadDir(name); len(entries) > 0 != want {
			t.Errorf("%s lists %v, %v", name, entries, err)
		}
	}
	must(t, files.close())
}

func TestLinksInsideAndRenamedFolders(t *testing.T) {
	enterProject(t)
	if got := succeed(t, "--in src::/opt/include -- -E -P -I/opt/include -xc -", "#include <inner.h>\nB"); strings.TrimSpace(got.stdout) != "42" {
		t.Errorf("got %+v", got)
	}
	succeed(t, "--in src --out build -- -c src/a.c -o build/outer.o", "")
	if files := contents(t); files["private/p.h"] != "int hidden;\n" || files["build/outer.o"] == "" {
		t.Error("the output did not replace the link itself")
	}
}

func TestOnlyTheDeclaredEnvironmentIsSeen(t *testing.T) {
	t.Setenv("SOURCE_DATE_EPOCH", "1000000000")
	for flags, want := range map[string]string{"": `"Jan  1 1970"`, "--env SOURCE_DATE_EPOCH=86400": `"Jan  2 1970"`} {
		if got := succeed(t, flags+" -- -E -P -xc -", "__DATE__"); strings.TrimSpace(got.stdout) != want {
			t.Errorf("with %q got %+v, want %s", flags, got, want)
		}
	}
}

func TestEvenTimingsRepeat(t *testing.T) {
	const line = "-- -ftime-report -O2 -S -xc - -o -"
	first, second := succeed(t, line, "#include <stdio.h>"), succeed(t, line, "#include <stdio.h>")
	if first.stderr == "" || first != second {
		t.Errorf("got\n%s\nand then\n%s", first.stderr, second.stderr)
	}
}

func TestOnlyLinkedFilesGetTheRunBit(t *testing.T) {
	t.Chdir(t.TempDir())
	files, err := openFolders(nil, []string{"."})
	must(t, err)
	for kind, want := range map[elf.Type]bool{elf.ET_REL: false, elf.ET_EXEC: true, elf.ET_DYN: true} {
		header := elf.Header64{Type: uint16(kind), Version: 1}
		copy(header.Ident[:], elf.ELFMAG+"\x02\x01\x01")
		var data bytes.Buffer
		must(t, binary.Write(&data, binary.LittleEndian, header))
		must(t, files.write(map[string][]byte{"a": data.Bytes()}))
		info, err := os.Stat("a")
		must(t, err)
		if got := info.Mode()&0o100 != 0; got != want {
			t.Errorf("%v has the mode %v", kind, info.Mode())
		}
	}
	must(t, files.close())
}
