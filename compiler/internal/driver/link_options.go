package driver

import (
	"strings"

	"github.com/ccc/ccc/compiler/diag"
)

// linkOptions are the options that matter only when linking. Those of the linker
// proper keep their place among the inputs, since some apply to what follows.
type linkOptions struct {
	words        []linkWord
	files        int // the inputs so far that would be linked
	noStartFiles bool
	noLibraries  bool
}

// linkWord is an argument of the linker, which comes after so many of the files.
type linkWord struct {
	text     string
	position int
}

func linkerOptions() []option {
	pass := func(words ...string) func(*setting) {
		return func(s *setting) {
			for _, word := range words {
				s.link.words = append(s.link.words, linkWord{strings.ReplaceAll(word, "%", s.value), s.link.files})
			}
		}
	}
	return []option{
		{"-l", joined | separate, "NAME", "link the library libNAME.so or libNAME.a", pass("-l%")},
		{"-L", joined | separate, "DIR", "search DIR for libraries", pass("-L%")},
		{"-shared", bare, "", "make a shared library", pass("-shared")},
		{"-static", bare, "", "make a program that needs no shared library", pass("-static")},
		{"--shared", bare, "", "", pass("-shared")},
		{"--static", bare, "", "", pass("-static")},
		{"-export-dynamic", bare, "", "", pass("-E")},
		{"-pie", bare, "", "", pass("-pie")},
		{"-no-pie", bare, "", "make a program for a fixed address", pass("-no-pie")},
		{"-r", bare, "", "join objects into one", pass("-r")},
		{"-rdynamic", bare, "", "let libraries see all of the program's symbols", pass("-E")},
		{"-s", bare, "", "leave out the symbol table and debug information", pass("-s")},
		{"-e", separate, "", "", pass("-e", "%")},
		{"-u", separate, "", "", pass("-u", "%")},
		{"-z", separate, "", "", pass("-z", "%")},
		{"-nostartfiles", bare, "", "link no start-up code", func(s *setting) { s.link.noStartFiles = true }},
		{"-nodefaultlibs", bare, "", "link no C library", func(s *setting) { s.link.noLibraries = true }},
		{"-nostdlib", bare, "", "link neither", func(s *setting) { s.link.noStartFiles, s.link.noLibraries = true, true }},
		{"-run", bare, "", "run the source that follows, with the arguments after it (the native command only)", func(s *setting) {
			s.reporter.Report(diag.NoPos, diag.UnsupportedOption, s.arg)
		}},
		{"-Xlinker", separate, "", "", pass("%")},
		{"-Wl,", joined, "OPTIONS", "pass options, with commas between them, to the linker", func(s *setting) {
			for s.value = range strings.SplitSeq(s.value, ",") {
				pass("%")(s)
			}
		}},
	}
}

// linkerArgs turns the command line of ld into one of ccc.
func linkerArgs(args []string) []string {
	own := []string{"-nostdlib", "-no-pie"}
	for i, arg := range args {
		if arg == "-o" || i > 0 && args[i-1] == "-o" || strings.HasPrefix(arg, "--target=") || strings.HasPrefix(arg, "--sysroot=") {
			own = append(own, arg)
		} else {
			own = append(own, "-Xlinker", arg)
		}
	}
	return own
}
