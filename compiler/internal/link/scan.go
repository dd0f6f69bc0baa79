package link

import (
	"math/bits"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/diag"
)

// scan finds what each relocation needs.
func (l *linker) scan() {
	const loaderWords = 3 // which some loaders write even when they bind at once
	l.got = l.addChunk(asm.SectionInfo{Name: ".got", Kind: asm.ProgBits, Flags: writable}, int(l.word), loaderWords*l.word, nil)
	l.stubs = l.addChunk(asm.SectionInfo{Name: ".plt", Kind: asm.ProgBits, Flags: executable}, 16, 0, l.fillStubs)
	code, _ := l.Stub(l.isMovable())
	l.stubSize = int64(len(code))
	l.eachChunk(func(c *chunk) {
		for i := 0; i < len(c.Relocs) && c.Flags&asm.Allocated != 0; i++ {
			r := &c.Relocs[i]
			if rule := l.Rule(r.Type, c.Data, r.Offset); rule.Of != asm.Nothing && l.checkSymbol(c, r, rule) {
				l.scanReloc(c, r, rule)
			}
		}
	})
}

// checkSymbol reports whether a relocation's symbol is one that it can refer to.
func (l *linker) checkSymbol(c *chunk, r *asm.Reloc, rule asm.Rule) bool {
	s := c.object.symbols[r.Symbol]
	mayStayUndefined := l.Kind == Shared && !l.NoUndefined && s.preemptible
	isDistance := (rule.Of == asm.Address || rule.Of == asm.CallAddress) && rule.From != asm.FromZero && rule.From != asm.Partial
	switch {
	case s.reported:
		return false
	case s.state == undefined && s.wanted && !mayStayUndefined:
		report := l.fail(diag.UndefinedSymbol, s.name, describePlace(c, r.Offset))
		if library := l.Hint(s.name); library != "" {
			report.Note(diag.NoPos, diag.LibrarySupplies, library)
		}
	case s.isDropped():
		l.fail(diag.BadRelocation, s.name, "leads into a section that was left out", describePlace(c, r.Offset))
	case s.state != undefined && rule.Of.IsThreadLocal() != s.isThreadLocal() && rule.Of != asm.SymbolSize && rule.Of != asm.TLSModuleEntry:
		l.fail(diag.MixedThreadLocal, s.name, describePlace(c, r.Offset))
	case rule.Of >= asm.AddressEntry && r.Addend != 0 && (rule.From == asm.FromPage || rule.From == asm.Partial):
		l.fail(diag.BadRelocation, s.name, "goes through the GOT with an offset", describePlace(c, r.Offset))
	case isDistance && s.absolute && !s.preemptible && l.isMovable():
		l.fail(diag.BadRelocation, s.name, "needs the distance to an absolute address, which changes as the output moves", describePlace(c, r.Offset))
	case s.isIndirect() && !l.stubsCanBeAddresses() && rule.Of == asm.Address && (isDistance || r.Addend != 0):
		l.fail(diag.BadRelocation, s.name, "reaches an indirect function through neither the GOT nor the PLT", describePlace(c, r.Offset))
	default:
		return true
	}
	s.reported = true
	return false
}

func (l *linker) scanReloc(c *chunk, r *asm.Reloc, rule asm.Rule) {
	s := c.object.symbols[r.Symbol]
	if s.isIndirect() {
		l.needStub(s)
		s.stubIsAddress = l.stubsCanBeAddresses()
	}
	possible := true
	switch {
	case rule.Of >= asm.AddressEntry:
		l.needEntry(s, rule.Of)
		possible = rule.From != asm.FromZero || !l.isMovable()
	case rule.Of == asm.CallAddress && s.preemptible:
		l.needStub(s)
	case rule.Of == asm.ThreadOffset:
		possible = l.Kind != Shared && s.state != imported
	case rule.Of == asm.Address && rule.From == asm.FromZero && int64(rule.Size) == l.word && c.Flags&asm.Writable != 0:
		l.addAddress(c, r.Offset, s, r.Addend)
	case rule.Of == asm.Address:
		possible = l.fixAddress(s) && (rule.From != asm.FromZero || !l.isMovable() || s.isFixed())
	}
	if !possible {
		advice := "-fPIC"
		if l.Kind != Shared {
			advice = "-fPIE, or link with -no-pie"
		}
		l.fail(diag.NeedsPIC, s.name, describePlace(c, r.Offset), advice)
		s.reported = true
	}
}

// fixAddress gives s an address within the output, and reports whether it could.
// An executable has its own copy of a library's variable, and lets a stub stand
// for its function; the library then uses those too.
func (l *linker) fixAddress(s *symbol) bool {
	switch {
	case !s.preemptible:
	case l.Kind == Shared:
		return false
	case s.state == undefined:
	case s.Type == asm.FuncType:
		l.needStub(s)
		s.stubIsAddress = true
		return l.stubsCanBeAddresses()
	default:
		l.copyVariable(s)
	}
	return true
}

// stubsCanBeAddresses reports whether a stub also works when it is called through a pointer.
func (l *linker) stubsCanBeAddresses() bool { return !l.isMovable() || !l.StubNeedsCaller }

// copyVariable makes room for a library's variable, under all its names. A symbol does
// not state its alignment, so it gets that of its address, up to the most that the library asks for.
func (l *linker) copyVariable(s *symbol) {
	const maxSize = 1 << 31
	maxAlign := 64 // for a library that is only a table of symbols
	for i := range s.library.Sections {
		maxAlign = max(maxAlign, s.library.Sections[i].Align)
	}
	align := 1 << bits.TrailingZeros64(uint64(s.value)|uint64(maxAlign))
	c, lib, at := l.addChunk(zeroSection, align, s.size&(maxSize-1), nil), s.library, s.value
	l.pointers = append(l.pointers, pointer{chunk: c, symbol: s, dynamic: l.Dynamic.Copy, named: true})
	for _, alias := range l.symbols {
		if alias.state == imported && alias.library == lib && alias.value == at && alias.Type == s.Type {
			alias.state, alias.chunk, alias.value, alias.exported, alias.preemptible = defined, c, 0, true, false
		}
	}
}
