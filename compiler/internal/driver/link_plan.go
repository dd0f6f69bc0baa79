package driver

import (
	"slices"
	"strconv"
	"strings"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/link"
)

// linkRequest is a file or a library to link, with the options in force at its place.
type linkRequest struct {
	link.Input
	library    string
	onlyStatic bool
}

// linkPlan is the linker's command line, digested.
type linkPlan struct {
	link.Config
	requests    []linkRequest
	dirs        []string
	scripts     []string
	showVersion bool
	onlyVersion bool

	current linkRequest
	saved   []linkRequest
	known   bool // the option in hand
}

// linkFlag is an option of the linker. It has names, without their dashes, and
// takes a value if they end in "=".
type linkFlag struct {
	names string
	apply func(p *linkPlan, value string)
}

func linkFlags() []linkFlag {
	kind := func(k link.Kind) func(*linkPlan, string) {
		return func(p *linkPlan, _ string) { p.Kind = max(p.Kind, k) }
	}
	return []linkFlag{
		{"l library=", func(p *linkPlan, v string) { p.add(linkRequest{library: v}) }},
		{"L library-path=", func(p *linkPlan, v string) { p.dirs = append(p.dirs, v) }},
		{"shared Bshareable", kind(link.Shared)},
		{"static", func(p *linkPlan, _ string) { p.Kind, p.current.onlyStatic = max(p.Kind, link.Static), true }},
		{"r relocatable", kind(link.Relocatable)},
		{"no-pie", kind(link.FixedAddress)},
		{"pie", func(p *linkPlan, _ string) {
			if p.Kind == link.FixedAddress {
				p.Kind = link.PIE
			}
		}},
		{"e entry=", func(p *linkPlan, v string) { p.Entry = v }},
		{"u undefined require-defined=", func(p *linkPlan, v string) { p.Required = append(p.Required, v) }},
		{"h soname=", func(p *linkPlan, v string) { p.SOName = v }},
		{"R rpath=", func(p *linkPlan, v string) { p.RunPath = append(p.RunPath, v) }},
		{"dynamic-linker=", func(p *linkPlan, v string) { p.Interpreter = v }},
		{"version-script=", func(p *linkPlan, v string) { p.scripts = append(p.scripts, v) }},
		{"z=", (*linkPlan).setKeyword},
		{"E export-dynamic", func(p *linkPlan, _ string) { p.ExportAll = true }},
		{"no-export-dynamic", func(p *linkPlan, _ string) { p.ExportAll = false }},
		{"Bsymbolic", func(p *linkPlan, _ string) { p.Symbolic = true }},
		{"Bsymbolic-functions", func(p *linkPlan, _ string) { p.SymbolicFunctions = true }},
		{"no-undefined", func(p *linkPlan, _ string) { p.NoUndefined = true }},
		{"allow-multiple-definition", func(p *linkPlan, _ string) { p.AllowDuplicates = true }},
		{"gc-sections", func(p *linkPlan, _ string) { p.DropUnused = true }},
		{"no-gc-sections", func(p *linkPlan, _ string) { p.DropUnused = false }},
		{"s strip-all", func(p *linkPlan, _ string) { p.StripDebug, p.StripSymbols = true, true }},
		{"S strip-debug", func(p *linkPlan, _ string) { p.StripDebug = true }},
		{"disable-new-dtags", func(p *linkPlan, _ string) { p.OldRunPath = true }},
		{"enable-new-dtags", func(p *linkPlan, _ string) { p.OldRunPath = false }},
		{"build-id=none", func(p *linkPlan, _ string) { p.NoBuildID = true }},
		{"v V", func(p *linkPlan, _ string) { p.showVersion = true }},
		{"version help", func(p *linkPlan, _ string) { p.onlyVersion = true }},

		{"as-needed", func(p *linkPlan, _ string) { p.current.AsNeeded = true }},
		{"no-as-needed", func(p *linkPlan, _ string) { p.current.AsNeeded = false }},
		{"whole-archive", func(p *linkPlan, _ string) { p.current.Whole = true }},
		{"no-whole-archive", func(p *linkPlan, _ string) { p.current.Whole = false }},
		{"Bstatic dn", func(p *linkPlan, _ string) { p.current.onlyStatic = true }},
		{"Bdynamic dy", func(p *linkPlan, _ string) { p.current.onlyStatic = false }},
		{"push-state", func(p *linkPlan, _ string) { p.saved = append(p.saved, p.current) }},
		{"pop-state", func(p *linkPlan, _ string) {
			if n := len(p.saved) - 1; n >= 0 {
				p.current, p.saved = p.saved[n], p.saved[:n]
			}
		}},

		// These ask for what happens anyway, or cannot change what a program does.
		{"O m rpath-link hash-style compress-debug-sections=", func(*linkPlan, string) {}},
		{"( ) start-group end-group build-id build-id=sha1 build-id=md5 eh-frame-hdr sort-common warn-common relax no-relax x X " +
			"fatal-warnings no-fatal-warnings allow-shlib-undefined undefined-version no-undefined-version " +
			"warn-once warn-shared-textrel no-warn-rwx-segments no-warn-execstack no-keep-memory " +
			"no-copy-dt-needed-entries discard-all discard-locals", func(*linkPlan, string) {}},
	}
}

func (p *linkPlan) setKeyword(keyword string) {
	name, value, _ := strings.Cut(keyword, "=")
	switch name {
	case "defs", "undefs":
		p.NoUndefined = name == "defs"
	case "execstack", "noexecstack":
		p.ExecutableStack = name == "execstack"
	case "relro", "norelro":
		p.NoRelRO = name == "norelro"
	case "muldefs":
		p.AllowDuplicates = true
	case "nodelete":
		p.NoDelete = true
	case "stack-size":
		size, err := strconv.ParseInt(value, 0, 64)
		p.StackSize, p.known = size, err == nil
	default:
		p.known = slices.Contains([]string{"now", "lazy", "text", "origin", "combreloc", "separate-code", "noseparate-code"}, name)
	}
}

func (p *linkPlan) add(r linkRequest) {
	r.AsNeeded, r.Whole, r.onlyStatic = p.current.AsNeeded, p.current.Whole, p.current.onlyStatic
	p.requests = append(p.requests, r)
}

// planLink reads the linker's arguments, between which go the inputs' files.
func (j *job) planLink(files []link.Input) *linkPlan {
	p, flags, added := &linkPlan{}, linkFlags(), 0
	addFiles := func(upTo int) {
		for ; added < upTo; added++ {
			p.add(linkRequest{Input: files[added]})
		}
	}
	for words := j.options.link.words; len(words) > 0; words = words[1:] {
		word := words[0].text
		if addFiles(words[0].position); !strings.HasPrefix(word, "-") {
			p.add(linkRequest{Input: link.Input{Name: word}})
			continue
		}
		flag, value, valueFollows := findLinkFlag(flags, strings.TrimPrefix(word[1:], "-"))
		if valueFollows && len(words) == 1 {
			j.reporter.Report(diag.NoPos, diag.OptionNeedsValue, word)
			break
		}
		if valueFollows {
			words = words[1:]
			value = words[0].text
			word += " " + value
		}
		if p.known = flag != nil; p.known {
			flag.apply(p, value)
		}
		if !p.known {
			j.reporter.Report(diag.NoPos, diag.UnknownLinkOption, word)
		}
	}
	addFiles(len(files))
	return p
}

// findLinkFlag takes a whole name before a single letter with its value joined.
func findLinkFlag(flags []linkFlag, word string) (best *linkFlag, value string, valueFollows bool) {
	for i := range flags {
		names, takesValue := strings.CutSuffix(flags[i].names, "=")
		for name := range strings.FieldsSeq(names) {
			rest, isPrefix := strings.CutPrefix(word, name)
			switch {
			case !isPrefix:
			case rest == "":
				return &flags[i], "", takesValue
			case takesValue && len(name) > 1 && rest[0] == '=':
				return &flags[i], rest[1:], false
			case takesValue && strings.Contains("lLORz", name):
				best, value = &flags[i], rest
			}
		}
	}
	return best, value, false
}
