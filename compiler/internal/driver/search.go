package driver

import (
	"cmp"
	"errors"
	"path"
	"slices"
	"strings"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/cpp"
	"github.com/ccc/ccc/vfs"
)

// searchDirs returns the folders that are searched for headers, and how many of
// them serve only for quoted names. As with gcc, a folder counts once, and one
// that is a system folder keeps that place even if -I names it too.
func (j *job) searchDirs() (dirs []cpp.Dir, quoteDirs int) {
	o := j.options
	system := j.distinct(slices.Concat(o.systemDirs, j.standardDirs(), o.afterDirs), nil)
	user := j.distinct(o.userDirs, system)
	quote := j.distinct(o.quoteDirs, system)
	for _, name := range slices.Concat(quote, user) {
		dirs = append(dirs, cpp.Dir{Path: name})
	}
	for _, name := range system {
		dirs = append(dirs, cpp.Dir{Path: name, System: true})
	}
	return dirs, len(quote)
}

// distinct returns names without repeats, and without the folders in taken.
func (j *job) distinct(names, taken []string) []string {
	seen := map[string]bool{}
	for _, name := range taken {
		seen[path.Clean(name)] = true
	}
	var kept []string
	for _, name := range names {
		if name = j.options.expandSysroot(name); name == plainBundledInclude {
			name = vfs.BundledInclude
		}
		if !seen[path.Clean(name)] {
			seen[path.Clean(name)] = true
			kept = append(kept, name)
		}
	}
	return kept
}

// cppHeaders are the headers that most often give a C++ source away.
const cppHeaders = "algorithm array cassert cmath cstddef cstdint cstdio cstdlib cstring fstream functional " +
	"iostream map memory set sstream string unordered_map utility vector bits/stdc++.h"

// explainMissing adds the likeliest cause to the error about a missing header.
func (j *job) explainMissing(report diag.Reported, header string, searched []cpp.Dir) {
	if slices.Contains(strings.Fields(cppHeaders), header) {
		report.Note(diag.NoPos, diag.CppHeader, header)
		return
	}
	for _, dir := range searched {
		if spelled := j.otherSpelling(dir.Path, header); spelled != "" {
			report.Note(diag.NoPos, diag.HeaderInOtherCase, spelled)
			return
		}
	}
	for _, dir := range searched {
		if _, err := j.files.Stat(path.Join(dir.Path, header)); errors.Is(err, vfs.ErrNotExposed) {
			report.Note(diag.NoPos, diag.FolderNotExposed, cmp.Or(dir.Path, "."), vfs.ErrNotExposed)
			return
		}
	}
	if j.options.sysroot == "" && !j.options.noStdInc && !path.IsAbs(header) {
		report.Note(diag.NoPos, diag.OnlyBundledHeaders)
	}
}

// otherSpelling returns how the folder dir spells name, if that differs only in
// letter case and the direction of slashes, or "".
func (j *job) otherSpelling(dir, name string) string {
	var found []string
	for part := range strings.SplitSeq(strings.ReplaceAll(name, `\`, "/"), "/") {
		entries, _ := j.files.ReadDir(path.Clean(dir)) // a folder that cannot be listed holds no hint
		spelled := ""
		if part == "." || part == ".." {
			spelled = part
		}
		for _, entry := range entries {
			if strings.EqualFold(entry.Name(), part) && spelled != part {
				spelled = entry.Name()
			}
		}
		if spelled == "" {
			return ""
		}
		found, dir = append(found, spelled), path.Join(dir, spelled)
	}
	if spelled := strings.Join(found, "/"); spelled != name {
		return spelled
	}
	return ""
}

// describeSearch lists the search path in the words that build systems look for.
func describeSearch(dirs []cpp.Dir, quoteDirs int) string {
	list := func(dirs []cpp.Dir) (text string) {
		for _, dir := range dirs {
			text += " " + dir.Path + "\n"
		}
		return text
	}
	return "#include \"...\" search starts here:\n" + list(dirs[:quoteDirs]) +
		"#include <...> search starts here:\n" + list(dirs[quoteDirs:]) + "End of search list.\n"
}
