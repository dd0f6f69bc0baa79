package vfs

import (
	"cmp"
	"errors"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
)

// Output is a file to be written. Perm is reduced by the umask.
type Output struct {
	Name string
	Data []byte
	Perm fs.FileMode
}

// WriteFile is [Host.WriteFiles] for one file.
func (h *Host) WriteFile(name string, data []byte, perm fs.FileMode) error {
	return h.WriteFiles(Output{name, data, perm})
}

// WriteFiles writes each output beside its place, and only then renames them all, so
// that a failure to write one leaves every earlier file whole. Devices, pipes and
// streams such as /dev/stdout are written in place. The error is an [fs.PathError].
func (h *Host) WriteFiles(outputs ...Output) error {
	var staged []stagedFile
	defer func() {
		for _, file := range staged {
			_ = h.sys.remove(file.temporary) // the error that left it here is what matters
		}
	}()
	for _, out := range outputs {
		file, err := h.stage(out)
		if file.temporary != "" {
			staged = append(staged, file)
		}
		if err != nil {
			return hostError("write", out.Name, err)
		}
	}
	for ; len(staged) > 0; staged = staged[1:] {
		if err := h.sys.rename(staged[0].temporary, staged[0].place); err != nil {
			return hostError("write", staged[0].name, err)
		}
	}
	return nil
}

// stagedFile is an output that waits to replace the file which its name leads to.
type stagedFile struct{ name, temporary, place string }

// stage writes one output. It names a temporary file if it may have made one.
func (h *Host) stage(out Output) (stagedFile, error) {
	if out.Name == os.DevNull {
		return stagedFile{}, nil // WASI runtimes rarely expose it
	}
	if info, err := h.sys.stat(out.Name); err == nil && (!info.Mode().IsRegular() || h.sys.namesStream(out.Name)) {
		return stagedFile{}, h.write(out.Name, os.O_WRONLY|os.O_TRUNC, out)
	}
	place := h.sys.followLinks(out.Name)
	dir, _ := filepath.Split(place)
	file := stagedFile{out.Name, dir + ".ccc-" + strconv.FormatUint(rand.Uint64(), 36) + ".tmp", place}
	err := h.write(file.temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, out)
	if errors.Is(err, fs.ErrExist) {
		return stagedFile{}, err // the file is not ours to remove
	}
	return file, err
}

func (h *Host) write(name string, flag int, out Output) error {
	file, err := h.sys.open(name, flag, out.Perm)
	if err != nil {
		return err
	}
	_, err = file.Write(out.Data)
	return cmp.Or(err, file.Close())
}
