package driver

import (
	"errors"
	"io/fs"
	"path"
	"slices"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/gas"
)

func (l language) isAssembly() bool { return l == languageAssembly || l == languageAssemblyWithCpp }

// runAssembly is runPhases for an input of assembly text.
func (u *unit) runAssembly() []byte {
	text := u.content
	if u.input.language == languageAssemblyWithCpp {
		done := u.phase("preprocess")
		text = string(u.source.Text(true))
		done()
	}
	if u.stage == stageAssembly || u.stage == stageIR || u.failed() {
		return []byte(text)
	}
	done := u.phase("read assembly")
	assembler := asm.NewUnit(u.target.ISA, asm.NewNames())
	parser := gas.NewParser(u.target.Syntax, assembler, u.reporter)
	parser.ReadFile = u.readIncluded
	parser.File(u.name, text)
	if done(); u.failed() {
		return nil
	}
	return u.assemble(assembler)
}

// readIncluded finds a file that assembly text names, in the working folder or in those of -I.
func (j *job) readIncluded(name string) ([]byte, error) {
	dirs := []string{""}
	if !path.IsAbs(name) {
		dirs = slices.Concat(dirs, j.options.userDirs, j.options.assemblerDirs)
	}
	var err error
	for _, dir := range dirs {
		if dir != "" {
			dir += "/"
		}
		var data []byte
		if data, err = j.readSource(dir + name); !errors.Is(err, fs.ErrNotExist) {
			return data, withoutPath(err)
		}
	}
	for _, dir := range dirs {
		if spelled := j.otherSpelling(dir, name); spelled != "" {
			return nil, errors.New("its letter case or slashes differ from '" + spelled + "'")
		}
	}
	return nil, withoutPath(err)
}
