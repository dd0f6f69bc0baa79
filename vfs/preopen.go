package vfs

import (
	"path"
	"strings"
)

// ErrNotExposed is the error for a path outside every folder that the WASI
// runtime exposes. It also matches [io/fs.ErrNotExist].
const ErrNotExposed = absentError("outside the folders that the WASI runtime exposes (add one with --dir)")

// A preopen is a folder that a WASI runtime hands to the program under a name.
type preopen struct {
	fd   int32
	name string // clean
}

// matchPreopen returns the folder that holds name, and name's path within it.
//
// WASI has no working folder, so a relative name is tried in turn against the
// preopens with relative names (--dir=.), below $PWD, and below "/" (--dir=.::/).
// Go's own rule, which assumes absolute preopens, fails the first and most usual case.
func matchPreopen(preopens []preopen, pwd, name string) (fd int32, inner string, ok bool) {
	name = path.Clean(name)
	spellings := []string{name}
	if path.IsAbs(pwd) && !path.IsAbs(name) {
		spellings = append(spellings, path.Join(pwd, name))
	}
	if !path.IsAbs(name) && !within(name, "..") {
		spellings = append(spellings, path.Join("/", name))
	}
	for _, spelling := range spellings {
		for _, p := range preopens {
			// The deepest folder leaves the shortest rest.
			if rest, holds := below(p.name, spelling); holds && (!ok || rest == "." || len(rest) < len(inner)) {
				fd, inner, ok = p.fd, rest, true
			}
		}
		if ok {
			break
		}
	}
	return fd, inner, ok
}

// below returns name relative to dir, if dir holds it. Both are clean.
func below(dir, name string) (rest string, ok bool) {
	switch dir {
	case name:
		return ".", true
	case ".":
		rest, ok = name, !path.IsAbs(name)
	default:
		rest, ok = strings.CutPrefix(name, strings.TrimSuffix(dir, "/")+"/")
	}
	return rest, ok && !within(rest, "..")
}
