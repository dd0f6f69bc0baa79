package driver

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/elf"
	"github.com/ccc/ccc/compiler/internal/link"
	"github.com/ccc/ccc/vfs"
)

// linking is the link step of a job.
type linking struct {
	*job
	*linkPlan
	stubs []*elf.File // the bundled libraries; none if the sysroot has its own
}

// linkAll links the inputs' files, and the libraries and start-up code that go with them.
func (j *job) linkAll(files []link.Input) error {
	defer j.phase("link")()
	l := &linking{job: j, linkPlan: j.planLink(files)}
	if l.showVersion || l.onlyVersion {
		// Meson and libtool look for these words before they make shared libraries.
		j.write("-", []byte("ccc linker "+Version+" (takes the options of GNU ld)\nccc: supported targets: elf\n"))
		if l.onlyVersion || len(l.requests) == 0 {
			return nil
		}
	}
	if len(l.requests) == 0 && j.reporter.ErrorCount() == 0 {
		j.reporter.Report(diag.NoPos, diag.NoInput)
	}
	support := &runtimeSupport{job: j, noStart: j.options.link.noStartFiles, static: l.Kind == link.Static}
	l.Target, l.OutputName = j.target, j.options.outputFor(input{})
	l.Find, l.Hint, l.Support = l.findForScript, l.hint, support.find
	if l.Kind < link.Shared {
		l.Entry = cmp.Or(l.Entry, "_start")
	}
	inputs := l.gatherInputs()
	if j.reporter.ErrorCount() > 0 {
		return nil
	}
	if output := link.Link(l.Config, inputs, j.reporter); output != nil && support.err == nil {
		if j.write(l.OutputName, output); l.Kind != link.Relocatable && l.OutputName != "-" {
			j.result.Programs = append(j.result.Programs, l.OutputName)
		}
	}
	return support.err
}

func (l *linking) gatherInputs() (inputs []link.Input) {
	sysroot, o := l.sysrootLibraryDirs(), &l.options.link
	l.dirs = slices.Concat(l.dirs, sysroot)
	l.chooseLibc(sysroot)
	for _, name := range l.scripts {
		l.Versions = append(l.Versions, l.open(link.Input{Name: name})...)
	}
	first, last := l.startFiles(sysroot)
	for _, r := range l.requests {
		if r.library == "" {
			inputs = append(inputs, l.open(r.Input)...)
		} else {
			inputs = append(inputs, l.findLibrary(r, l.dirs)...)
		}
	}
	if !o.noLibraries && l.Kind != link.Relocatable {
		inputs = append(inputs, l.findLibrary(linkRequest{library: "c"}, sysroot)...)
		inputs = append(inputs, l.unwinder()...)
	}
	return slices.Concat(first, inputs, last)
}

// chooseLibc takes the sysroot's C library if it has one, and else the bundled table.
func (l *linking) chooseLibc(sysroot []string) {
	interpreter := l.target.Linking.Interpreter
	switch {
	case l.search(sysroot, "libc.so", "libc.a") != "":
		if l.musl || l.search(sysroot, "libc.so.6", "libc_nonshared.a") == "" {
			interpreter = l.target.Linking.MuslInterpreter
		}
	case l.Kind == link.Static && !l.options.link.noLibraries:
		l.reporter.Report(diag.NoPos, diag.StaticNeedsSysroot)
	default:
		text, err := l.readText(vfs.BundledSymbols)
		if err == nil {
			l.stubs, err = link.ReadStubs(text, l.target.Triple)
		}
		if err != nil {
			l.reporter.Report(diag.NoPos, diag.DamagedInput, vfs.BundledSymbols, err)
		}
	}
	l.Interpreter = cmp.Or(l.Interpreter, interpreter)
}

// startFiles returns the sysroot's objects that go first and last. With the
// bundled table, the run-time support supplies the entry point.
func (l *linking) startFiles(sysroot []string) (first, last []link.Input) {
	if l.stubs != nil || l.options.link.noStartFiles || l.Kind == link.Relocatable || l.reporter.ErrorCount() > 0 {
		return nil, nil
	}
	find := func(name string) []link.Input {
		found := l.search(sysroot, name)
		if found == "" {
			l.reporter.Report(diag.NoPos, diag.StartFileNotFound, name)
			return nil
		}
		return l.open(link.Input{Name: found})
	}
	if l.Kind == link.PIE {
		first = find("Scrt1.o")
	} else if l.Kind != link.Shared {
		first = find("crt1.o")
	}
	return append(first, find("crti.o")...), find("crtn.o")
}

// unwinder returns gcc's static unwinder, if the sysroot has it for a static glibc.
func (l *linking) unwinder() []link.Input {
	if l.Kind != link.Static || l.musl {
		return nil
	}
	dirs := slices.Clone(l.dirs)
	for _, family := range [...]string{"usr/lib/gcc", "usr/lib/gcc-cross"} {
		dir := path.Join(l.options.sysroot, family, l.triple())
		versions, _ := l.files.ReadDir(dir) // most sysroots have none
		for _, version := range slices.Backward(versions) {
			dirs = append(dirs, path.Join(dir, version.Name()))
		}
	}
	if found := l.search(dirs, "libgcc_eh.a"); found != "" {
		return l.open(link.Input{Name: found})
	}
	return nil
}

// search returns the first file in dirs that has one of the names, or "".
func (l *linking) search(dirs []string, names ...string) string {
	for _, dir := range dirs {
		dir = l.options.expandSysroot(dir)
		for _, name := range names {
			if info, err := l.files.Stat(path.Join(dir, name)); err == nil && !info.IsDir() {
				return path.Join(dir, name)
			}
		}
	}
	return ""
}

// open reads an input, unless it has been compiled just now.
func (l *linking) open(in link.Input) []link.Input {
	if in.Data != nil {
		return []link.Input{in}
	}
	var err error
	if in.Data, err = l.readSource(in.Name); err != nil {
		l.reportUnreadable(l.reporter, in.Name, err)
		return nil
	}
	return []link.Input{in}
}

// mergedLibraries have nothing of their own: glibc has taken in the first few,
// and the run-time support stands for the rest.
var mergedLibraries = [...]string{"pthread", "dl", "rt", "util", "anl", "gcc", "gcc_s", "gcc_eh", "atomic", "ssp"}

func (l *linking) findLibrary(r linkRequest, dirs []string) []link.Input {
	names := []string{"lib" + r.library + ".so", "lib" + r.library + ".a"}
	if exact, ok := strings.CutPrefix(r.library, ":"); ok {
		names = []string{exact}
	} else if r.onlyStatic || l.Kind == link.Static || l.Kind == link.Relocatable {
		names = names[1:]
	}
	if r.Name, r.Searched = l.search(dirs, names...), true; r.Name != "" {
		return l.open(r.Input)
	}
	var found []link.Input
	for _, stub := range l.stubs {
		isLoader := r.library == "c" && strings.HasPrefix(stub.SOName, "ld")
		if isLoader || strings.HasPrefix(stub.SOName, "lib"+r.library+".so") {
			found = append(found, link.Input{Name: stub.SOName, File: stub, AsNeeded: r.AsNeeded || isLoader})
		}
	}
	if found == nil && !slices.Contains(mergedLibraries[:], r.library) && l.reporter.ErrorCount() == 0 {
		if report := l.reporter.Report(diag.NoPos, diag.LibraryNotFound, r.library); l.options.sysroot == "" {
			report.Note(diag.NoPos, diag.LibrariesOnHost)
		}
	}
	return found
}

// findForScript looks for a file that a linker script names. A script in a
// sysroot gives paths as they are once that is installed.
func (l *linking) findForScript(name string, script link.Input) []link.Input {
	if library, ok := strings.CutPrefix(name, "-l"); ok {
		return l.findLibrary(linkRequest{library: library}, l.dirs)
	}
	beside := path.Dir(script.Name)
	found := l.search(slices.Concat([]string{beside, "."}, l.dirs), name)
	if path.IsAbs(name) {
		found = cmp.Or(l.search([]string{l.options.sysroot}, name), l.search([]string{beside}, path.Base(name)))
	}
	return l.open(link.Input{Name: cmp.Or(found, name)})
}

// hint names the library that has a symbol, if the bundled table knows.
func (l *linking) hint(symbol string) string {
	for _, stub := range l.stubs {
		for i := range stub.Symbols {
			if name, ok := strings.CutPrefix(stub.SOName, "lib"); ok && stub.Symbols[i].Name == symbol {
				name, _, _ = strings.Cut(name, ".")
				return name
			}
		}
	}
	return ""
}
