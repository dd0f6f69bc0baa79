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
	if u.options.stage == stageAssembly || u.failed() {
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
	data, err := j.readSource(name)
	for _, dir := range slices.Concat(j.options.userDirs, j.options.assemblerDirs) {
		if errors.Is(err, fs.ErrNotExist) && !path.IsAbs(name) {
			data, err = j.readSource(path.Join(dir, name))
		}
	}
	err = withoutPath(err)
	return data, err
}
