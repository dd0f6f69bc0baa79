package driver

import (
	"slices"
	"strconv"
	"strings"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/cpp"
	"github.com/ccc/ccc/compiler/internal/lower"
	"github.com/ccc/ccc/compiler/internal/sema"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/vfs"
)

// preprocessorConfig returns the configuration that all inputs of the job share.
func (j *job) preprocessorConfig() cpp.Config {
	o := j.options
	config := cpp.Config{
		Dialect:        o.dialect,
		Model:          j.model,
		Trigraphs:      o.trigraphs || !o.dialect.GNU && o.dialect.Standard < token.C23,
		Predefined:     cpp.Predefined(o.dialect, j.model),
		CommandLine:    strings.Join(o.macros, ""),
		ReadFile:       j.readHeader,
		IsVirtual:      vfs.IsBundled,
		KeepComments:   o.keepComments,
		AllowMissing:   o.dependencies.generated,
		ExplainMissing: j.explainMissing,
		Time:           j.sourceDate(),
		FileName:       o.macroPaths.apply,
		HasAttribute:   sema.HasAttribute,
		HasBuiltin:     sema.HasBuiltin,
		HasCAttribute:  sema.HasCAttribute,
		Done:           j.ctx.Done(),
	}
	config.Dirs, config.QuoteDirs = j.searchDirs()
	var definitions strings.Builder
	for _, macro := range slices.Concat(j.target.Macros, o.impliedMacros()) {
		definitions.WriteString(cpp.Define(macro))
	}
	config.Predefined += definitions.String()
	if o.onlyStandard {
		config.Predefined = standardMacros(config.Predefined)
	}
	if !o.freestanding && !o.noStdInc {
		config.CommandLine += "#if __has_include(<stdc-predef.h>)\n#include <stdc-predef.h>\n#endif\n"
	}
	for _, name := range o.includes {
		config.CommandLine += `#include "` + name + "\"\n"
	}
	return config
}

// standardMacros keeps the directives for the macros that ISO C names.
func standardMacros(directives string) (kept string) {
	for line := range strings.Lines(directives) {
		if strings.HasPrefix(line, "#define __STDC_") {
			kept += line
		}
	}
	return kept
}

// configFor adapts the job's configuration to the language of one input.
func configFor(config cpp.Config, l language) cpp.Config {
	switch l {
	case languagePreprocessed:
		config.Predefined, config.CommandLine, config.Trigraphs = "", "", false
	case languageAssemblyWithCpp:
		config.Assembly = true
		config.Predefined += "#undef __STDC_VERSION__\n" + cpp.Define("__ASSEMBLER__")
	}
	return config
}

// impliedMacros returns the macros by which a program learns of the options.
func (o *options) impliedMacros() []string {
	macros := []string{`__VERSION__="` + gccVersion + ` (ccc ` + Version + `)"`}
	when := func(condition bool, names ...string) {
		if condition {
			macros = append(macros, names...)
		}
	}
	level := strconv.Itoa(o.code.level)
	when(o.code.level > 0, "__pic__="+level, "__PIC__="+level)
	when(o.code.level > 0 && o.code.executable, "__pie__="+level, "__PIE__="+level)
	when(o.optimizes(), "__OPTIMIZE__")
	when(o.level == "s" || o.level == "z", "__OPTIMIZE_SIZE__")
	when(!o.optimizes() || o.noInline, "__NO_INLINE__")
	when(o.usesGNU89Inline(), "__GNUC_GNU_INLINE__")
	when(!o.usesGNU89Inline(), "__GNUC_STDC_INLINE__")
	when(o.freestanding, "__STDC_HOSTED__=0")
	when(!o.freestanding, "__STDC_HOSTED__=1")
	when(o.noMathErrno, "__NO_MATH_ERRNO__")
	when(o.protection == lower.ProtectBuffers, "__SSP__=1")
	when(o.protection == lower.ProtectAll, "__SSP_ALL__=2")
	when(o.protection == lower.ProtectStrong, "__SSP_STRONG__=3")
	when(o.protection == lower.ProtectExplicit, "__SSP_EXPLICIT__=4")
	when(o.pthread, "_REENTRANT")
	return macros
}

func (o *options) optimizes() bool { return o.level != "0" }

func (o *options) usesGNU89Inline() bool { return o.gnu89Inline.or(o.dialect.Standard < token.C99) }

// prefixMap holds the values OLD=NEW of -ffile-prefix-map and its kin.
type prefixMap []string

// apply takes the last one that matches name.
func (m prefixMap) apply(name string) string {
	for _, mapping := range slices.Backward(m) {
		from, to, _ := strings.Cut(mapping, "=")
		if rest, ok := strings.CutPrefix(name, from); ok {
			return to + rest
		}
	}
	return name
}

// lastSourceDate is the last second of the year 9999.
const lastSourceDate = 253402300799

func (j *job) sourceDate() int64 {
	text := j.getenv("SOURCE_DATE_EPOCH")
	if text == "" {
		return 0
	}
	seconds, err := strconv.ParseInt(text, 10, 64)
	if err != nil || seconds < 0 || seconds > lastSourceDate {
		j.reporter.Report(diag.NoPos, diag.InvalidSourceDate, text, int64(lastSourceDate))
	}
	return seconds
}
