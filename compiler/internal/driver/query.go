package driver

import (
	"path"
	"strings"

	"github.com/ccc/ccc/vfs"
)

// gccVersion is the version of gcc whose dialect and options ccc accepts.
const gccVersion = "12.2.0"

// plainBundledInclude is another name of vfs.BundledInclude, which a makefile can
// hand to the shell unquoted.
const plainBundledInclude = "/.ccc/include"

// answer makes an option print something in the place of compiling.
func answer(query func(*job) string) func(*setting) {
	return func(s *setting) { s.query = query }
}

// queryOptions are the questions that build systems ask of a compiler.
func queryOptions() []option {
	line := func(query func(j *job, value string) string) func(*setting) {
		return func(s *setting) { s.query = func(j *job) string { return query(j, s.value) + "\n" } }
	}
	always := func(text string) func(*setting) { return line(func(*job, string) string { return text }) }
	triple := line(func(j *job, _ string) string { return j.triple() })
	verbose := func(s *setting) { s.verbose = true }
	table := []option{
		{"--help", bare, "", "print this text", answer((*job).help)},
		{"--version", bare, "", "print the version and the targets", answer((*job).version)},
		{"-v", bare, "", "print the version and the folders that are searched for headers", verbose},
		{"--verbose", bare, "", "", verbose},
		{"-###", bare, "", "print the steps, and take none", func(s *setting) { s.dryRun = true }},
		{"-dumpmachine", bare, "", "print the target", triple},
		{"-dumpversion", bare, "", "print the version of gcc whose dialect ccc accepts", always(strings.Split(gccVersion, ".")[0])},
		{"-dumpfullversion", bare, "", "", always(gccVersion)},
	}
	for _, row := range []option{
		{"-print-target-triple", bare, "", "", triple},
		{"-print-multiarch", bare, "", "print Debian's name for the target", line(func(j *job, _ string) string { return j.multiarch() })},
		{"-print-sysroot", bare, "", "print the sysroot", line(func(j *job, _ string) string { return j.options.sysroot })},
		{"-print-search-dirs", bare, "", "print the sysroot's folders of libraries", line((*job).describeLibraryDirs)},
		{"-print-file-name=", joined, "NAME", "print the path of a library, or of the bundled headers for 'include'", line((*job).findFile)},
		{"-print-libgcc-file-name", bare, "", "", line(func(j *job, _ string) string { return j.findFile("libgcc.a") })},
		{"-print-prog-name=", joined, "NAME", "print NAME, since ccc runs no other program", line(func(_ *job, name string) string { return name })},
		{"-print-multi-directory", bare, "", "", always(".")},
		{"-print-multi-os-directory", bare, "", "", always(".")},
		{"-print-multi-lib", bare, "", "", always(".;")},
	} {
		table = append(table, row, option{name: "-" + row.name, form: row.form, apply: row.apply})
	}
	return table
}

func (j *job) describeLibraryDirs(string) string {
	return "install: " + path.Dir(plainBundledInclude) + "/\nprograms: =\nlibraries: =" + strings.Join(j.sysrootLibraryDirs(), ":")
}

// findFile answers as gcc does: with the bare name if there is no such file.
func (j *job) findFile(name string) string {
	if name == path.Base(vfs.BundledInclude) {
		return plainBundledInclude
	}
	for _, dir := range j.sysrootLibraryDirs() {
		if _, err := j.files.Stat(path.Join(dir, name)); err == nil {
			return path.Join(dir, name)
		}
	}
	return name
}

// describeSteps is the text of -###. All steps happen in one process, so it names
// no commands.
func (j *job) describeSteps() string {
	o := j.options
	verbs := [...]string{
		stageLink: "link", stageObject: "compile", stageAssembly: "compile",
		stageIR: "compile", stageCheck: "check", stagePreprocess: "preprocess",
	}
	text := j.version()
	for _, in := range o.inputs {
		stage := o.stageFor(in)
		if text += verbs[stage] + ` "` + in.path + `"`; stage != stageCheck {
			text += ` to "` + o.outputFor(in) + `"`
		}
		text += "\n"
	}
	return text
}
