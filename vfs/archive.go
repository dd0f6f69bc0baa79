package vfs

import (
	"bytes"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"
)

// Archive is an unpacked tar file, held in memory. Its symbolic links are followed
// as under chroot: an absolute one starts from the archive's top, so none leads out.
type Archive struct {
	top *node
}

// node is a file, a folder (it has children) or a symbolic link.
type node struct {
	data     []byte
	link     string
	children map[string]*node
	parent   *node // of a folder; the top is its own
}

// maxLinks bounds the symbolic links that one path may pass through.
const maxLinks = 40

// Open implements [fs.FS].
func (a *Archive) Open(name string) (fs.File, error) {
	if !fs.ValidPath(name) {
		return nil, pathError("open", name, fs.ErrInvalid)
	}
	n := a.find(a.top, name)
	switch {
	case n == nil:
		return nil, pathError("open", name, fs.ErrNotExist)
	case n.children == nil:
		return &memoryFile{n.info(path.Base(name)), bytes.NewReader(n.data)}, nil
	}
	var entries []fs.DirEntry
	for _, child := range slices.Sorted(maps.Keys(n.children)) {
		if target := a.find(n, child); target != nil {
			entries = append(entries, fs.FileInfoToDirEntry(target.info(child)))
		}
	}
	return &memoryDir{n.info(path.Base(name)), entries}, nil
}

func (n *node) info(name string) memoryInfo {
	if n.children != nil {
		return folderInfo(name)
	}
	return memoryInfo{name, len(n.data), 0o444}
}

// find returns the file or folder that name leads to from the folder at, or nil.
func (a *Archive) find(at *node, name string) *node {
	for links := 0; name != ""; {
		var part string
		part, name, _ = strings.Cut(name, "/")
		switch next := at.children[part]; {
		case at.children == nil:
			return nil
		case part == "" || part == ".":
		case part == "..":
			at = at.parent
		case next == nil:
			return nil
		case next.link == "":
			at = next
		default:
			if links++; links > maxLinks {
				return nil
			}
			if name = next.link + "/" + name; path.IsAbs(name) {
				at = a.top
			}
		}
	}
	return at
}
