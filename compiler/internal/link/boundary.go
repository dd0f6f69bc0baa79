package link

import (
	"slices"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/ir"
)

const startPrefix, stopPrefix = "__start_", "__stop_"

// boundary is a symbol that the linker defines, at the start or the end of a
// section. With no section's name, it is at the end of the last section up to a rank.
type boundary struct {
	name, section string
	atEnd         bool
	upTo          rank
	symbol        *symbol
}

var boundaries = [...]boundary{
	{name: "__ehdr_start"}, {name: "__executable_start"},
	{name: "_GLOBAL_OFFSET_TABLE_", section: ".got"},
	{name: "_DYNAMIC", section: ".dynamic"},
	{name: "__preinit_array_start", section: ".preinit_array"}, {name: "__preinit_array_end", section: ".preinit_array", atEnd: true},
	{name: "__init_array_start", section: ".init_array"}, {name: "__init_array_end", section: ".init_array", atEnd: true},
	{name: "__fini_array_start", section: ".fini_array"}, {name: "__fini_array_end", section: ".fini_array", atEnd: true},
	{name: "__rela_iplt_start", section: ".rela.plt"}, {name: "__rela_iplt_end", section: ".rela.plt", atEnd: true},
	{name: "__rel_iplt_start", section: ".rel.plt"}, {name: "__rel_iplt_end", section: ".rel.plt", atEnd: true},
	{name: "etext", upTo: rankCode}, {name: "_etext", upTo: rankCode}, {name: "__etext", upTo: rankCode},
	{name: "edata", upTo: rankData}, {name: "_edata", upTo: rankData}, {name: "__bss_start", upTo: rankData},
	{name: "end", upTo: rankZeros}, {name: "_end", upTo: rankZeros},
}

// defineBoundaries defines those that are mentioned and that no object defines.
func (l *linker) defineBoundaries() {
	list := append(slices.Clone(boundaries[:]), boundary{name: l.GlobalPointer, section: ".got"})
	sections := map[string]bool{}
	l.eachChunk(func(c *chunk) {
		if c.Name != "" && c.Name[0] != '.' && !sections[c.Name] {
			sections[c.Name] = true
			list = append(list, boundary{name: startPrefix + c.Name, section: c.Name}, boundary{name: stopPrefix + c.Name, section: c.Name, atEnd: true})
		}
	})
	l.origin.live = true
	for _, b := range list {
		s := l.byName[b.name]
		if s == nil || !s.mentioned || s.state == defined || b.name == "_DYNAMIC" && l.Kind == Static {
			continue
		}
		s.state, s.chunk, s.object, s.version, s.size = defined, &l.origin, &object{}, "", 0
		s.SymbolInfo = asm.SymbolInfo{Binding: asm.Global, Visibility: uint8(ir.Hidden)}
		b.symbol = s
		l.boundaries = append(l.boundaries, b)
	}
}

// threadBlock returns a symbol at the start of the thread-local block.
func (l *linker) threadBlock() *symbol {
	s := &symbol{state: defined, chunk: &l.origin}
	l.boundaries = append(l.boundaries, boundary{symbol: s})
	return s
}

func (l *linker) placeBoundaries() {
	for _, b := range l.boundaries {
		address := l.origin.address
		for _, o := range l.outputs {
			switch {
			case b.section == "" && b.upTo != 0 && o.rank <= b.upTo && o.rank != rankThreadZeros, b.section == o.Name && b.atEnd:
				address = o.Address + o.Size
			case b.section == o.Name:
				address = o.Address
			}
		}
		if b.name == "" { // from threadBlock
			address = l.tls.Address
		}
		b.symbol.value = address - l.origin.address
	}
}
