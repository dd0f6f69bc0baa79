package vfs

import (
	"archive/tar"
	"bytes"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"

	"github.com/ccc/ccc/vfs/internal/unzstd"
)

// An archive that ccc-sysroot packed says so in a file at its top. One without that
// file is read as a plain tar file.
const (
	FormatFile    = ".ccc-sysroot"
	FormatVersion = "ccc-sysroot 1\n"
)

// MaxUnpackedSize bounds what zstd may expand to, and the sum of the files with their holes.
const MaxUnpackedSize = 512 << 20

// The other limits of an archive.
const (
	maxEntries    = 200_000 // files, folders and links
	maxPathLength = 4096
)

var errTooLarge = fmt.Errorf("it unpacks to more than %d MiB", MaxUnpackedSize>>20)

// Unpack reads a tar file, plain or compressed with zstd. It refuses one that passes
// a limit, or has a name or link that leads out of it.
func Unpack(data []byte) (*Archive, error) {
	if unzstd.IsCompressed(data) {
		var err error
		if data, err = unzstd.Decompress(data, MaxUnpackedSize); errors.Is(err, unzstd.ErrTooLarge) {
			return nil, errTooLarge
		} else if err != nil {
			return nil, damaged(err)
		}
	}
	u := unpacker{Archive: Archive{&node{children: map[string]*node{}}}}
	u.top.parent = u.top
	if err := u.readAll(tar.NewReader(bytes.NewReader(data))); err != nil {
		return nil, err
	}
	if format := u.find(u.top, FormatFile); format != nil && string(format.data) != FormatVersion {
		return nil, fmt.Errorf("its format is %.40q, and this ccc reads %q",
			bytes.TrimSpace(format.data), strings.TrimSpace(FormatVersion))
	}
	return &u.Archive, nil
}

// unpacker is an Archive that is being read.
type unpacker struct {
	Archive
	size    int64
	entries int
}

func (u *unpacker) readAll(r *tar.Reader) error {
	for first := true; ; first = false {
		header, err := r.Next()
		switch {
		case err == io.EOF:
			return nil
		case err == nil || errors.Is(err, tar.ErrInsecurePath):
			if err := u.add(header, r); err != nil {
				return err
			}
		case first:
			return fmt.Errorf("it is no folder, .tar or .tar.zst file (%w)", err)
		default:
			return damaged(err)
		}
	}
}

func damaged(err error) error { return fmt.Errorf("it is damaged (%w)", err) }

// leadsOut reports whether a relative path starts by leaving its folder.
func leadsOut(name string) bool { return within(path.Clean(name), "..") }

func (u *unpacker) add(h *tar.Header, content io.Reader) error {
	if h.Typeflag == tar.TypeXGlobalHeader {
		return nil
	}
	name := path.Clean(h.Name)
	switch {
	case len(name) > maxPathLength || len(h.Linkname) > maxPathLength:
		return fmt.Errorf("the entry %.40q has a path of more than %d bytes", name, maxPathLength)
	case path.IsAbs(name) || leadsOut(name):
		return fmt.Errorf("the entry %q lies outside the archive", h.Name)
	case h.Typeflag == tar.TypeSymlink && !path.IsAbs(h.Linkname) && leadsOut(path.Join(path.Dir(name), h.Linkname)),
		h.Typeflag == tar.TypeLink && (path.IsAbs(h.Linkname) || leadsOut(h.Linkname)):
		return fmt.Errorf("the link %q leads outside the archive, to %q", h.Name, h.Linkname)
	}
	var n *node
	switch h.Typeflag {
	case tar.TypeDir:
		_, err := u.folder(name)
		return err
	case tar.TypeSymlink:
		n = &node{link: h.Linkname}
	case tar.TypeLink:
		if n = u.find(u.top, h.Linkname); n == nil || n.children != nil {
			return nil // like a symbolic link that leads nowhere
		}
	case tar.TypeReg, tar.TypeGNUSparse:
		if h.Size > MaxUnpackedSize-u.size {
			return errTooLarge
		}
		u.size += h.Size
		n = &node{data: make([]byte, h.Size)}
		if _, err := io.ReadFull(content, n.data); err != nil {
			return damaged(err)
		}
	default:
		return nil // devices and pipes mean nothing to a compiler
	}
	parent, err := u.folder(path.Dir(name))
	if err != nil {
		return err
	}
	return u.insert(parent, path.Base(name), n)
}

// folder returns the folder of that clean name, and makes it if need be.
func (u *unpacker) folder(name string) (*node, error) {
	at := u.top
	for part := range strings.SplitSeq(name, "/") {
		if part != "." && at.children[part] == nil {
			if err := u.insert(at, part, &node{children: map[string]*node{}, parent: at}); err != nil {
				return nil, err
			}
		}
		if at = u.find(at, part); at == nil || at.children == nil {
			return nil, fmt.Errorf("%q is used as a folder, and is none", name)
		}
	}
	return at, nil
}

func (u *unpacker) insert(parent *node, name string, n *node) error {
	if u.entries++; u.entries > maxEntries {
		return fmt.Errorf("it has more than %d entries", maxEntries)
	}
	parent.children[strings.Clone(name)] = n
	return nil
}
