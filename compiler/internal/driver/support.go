package driver

import (
	"errors"
	"path"
	"strings"

	"github.com/ccc/ccc/compiler/internal/link"
	"github.com/ccc/ccc/compiler/mach"
	"github.com/ccc/ccc/vfs"
)

// runtimeSupport compiles the bundled start-up code and helpers, each when a
// link first needs it. The first line of a source says what it provides.
type runtimeSupport struct {
	*job
	noStart, static bool
	sources         []supportSource
	err             error // a fault in ccc
}

type supportSource struct {
	name     string
	provides []string // patterns; none once it is linked
}

// staticOnly are the sources that stand in for what a dynamic program has in shared libraries.
const staticOnly = "static_tls.c unwinder.c"

func (r *runtimeSupport) list() {
	entries, err := r.files.ReadDir(vfs.BundledRuntime)
	for _, entry := range entries {
		name := path.Join(vfs.BundledRuntime, entry.Name())
		text, errRead := r.readText(name)
		first, _, _ := strings.Cut(text, "\n")
		list, ok := strings.CutPrefix(first, "// provides:")
		if err = errors.Join(err, errRead); ok && (r.static || !strings.Contains(staticOnly, entry.Name())) {
			r.sources = append(r.sources, supportSource{name, strings.Fields(list)})
		}
	}
	r.err = err
}

func (r *runtimeSupport) find(symbol string) (link.Input, bool) {
	if r.sources == nil {
		r.list()
	}
	for i := range r.sources {
		source := &r.sources[i]
		for _, pattern := range source.provides {
			if matches, _ := path.Match(pattern, symbol); matches && (symbol != "_start" || !r.noStart) {
				source.provides = nil
				return r.compile(source.name)
			}
		}
	}
	return link.Input{}, false
}

// compile takes none of the job's options, so that the support is always the same code.
// A source that the target cannot compile provides nothing for it.
func (r *runtimeSupport) compile(name string) (link.Input, bool) {
	result, err := Run(r.ctx, []*mach.Target{r.target}, Job{Threads: 1, Args: []string{
		"-c", "-O2", "-w", "-fPIC", "-fvisibility=hidden", "-ffunction-sections", "-fno-builtin", name, "-o", "-",
	}})
	if err == nil && result.ExitCode == ExitFault {
		err = errors.New(name + ": " + result.Diagnostics[0].Message)
	}
	r.err = errors.Join(r.err, err)
	return link.Input{Name: name, Data: result.Stdout}, err == nil && result.ExitCode == ExitSuccess
}
