package driver

import (
	"path"
	"strings"

	"github.com/ccc/ccc/compiler/internal/cpp"
	"github.com/ccc/ccc/vfs"
)

// dependencyOptions are those of the -M family.
type dependencyOptions struct {
	wanted    bool
	only      bool // the rule takes the place of the output
	system    bool // list system headers too
	phony     bool
	generated bool   // a missing header is no error
	archive   string // the sysroot, if it is a file: it stands for all the files in it
	file      string
	targets   []string
}

func (d *dependencyOptions) addTarget(target string) { d.targets = append(d.targets, target) }

// ruleFileFor returns where the make rule for in goes.
func (o *options) ruleFileFor(in input) string {
	switch {
	case o.dependencies.file != "":
		return o.dependencies.file
	case o.dependencies.only:
		return o.outputFor(in)
	case o.output != "" && o.output != "-":
		return withExtension(o.output, ".d")
	}
	return withExtension(path.Base(in.path), ".d")
}

// ruleWidth is the column after which a rule goes on in the next line.
const ruleWidth = 76

// makeRule returns the rule that makes the object of in depend on the files that
// it has read. Bundled headers are no files, and are left out.
func (o *options) makeRule(in input, read []cpp.Dependency) []byte {
	d := &o.dependencies
	rule := strings.Join(d.targets, " ")
	if rule == "" && o.output != "" && o.stage != stagePreprocess {
		rule = quoteForMake(o.output)
	} else if rule == "" {
		rule = quoteForMake(withExtension(path.Base(in.path), ".o"))
	}
	text, phony := []byte(rule+":"), []byte(nil)
	column := len(text)
	listedArchive := false
	for i, file := range read {
		if d.archive != "" && strings.HasPrefix(file.Path, d.archive+"/") {
			if listedArchive {
				continue
			}
			file.Path, listedArchive = d.archive, d.system || !file.System
		}
		if vfs.IsBundled(file.Path) || file.System && !d.system || i == 0 && in.path == "-" {
			continue
		}
		name := quoteForMake(strings.TrimPrefix(file.Path, "./"))
		if column += 1 + len(name); column > ruleWidth {
			text, column = append(text, " \\\n"...), 1+len(name)
		}
		text = append(text, " "+name...)
		if d.phony && i > 0 {
			phony = append(phony, name+":\n"...)
		}
	}
	return append(append(text, '\n'), phony...)
}

func quoteForMake(name string) string {
	return strings.NewReplacer(`\ `, `\\\ `, " ", `\ `, "\t", "\\\t", "#", `\#`, "$", "$$").Replace(name)
}
