package main

import (
	"bytes"
	"crypto/rand"
	"debug/elf"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
)

// A stagedFile is an output that lies complete beside its place.
type stagedFile struct {
	root            *os.Root
	temporary, name string
}

// write puts the compiler's outputs into the writable folders. All are staged before the first is
// renamed into place, so an output that is refused, or a full disk, changes no file.
func (f *folders) write(outputs map[string][]byte) error {
	var staged []stagedFile
	defer func() {
		for _, file := range staged {
			_ = file.root.Remove(file.temporary) // it is gone unless something failed
		}
	}()
	for _, name := range slices.Sorted(maps.Keys(outputs)) {
		root, inner, err := f.destination(name)
		if err == nil {
			file := stagedFile{root, filepath.Join(filepath.Dir(inner), ".ccc-"+rand.Text()+".tmp"), inner}
			staged = append(staged, file)
			err = root.WriteFile(file.temporary, outputs[name], permissions(outputs[name]))
		}
		if pathError, ok := errors.AsType[*fs.PathError](err); ok {
			err = pathError.Err
		}
		if err != nil {
			return fmt.Errorf("cannot write %s: %w", name, err)
		}
	}
	for _, file := range staged {
		if err := file.root.Rename(file.temporary, file.name); err != nil {
			return err
		}
	}
	return nil
}

// destination returns where an output goes, if it may be written.
func (f *folders) destination(name string) (*os.Root, string, error) {
	dir, inner, ok := f.locate(name)
	if !ok || !dir.writable {
		return nil, "", errors.New("it is outside the folders declared with --out")
	}
	// A read-only folder inside a writable one stays read-only under any other name that it has.
	parent, err := realPath(filepath.Join(dir.real, filepath.Dir(inner)))
	if err != nil {
		return nil, "", err
	}
	owner, _, ok := f.innermost(parent, func(dir folder) string { return dir.real })
	if !ok || !owner.writable && owner.real != dir.real {
		return nil, "", errors.New("its real place is outside the folders declared with --out")
	}
	return dir.root, inner, nil
}

// permissions gives linked ELF files the run bit, which WASI has no means to set.
func permissions(data []byte) fs.FileMode {
	file, err := elf.NewFile(bytes.NewReader(data))
	if err == nil && (file.Type == elf.ET_EXEC || file.Type == elf.ET_DYN) {
		return 0o777
	}
	return 0o666
}
