package driver

import (
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/vfs"
)

// openSysroot makes an archive that --sysroot names read as a folder of that name.
func (j *job) openSysroot() {
	root := j.options.sysroot
	if root == "" && j.musl {
		j.reporter.Report(diag.NoPos, diag.MuslNeedsSysroot)
	}
	if root == "" || j.isFolder(root) {
		return
	}
	root = path.Clean(root)
	data, err := j.readSource(root)
	var archive *vfs.Archive
	if err == nil {
		archive, err = vfs.Unpack(data)
	}
	if err != nil {
		j.reporter.Report(diag.NoPos, diag.SysrootUnreadable, root, withoutPath(err))
		return
	}
	j.options.sysroot, j.options.dependencies.archive = root, root
	j.files = j.files.Mount(root, archive)
}

// expandSysroot replaces the leading = of a folder's name.
func (o *options) expandSysroot(dir string) string {
	if rest, ok := strings.CutPrefix(dir, "="); ok {
		return o.sysroot + rest
	}
	return dir
}

// sysrootDirs returns the folders of the sysroot that hold the target's files of one
// kind, "include" or "lib", in the layouts of Debian, of its cross toolchains and of
// a plain prefix.
func (j *job) sysrootDirs(kind string) []string {
	root := j.options.sysroot
	if root == "" {
		return nil
	}
	own := []string{"usr/" + j.triple() + "/" + kind, "usr/" + kind + "/" + j.multiarch(), kind + "/" + j.multiarch()}
	existing := func(names ...string) (dirs []string) {
		for _, name := range names {
			if name = path.Join(root, name); j.isFolder(name) {
				dirs = append(dirs, name)
			}
		}
		return dirs
	}
	dirs := existing(own...)
	if j.musl && dirs != nil {
		return dirs // where musl has a folder of its own, the general ones are glibc's
	}
	return slices.Concat(existing("usr/local/"+kind), dirs, existing("usr/"+kind, kind))
}

func (j *job) sysrootLibraryDirs() []string { return j.sysrootDirs("lib") }

// standardDirs returns the folders of the C library's headers. The bundled ones
// follow those of a sysroot, which lacks the compiler's own, such as <stddef.h>.
func (j *job) standardDirs() []string {
	if j.options.noStdInc {
		return nil
	}
	dirs := j.sysrootDirs("include")
	if dirs == nil && j.options.sysroot != "" {
		j.reporter.Report(diag.NoPos, diag.EmptySysroot, j.options.sysroot)
	}
	j.ownLibc = slices.ContainsFunc(dirs, func(dir string) bool {
		_, err := j.files.Stat(dir + "/stdio.h")
		return err == nil
	})
	return append(dirs, vfs.BundledInclude)
}

// compilerHeaders are the bundled headers, besides those of intrinsics, that describe
// the compiler and not the C library.
const compilerHeaders = " float.h iso646.h limits.h stdalign.h stdarg.h stdatomic.h stdbool.h " +
	"stdbit.h stdckdint.h stddef.h stdint.h stdnoreturn.h tgmath.h unwind.h "

// readHeader hides the bundled C library behind a sysroot that has its own. The two
// do not mix, and a header that the sysroot lacks must be seen to be missing. The
// sysroot's <tgmath.h> gives way in turn, since glibc's rests on a builtin of gcc's.
// The headers of intrinsics exist only for a target that has some.
func (j *job) readHeader(name string) (string, error) {
	if dir, ok := strings.CutSuffix(name, "/tgmath.h"); ok && slices.Contains(j.sysrootDirs("include"), dir) {
		return "", fs.ErrNotExist
	}
	if header, ok := strings.CutPrefix(name, vfs.BundledInclude+"/"); ok {
		hidden := j.ownLibc && !strings.Contains(compilerHeaders, " "+header+" ")
		if vfs.IsIntrinsicsHeader(header) {
			hidden = len(j.target.Intrinsics) == 0
		}
		if hidden {
			return "", fs.ErrNotExist
		}
	}
	return j.readText(name)
}

func (j *job) isFolder(name string) bool {
	info, err := j.files.Stat(name)
	return err == nil && info.IsDir()
}
