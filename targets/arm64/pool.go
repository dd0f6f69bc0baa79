package arm64

import (
	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/gas"
)

// pool holds the values of a section's "ldr reg, =value" until .ltorg, or the end
// of the text, gives them a place.
type pool struct {
	section  asm.SectionInfo
	literals []literal
	labels   map[literal]asm.Sym
}

type literal struct {
	value asm.Expr
	size  int
}

func (d *dialect) poolOf(p *gas.Parser) *pool {
	section, _ := p.Unit().Current()
	for i := range d.pools {
		if d.pools[i].section == section {
			return &d.pools[i]
		}
	}
	d.pools = append(d.pools, pool{section: section, labels: map[literal]asm.Sym{}})
	return &d.pools[len(d.pools)-1]
}

func (pl *pool) labelOf(unit *asm.Unit, l literal) asm.Sym {
	if pl.labels[l] == 0 {
		pl.literals, pl.labels[l] = append(pl.literals, l), unit.Names().NewTemporary("literal")
	}
	return pl.labels[l]
}

// place empties the pool into the current section, the small values first.
func (pl *pool) place(unit *asm.Unit) {
	for _, size := range [...]int{4, 8} {
		aligned := false
		for _, l := range pl.literals {
			if l.size != size {
				continue
			}
			if !aligned {
				unit.AlignWith(int64(size), 0, 0)
				aligned = true
			}
			unit.Label(pl.labels[l])
			unit.Word(size, l.value)
		}
	}
	pl.literals = nil
	clear(pl.labels)
}

// End implements gas.Ender. The pools go after all other subsections, where
// nothing runs into them even if the text was part of a function.
func (d *dialect) End(p *gas.Parser) {
	unit := p.Unit()
	section, number := unit.Current()
	for i := range d.pools {
		unit.Subsection(d.pools[i].section, gas.LastSubsection)
		d.pools[i].place(unit)
	}
	unit.Subsection(section, number)
	d.pools = nil
}
