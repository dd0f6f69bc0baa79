package driver

import (
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/cpp"
	"github.com/ccc/ccc/compiler/internal/lower"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/ir"
)

var optionTable = sync.OnceValue(func() []option {
	return slices.Concat(overallOptions(), queryOptions(), preprocessorOptions(), languageOptions(),
		codeOptions(), debugOptions(), linkerOptions(), diagnosticOptions(), inspectionOptions(), inertOptions())
})

func stopAt(at stage) func(*setting) {
	return func(s *setting) { s.stage = max(s.stage, at) }
}

func overallOptions() []option {
	setTarget := func(s *setting) { s.target = s.value }
	setSysroot := func(s *setting) { s.sysroot = s.value }
	return []option{
		{"-c", bare, "", "compile to an object file", stopAt(stageObject)},
		{"-S", bare, "", "compile to assembly text", stopAt(stageAssembly)},
		{"-E", bare, "", "only preprocess", stopAt(stagePreprocess)},
		{"-fsyntax-only", bare, "", "only check the source", stopAt(stageCheck)},
		{"-o", joined | separate, "FILE", "write the output to FILE; - is the standard output", func(s *setting) {
			if s.output = s.value; s.value == "" {
				s.oneOf("a file name")
			}
		}},
		{"-x", joined | separate, "LANGUAGE", "take the inputs that follow as c, c-header, cpp-output, assembler, assembler-with-cpp or none", setLanguage},
		{"--target=", joined, "TRIPLE", "compile for that target", setTarget},
		{"--target", separate, "", "", setTarget},
		{"-target", separate, "", "", setTarget},
		{"-m32", bare, "", "choose the 32-bit target of the same family", func(s *setting) { s.width = 32 }},
		{"-m64", bare, "", "choose the 64-bit target of the same family", func(s *setting) { s.width = 64 }},
		{"-m", joined, "FEATURE", "use an extension such as sse4.2; also -mno-FEATURE and -march=PROCESSOR", func(s *setting) { s.machine = append(s.machine, s.value) }},
		{"--sysroot=", joined, "PATH", "take the system's files from a folder, a .tar or a .tar.zst", setSysroot},
		{"--sysroot", separate, "", "", setSysroot},
	}
}

func setLanguage(s *setting) {
	languages := [...]language{languageByExtension, languageC, languageHeader, languagePreprocessed, languageAssembly, languageAssemblyWithCpp}
	if s.language = languageCpp; !strings.HasPrefix(s.value, "c++") {
		s.language = languages[s.oneOf("none", "c", "c-header", "cpp-output", "assembler", "assembler-with-cpp")]
	}
}

func preprocessorOptions() []option {
	const either = joined | separate
	include := func(s *setting) { s.includes = append(s.includes, s.value) }
	listDependencies := func(only, system bool) func(*setting) {
		return func(s *setting) {
			if s.dependencies.wanted, s.dependencies.system = true, system; only {
				s.dependencies.only, s.stage = true, stagePreprocess
			}
		}
	}
	return []option{
		{"-D", either, "NAME[=VALUE]", "define a macro", func(s *setting) { s.macros = append(s.macros, cpp.Define(s.value)) }},
		{"-U", either, "NAME", "undefine a macro", func(s *setting) { s.macros = append(s.macros, cpp.Undefine(s.value)) }},
		{"-I", either, "DIR", "search DIR for headers", func(s *setting) { s.userDirs = append(s.userDirs, s.value) }},
		{"-iquote", either, "DIR", `search DIR for "headers" only`, func(s *setting) { s.quoteDirs = append(s.quoteDirs, s.value) }},
		{"-isystem", either, "DIR", "search DIR for system headers", func(s *setting) { s.systemDirs = append(s.systemDirs, s.value) }},
		{"-idirafter", either, "DIR", "search DIR after the standard headers", func(s *setting) { s.afterDirs = append(s.afterDirs, s.value) }},
		{"-Wa,-I", joined, "DIR", "search DIR for the files of .include and .incbin", func(s *setting) { s.assemblerDirs = append(s.assemblerDirs, s.value) }},
		{"-include", either, "FILE", "read FILE before the source", include},
		{"--include", separate, "", "", include},
		{"--include=", joined, "", "", include},
		{"-undef", bare, "", "predefine only the macros of ISO C", func(s *setting) { s.onlyStandard = true }},
		{"-nostdinc", bare, "", "do not search the bundled headers or the sysroot", func(s *setting) { s.noStdInc = true }},
		{"-P", bare, "", "with -E, write no line markers", func(s *setting) { s.noMarkers = true }},
		{"-C", bare, "", "with -E, keep the comments", func(s *setting) { s.keepComments = true }},
		{"-dM", bare, "", "with -E, list the macros in the place of the text", func(s *setting) { s.listMacros = true }},
		{"-trigraphs", bare, "", "replace trigraphs, as the strict dialects do", func(s *setting) { s.trigraphs = true }},
		{"-pthread", bare, "", "define _REENTRANT", func(s *setting) { s.pthread = true }},
		{"-M", bare, "", "print a make rule for the source, and only that", listDependencies(true, true)},
		{"-MM", bare, "", "like -M, without system headers", listDependencies(true, false)},
		{"-MD", bare, "", "write a make rule beside the output", listDependencies(false, true)},
		{"-MMD", bare, "", "like -MD, without system headers", listDependencies(false, false)},
		{"-MF", either, "FILE", "write the rule to FILE", func(s *setting) { s.dependencies.file = s.value }},
		{"-MT", either, "TARGET", "name the rule's target", func(s *setting) { s.dependencies.addTarget(s.value) }},
		{"-MQ", either, "TARGET", "like -MT, with quoting for make", func(s *setting) { s.dependencies.addTarget(quoteForMake(s.value)) }},
		{"-MG", bare, "", "with -M or -MM, take missing headers for files yet to be made", func(s *setting) { s.dependencies.generated = true }},
		{"-MP", bare, "", "add an empty rule for each header", func(s *setting) { s.dependencies.phony = true }},
	}
}

func languageOptions() []option {
	return []option{
		{"-std=", joined, "NAME", "choose c89, c99, c11, c17, c23 or a gnu twin; the default is gnu17", setStandard},
		{"--std=", joined, "", "", setStandard},
		{"-ansi", bare, "", "", func(s *setting) { s.dialect = token.Dialect{Standard: token.C89} }},
		{"-fsigned-char", negatable, "", "make plain char signed", func(s *setting) { s.signedChar = choiceOf(s.on()) }},
		{"-funsigned-char", negatable, "", "make plain char unsigned", func(s *setting) { s.signedChar = choiceOf(!s.on()) }},
		{"-fshort-enums", negatable, "", "give each enum the smallest type that holds it", func(s *setting) { s.shortEnums = s.on() }},
		{"-fgnu89-inline", negatable, "", "give inline its meaning of gnu89", func(s *setting) { s.gnu89Inline = choiceOf(s.on()) }},
		{"-fwrapv", negatable, "", "let signed arithmetic wrap", func(s *setting) { s.wrapSigned = s.on() }},
		{"-fstrict-overflow", negatable, "", "", func(s *setting) { s.wrapSigned = !s.on() }},
		{"-fstrict-aliasing", negatable, "", "assume that unrelated types do not overlap", func(s *setting) { s.strictAliasing = choiceOf(s.on()) }},
		{"-ffreestanding", negatable, "", "assume no C library", func(s *setting) { s.freestanding = s.on() }},
		{"-fhosted", negatable, "", "", func(s *setting) { s.freestanding = !s.on() }},
		{"-fbuiltin", negatable, "", "know what the functions of the C library do", func(s *setting) { s.noBuiltin = !s.on() }},
		{"-fno-builtin-", joined, "", "", func(s *setting) { s.noBuiltin = true }},
		{"-fmath-errno", negatable, "", "let mathematical functions set errno", func(s *setting) { s.noMathErrno = !s.on() }},
	}
}

func setStandard(s *setting) {
	editions := []struct {
		standard   token.Standard
		years, iso string
	}{
		{token.C89, "89 90", "1990"}, {token.C94, "", "199409"}, {token.C99, "99 9x", "1999"},
		{token.C11, "11 1x", "2011"}, {token.C17, "17 18", "2017 2018"}, {token.C23, "23 2x", "2024"},
	}
	for _, e := range editions {
		named := func(prefix, years string) bool {
			year, ok := strings.CutPrefix(s.value, prefix)
			return ok && slices.Contains(strings.Fields(years), year)
		}
		if gnu := named("gnu", e.years); gnu || named("c", e.years) || named("iso9899:", e.iso) {
			s.dialect = token.Dialect{Standard: e.standard, GNU: gnu}
			return
		}
	}
	s.oneOf("c89", "c99", "c11", "c17", "c23", "gnu89", "gnu99", "gnu11", "gnu17", "gnu23")
}

func codeOptions() []option {
	position := func(level int, executable bool) func(*setting) {
		return func(s *setting) {
			switch {
			case s.on():
				s.code = codeModel{level, executable}
			case s.code.executable || !executable: // -fno-pie leaves -fPIC alone
				s.code = codeModel{executable: true}
			}
		}
	}
	protect := func(level lower.Protection) func(*setting) { return func(s *setting) { s.protection = level } }
	return []option{
		{"-O", joined, "LEVEL", "optimize: 0 (the default), 1, g, 2, 3, s or z", setLevel},
		{"-fPIC", negatable, "", "make code for a shared library", position(2, false)},
		{"-fpic", negatable, "", "", position(1, false)},
		{"-fPIE", negatable, "", "make code for a position-independent program (the default)", position(2, true)},
		{"-fpie", negatable, "", "", position(1, true)},
		{"-fcommon", negatable, "", "let the linker merge tentative definitions", func(s *setting) { s.common = s.on() }},
		{"-finline", negatable, "", "inline functions when optimizing", func(s *setting) { s.noInline = !s.on() }},
		{"-fvisibility=", joined, "KIND", "make symbols default, hidden, protected or internal", func(s *setting) {
			s.visibility = ir.Visibility(s.oneOf("default", "internal", "hidden", "protected"))
		}},
		{"-fomit-frame-pointer", negatable, "", "keep no frame pointer (the default when optimizing)", func(s *setting) { s.framePointer = choiceOf(!s.on()) }},
		{"-fstack-protector", bare, "", "abort when a function with a character buffer has overrun it", protect(lower.ProtectBuffers)},
		{"-fstack-protector-strong", bare, "", "also check those with any array, or that take a local's address", protect(lower.ProtectStrong)},
		{"-fstack-protector-all", bare, "", "check every function", protect(lower.ProtectAll)},
		{"-fstack-protector-explicit", bare, "", "check those with the stack_protect attribute", protect(lower.ProtectExplicit)},
		{"-fno-stack-protector", bare, "", "", protect(lower.ProtectNone)},
		{"-ffunction-sections", negatable, "", "give each function a section of its own", func(s *setting) { s.functionSections = s.on() }},
		{"-fdata-sections", negatable, "", "give each variable a section of its own", func(s *setting) { s.dataSections = s.on() }},
	}
}

func debugOptions() []option {
	setDebug := func(s *setting) { s.debug = true }
	mapPaths := func(macros, debug bool) func(*setting) {
		return func(s *setting) {
			if !strings.Contains(s.value, "=") {
				s.oneOf("OLD=NEW")
			}
			if macros {
				s.macroPaths = append(s.macroPaths, s.value)
			}
			if debug {
				s.debugPaths = append(s.debugPaths, s.value)
			}
		}
	}
	return []option{
		{"-g", bare, "", "write debug information", setDebug},
		{"-g0", bare, "", "", func(s *setting) { s.debug = false }},
		{"-g1", bare, "", "", setDebug},
		{"-g2", bare, "", "", setDebug},
		{"-g3", bare, "", "", setDebug},
		{"-ggdb", joined, "", "", func(s *setting) { s.debug = s.value != "0" }},
		{"-gdwarf", joined, "", "", setDebug},
		{"-ffile-prefix-map=", joined, "OLD=NEW", "write paths that start with OLD as starting with NEW", mapPaths(true, true)},
		{"-fdebug-prefix-map=", joined, "OLD=NEW", "the same, only in debug information", mapPaths(false, true)},
		{"-fmacro-prefix-map=", joined, "OLD=NEW", "the same, only in __FILE__", mapPaths(true, false)},
	}
}

func setLevel(s *setting) {
	if n, err := strconv.ParseUint(s.value, 10, 32); err == nil {
		s.level = strconv.FormatUint(min(n, 3), 10)
	} else if s.value == "" {
		s.level = "1"
	} else {
		s.oneOf("0", "1", "2", "3", "g", "s", "z", "fast")
		s.level = s.value
	}
}

func diagnosticOptions() []option {
	pedantic := func(s *setting) {
		s.policy.Set("pedantic")
		s.policy.PedanticErrors = s.policy.PedanticErrors || strings.HasSuffix(s.arg, "-errors")
	}
	return []option{
		{"-w", bare, "", "show no warnings", func(s *setting) { s.policy.Silent = true }},
		{"-W", joined, "NAME", "switch a warning on; also -Wno-NAME, -Wall, -Wextra, -Werror[=NAME]", setWarning},
		{"-pedantic", bare, "", "warn about extensions", pedantic},
		{"--pedantic", bare, "", "", pedantic},
		{"-pedantic-errors", bare, "", "refuse extensions", pedantic},
		{"--pedantic-errors", bare, "", "", pedantic},
		{"-Wfatal-errors", bare, "", "", func(s *setting) { s.policy.MaxErrors = 1 }},
		{"-fmax-errors=", joined, "N", "stop after N errors; 0 is no limit, and the default is 100", func(s *setting) {
			n, err := strconv.ParseUint(s.value, 10, 31)
			if s.policy.MaxErrors = int(n); err != nil {
				s.oneOf("a number")
			}
		}},
		{"-fdiagnostics-format=", joined, "FORMAT", "write diagnostics as text or json", func(s *setting) { s.json = s.oneOf("text", "json") == 1 }},
		{"-fdiagnostics-color=", joined, "WHEN", "use colour: auto, always or never", func(s *setting) { s.color = choice(s.oneOf("auto", "always", "never")) }},
		{"-fdiagnostics-color", negatable, "", "", func(s *setting) { s.color = choiceOf(s.on()) }},
		{"-fdiagnostics-show-caret", negatable, "", "show the source line", func(s *setting) { s.noCaret = !s.on() }},
	}
}

// setWarning accepts, as gcc does, any warning that is switched off.
func setWarning(s *setting) {
	switch s.value {
	case "":
		s.value = "extra"
	case "error-implicit-function-declaration":
		s.value = "error=implicit-function-declaration"
	}
	name, known := s.policy.Set(s.value)
	if known || strings.HasPrefix(s.value, negated) || slices.Contains(strings.Fields(uncheckedWarnings), name) {
		return
	}
	var candidates []string
	for _, flag := range append(diag.FlagNames(), strings.Fields(uncheckedWarnings+" error")...) {
		candidates = append(candidates, strings.Replace(s.arg, name, flag, 1))
	}
	suggest(s.reporter.Report(diag.NoPos, diag.UnknownOption, s.arg), s.arg, candidates)
}

func inspectionOptions() []option {
	return []option{
		{"-emit-ir", bare, "", "print the optimized IR in the place of code", stopAt(stageIR)},
		{"-fdump-ir=", joined, "PASS,...", "print the IR after those passes, or after all", func(s *setting) {
			s.dumpPasses = append(s.dumpPasses, strings.Split(s.value, ",")...)
		}},
		{"-fdisable-pass=", joined, "PASS,...", "skip those passes", func(s *setting) {
			s.disabledPasses = append(s.disabledPasses, strings.Split(s.value, ",")...)
		}},
		{"-fverify-ir", negatable, "", "check the IR after each pass, and the register allocation", func(s *setting) { s.verifyIR = s.on() }},
		{"-ftime-report", negatable, "", "print the time that each phase took", func(s *setting) { s.timeReport = s.on() }},
	}
}
