package vfs

import (
	"bytes"
	"io"
	"io/fs"
	"path"
	"slices"
	"strings"
	"time"
)

// Memory is a file system that maps names to contents. A name may be spelled as
// in C ("./a.c", "/usr/include/b.h"). Folders exist by holding files.
type Memory map[string][]byte

// Open implements [fs.FS].
func (m Memory) Open(name string) (fs.File, error) {
	if !fs.ValidPath(name) {
		return nil, pathError("open", name, fs.ErrInvalid)
	}
	if data, ok := m.lookup(name); ok {
		return &memoryFile{memoryInfo{path.Base(name), len(data), 0o444}, bytes.NewReader(data)}, nil
	}
	entries := m.list(name)
	if len(entries) == 0 && name != "." {
		return nil, pathError("open", name, fs.ErrNotExist)
	}
	return &memoryDir{folderInfo(path.Base(name)), entries}, nil
}

// lookup finds a file by its clean name. Among several spellings of that name
// the clean one wins, then the least, so that map order never matters.
func (m Memory) lookup(name string) ([]byte, bool) {
	if data, ok := m[name]; ok {
		return data, true
	}
	best, found := "", false
	for key := range m {
		if strings.HasSuffix(key, path.Base(name)) && rooted(key) == name && (!found || key < best) {
			best, found = key, true
		}
	}
	return m[best], found
}

// list returns the sorted entries of the folder dir.
func (m Memory) list(dir string) []fs.DirEntry {
	prefix := dir + "/"
	if dir == "." {
		prefix = ""
	}
	var names []string
	for key := range m {
		if rest, ok := strings.CutPrefix(rooted(key), prefix); ok && rest != "." {
			first, _, _ := strings.Cut(rest, "/")
			names = append(names, first)
		}
	}
	slices.Sort(names)
	var entries []fs.DirEntry
	for _, name := range slices.Compact(names) {
		info := folderInfo(name)
		if data, ok := m.lookup(prefix + name); ok {
			info = memoryInfo{name, len(data), 0o444}
		}
		entries = append(entries, fs.FileInfoToDirEntry(info))
	}
	return entries
}

// memoryInfo describes a file or folder, and is the shared part of an open one.
type memoryInfo struct {
	name string
	size int
	mode fs.FileMode
}

func folderInfo(name string) memoryInfo { return memoryInfo{name, 0, fs.ModeDir | 0o555} }

func (i memoryInfo) Name() string               { return i.name }
func (i memoryInfo) Size() int64                { return int64(i.size) }
func (i memoryInfo) Mode() fs.FileMode          { return i.mode }
func (i memoryInfo) ModTime() time.Time         { return time.Time{} }
func (i memoryInfo) IsDir() bool                { return i.mode.IsDir() }
func (i memoryInfo) Sys() any                   { return nil }
func (i memoryInfo) Stat() (fs.FileInfo, error) { return i, nil }
func (i memoryInfo) Close() error               { return nil }

type memoryFile struct {
	memoryInfo
	io.Reader
}

type memoryDir struct {
	memoryInfo
	unread []fs.DirEntry
}

func (d *memoryDir) Read([]byte) (int, error) {
	return 0, pathError("read", d.name, fs.ErrInvalid)
}

func (d *memoryDir) ReadDir(n int) ([]fs.DirEntry, error) {
	if n > 0 && len(d.unread) == 0 {
		return nil, io.EOF
	}
	if n <= 0 || n > len(d.unread) {
		n = len(d.unread)
	}
	entries := d.unread[:n:n]
	d.unread = d.unread[n:]
	return entries, nil
}
