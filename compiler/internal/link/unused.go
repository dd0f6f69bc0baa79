package link

import (
	"strings"

	"github.com/ccc/ccc/compiler/asm"
)

// dropUnused keeps, of the sections that may go, only those that something
// reaches. Those of the run-time support may always go.
func (l *linker) dropUnused() {
	var work []*chunk
	keep := func(c *chunk) {
		if c != nil && !c.live {
			c.live, work = true, append(work, c)
		}
	}
	l.eachChunk(func(c *chunk) {
		if c.Flags&asm.Allocated == 0 {
			return
		}
		if (l.DropUnused || c.object.support) && !l.isAlwaysKept(c) {
			c.live = false
		} else {
			work = append(work, c)
		}
	})
	for _, name := range l.roots() {
		keep(l.byName[name].chunk)
	}
	for _, s := range l.symbols {
		if s.exported {
			keep(s.chunk)
		}
	}
	for len(work) > 0 {
		c := work[len(work)-1]
		work = work[:len(work)-1]
		for _, r := range c.Relocs {
			// An unwind record keeps its tables and personality, but not its function.
			if to := c.object.symbols[r.Symbol]; to.chunk != nil &&
				(c.Name != unwindSection || to.chunk.Flags&asm.Executable == 0 || to.Binding != asm.Local) {
				keep(to.chunk)
			}
		}
	}
}

func (l *linker) isAlwaysKept(c *chunk) bool {
	if c.Flags&asm.Retained != 0 || c.Kind != asm.ProgBits && c.Kind != asm.NoBits {
		return true
	}
	for _, name := range [...]string{".init", ".fini", ".init_array", ".fini_array", ".ctors", ".dtors", unwindSection} {
		if strings.HasPrefix(c.Name+".", name+".") {
			return true
		}
	}
	return l.byName[startPrefix+c.Name] != nil || l.byName[stopPrefix+c.Name] != nil
}
