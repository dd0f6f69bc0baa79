package wasm

import (
	"bytes"
	"hash/fnv"
	"io/fs"
	"path"

	wasi "github.com/tetratelabs/wazero/experimental/sys"
	"github.com/tetratelabs/wazero/sys"
)

// overlay is a job's file system: the caller's files, and over them, in memory, what the job writes.
// An output needs no folder to exist. One instance uses it, so it needs no lock.
type overlay struct {
	wasi.UnimplementedFS
	inputs  fs.FS
	written map[string]*[]byte
}

func newOverlay(inputs fs.FS) *overlay {
	return &overlay{inputs: inputs, written: map[string]*[]byte{}}
}

func (o *overlay) outputs() map[string][]byte {
	files := make(map[string][]byte, len(o.written))
	for name, data := range o.written {
		files[name] = *data
	}
	return files
}

// inode gives each clean path a number of its own, by which the compiler tells files apart.
func inode(name string) sys.Inode {
	hash := fnv.New64a()
	hash.Write([]byte(name))
	return hash.Sum64()
}

func (o *overlay) Stat(name string) (sys.Stat_t, wasi.Errno) {
	name = path.Clean(name)
	stat := sys.Stat_t{Ino: inode(name), Nlink: 1, Mode: 0o644}
	switch data := o.written[name]; {
	case data != nil:
		stat.Size = int64(len(*data))
	case name == ".":
		stat.Mode = fs.ModeDir | 0o755
	case o.inputs == nil || !fs.ValidPath(name):
		return sys.Stat_t{}, wasi.ENOENT
	default:
		info, err := fs.Stat(o.inputs, name)
		if err != nil {
			return sys.Stat_t{}, wasi.UnwrapOSError(err)
		}
		stat.Mode, stat.Size = info.Mode(), info.Size()
	}
	return stat, 0
}

func (o *overlay) Lstat(name string) (sys.Stat_t, wasi.Errno) { return o.Stat(name) }

// OpenFile opens for writing only files that start empty, which is all that a compiler does.
func (o *overlay) OpenFile(name string, flag wasi.Oflag, _ fs.FileMode) (wasi.File, wasi.Errno) {
	name = path.Clean(name)
	stat, errno := o.Stat(name)
	writes := flag&(wasi.O_WRONLY|wasi.O_RDWR|wasi.O_CREAT|wasi.O_TRUNC) != 0
	creates := errno == wasi.ENOENT && flag&wasi.O_CREAT != 0 && fs.ValidPath(name)
	switch {
	case errno != 0 && !creates:
		return nil, errno
	case errno == 0 && flag&wasi.O_EXCL != 0:
		return nil, wasi.EEXIST
	case stat.Mode.IsDir() && writes:
		return nil, wasi.EISDIR
	case stat.Mode.IsDir():
		return &openFolder{openFile: openFile{stat: stat}, overlay: o, name: name}, 0
	case !writes:
		return o.openToRead(name, stat)
	case !creates && flag&wasi.O_TRUNC == 0:
		return nil, wasi.EPERM
	}
	o.written[name] = new([]byte)
	stat, errno = o.Stat(name)
	return &openFile{stat: stat, output: o.written[name]}, errno
}

func (o *overlay) openToRead(name string, stat sys.Stat_t) (wasi.File, wasi.Errno) {
	if data := o.written[name]; data != nil {
		return &openFile{stat: stat, input: bytes.NewReader(*data)}, 0
	}
	data, err := fs.ReadFile(o.inputs, name)
	if err != nil {
		return nil, wasi.UnwrapOSError(err)
	}
	return &openFile{stat: stat, input: bytes.NewReader(data)}, 0
}

// Rename moves an output. The caller's files can be hidden by one, but not moved.
func (o *overlay) Rename(from, to string) wasi.Errno {
	from, to = path.Clean(from), path.Clean(to)
	if stat, _ := o.Stat(to); stat.Mode.IsDir() {
		return wasi.EISDIR
	}
	data := o.written[from]
	errno := o.Unlink(from)
	if errno == 0 {
		o.written[to] = data
	}
	return errno
}

// Unlink removes an output.
func (o *overlay) Unlink(name string) wasi.Errno {
	name = path.Clean(name)
	if _, errno := o.Stat(name); errno != 0 {
		return errno
	}
	if o.written[name] == nil {
		return wasi.EPERM
	}
	delete(o.written, name)
	return 0
}

// openFolder lists the caller's files in a folder, without the outputs.
type openFolder struct {
	openFile
	overlay *overlay
	name    string
	unread  []fs.DirEntry
	listed  bool
}

func (f *openFolder) Read([]byte) (int, wasi.Errno) { return 0, wasi.EISDIR }

func (f *openFolder) Readdir(n int) (entries []wasi.Dirent, errno wasi.Errno) {
	if !f.listed && f.overlay.inputs != nil {
		var err error
		if f.unread, err = fs.ReadDir(f.overlay.inputs, f.name); err != nil {
			return nil, wasi.UnwrapOSError(err)
		}
		f.listed = true
	}
	for ; len(f.unread) > 0 && (n <= 0 || len(entries) < n); f.unread = f.unread[1:] {
		entry := f.unread[0]
		entries = append(entries, wasi.Dirent{Ino: inode(path.Join(f.name, entry.Name())), Name: entry.Name(), Type: entry.Type()})
	}
	return entries, 0
}

// openFile is a file being read from its start, or one being written to its end.
type openFile struct {
	wasi.UnimplementedFile
	stat   sys.Stat_t
	input  *bytes.Reader
	output *[]byte
}

func (f *openFile) Ino() (sys.Inode, wasi.Errno)   { return f.stat.Ino, 0 }
func (f *openFile) IsDir() (bool, wasi.Errno)      { return f.stat.Mode.IsDir(), 0 }
func (f *openFile) Stat() (sys.Stat_t, wasi.Errno) { return f.stat, 0 }

func (f *openFile) Read(buffer []byte) (int, wasi.Errno) {
	if f.input == nil {
		return 0, wasi.EBADF
	}
	n, _ := f.input.Read(buffer) // WASI tells the end of a file by a count of 0
	return n, 0
}

func (f *openFile) Write(data []byte) (int, wasi.Errno) {
	if f.output == nil {
		return 0, wasi.EBADF
	}
	*f.output = append(*f.output, data...)
	return len(data), 0
}
