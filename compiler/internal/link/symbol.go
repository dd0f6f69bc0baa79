package link

import (
	"strings"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/ir"
)

// An archive offers its symbols for the whole link, wherever it stands among the
// inputs, so no order of libraries is wrong. Of several that offer a symbol, the
// first wins. An object's definition wins over any library's.

// state says who defines a symbol. A later state takes the place of an earlier one.
type state uint8

const (
	undefined state = iota
	offered         // by a member that has not been loaded
	imported        // from a shared library
	common
	defined
)

type symbol struct {
	name string
	asm.SymbolInfo
	state       state
	value, size int64 // the value of a common symbol is its alignment

	object     *object  // that defines it
	chunk      *chunk   // none if it is absolute, or its section was left out
	member     *member  // that offers it
	library    *library // that it is imported from
	version    string
	oldVersion bool // the version is not the default one

	absolute        bool
	mentioned       bool // by an object
	wanted          bool // by a reference that is not weak
	seenByLibrary   bool // a shared library refers to it, or has its own
	wantedByLibrary bool
	soughtInSupport bool
	reported        bool

	exported    bool
	preemptible bool // only the dynamic loader knows its address

	// What the relocations need of it.
	entries         [asm.NumQuantities - asm.AddressEntry]int32 // one more than their offsets in the GOT
	stub            int32                                       // one more than its number
	stubIsAddress   bool
	relocatedByName bool // a dynamic relocation names it
	dynamicIndex    int32
	tableIndex      int32 // in the symbol table of a relocatable output
}

func (l *linker) lookup(name string) *symbol {
	s := l.byName[name]
	if s == nil {
		s = &symbol{name: name, SymbolInfo: asm.SymbolInfo{Binding: asm.Global}}
		l.byName[name], l.symbols = s, append(l.symbols, s)
	}
	return s
}

// plainName takes the default version off a name such as "f@@V2". That of "f@V1" is part of it.
func plainName(name string) string {
	name, _, _ = strings.Cut(name, "@@")
	return name
}

func (l *linker) refer(s *symbol, binding asm.Binding) {
	s.mentioned, s.wanted = true, s.wanted || binding != asm.Weak
	if s.state == offered && s.wanted {
		l.fetch(s.member)
	}
}

func (l *linker) offer(s *symbol, m *member) {
	if s.state == undefined {
		if s.state, s.member = offered, m; s.wanted || s.wantedByLibrary {
			l.fetch(m)
		}
	}
}

func (l *linker) addSymbols(o *object, list []asm.Symbol) {
	o.symbols = make([]*symbol, len(list))
	locals := make([]symbol, 0, len(list))
	for i, in := range list {
		own := symbol{
			name: in.Name, SymbolInfo: in.SymbolInfo, state: defined, value: in.Value, size: in.Size,
			object: o, absolute: in.Section == asm.AbsoluteSection || i == 0,
		}
		switch {
		case in.Section == asm.CommonSection:
			own.state = common
		case in.Section > 0:
			own.chunk = o.chunks[in.Section-1]
		}
		if in.Binding == asm.Local || i == 0 {
			if own.Type == asm.SectionType && own.chunk != nil {
				own.name = own.chunk.Name
			}
			own.Binding, own.state = asm.Local, defined
			locals = append(locals, own)
			o.symbols[i] = &locals[len(locals)-1]
			continue
		}
		name := in.Name
		if l.Kind != Relocatable {
			name = plainName(name)
		}
		s := l.lookup(name)
		o.symbols[i], l.namesVersions = s, l.namesVersions || strings.Contains(name, "@")
		if in.Visibility != 0 && (s.Visibility == 0 || in.Visibility < s.Visibility) {
			s.Visibility = in.Visibility // the strictest counts
		}
		if own.state == defined && own.chunk == nil && !own.absolute {
			if s.state < imported && in.Type != asm.NoType {
				s.Type = in.Type
			}
			l.refer(s, in.Binding)
		} else {
			l.define(s, &own)
		}
	}
}

// define gives s the definition own, if that beats the one it has.
func (l *linker) define(s, own *symbol) {
	s.mentioned = true
	if own.object.support {
		own.Binding = asm.Weak
	}
	switch {
	case s.state == common && own.state == common:
		s.value, s.size = max(s.value, own.value), max(s.size, own.size)
		return
	case s.state >= common && own.Binding == asm.Weak, s.state == defined && s.Binding != asm.Weak && own.state == common:
		return
	case s.state == defined && s.Binding != asm.Weak:
		if !l.AllowDuplicates {
			l.fail(diag.DuplicateSymbol, s.name, s.object.name, own.object.name)
		}
		return
	}
	s.state, s.Binding, s.Type, s.value, s.size = own.state, own.Binding, own.Type, own.value, own.size
	s.object, s.chunk, s.absolute, s.library = own.object, own.chunk, own.absolute, nil
	_, s.version, _ = strings.Cut(own.name, "@")
	s.oldVersion = s.version != "" && s.version[0] != '@'
	s.version = strings.TrimPrefix(s.version, "@")
}

func (l *linker) addSharedSymbol(lib *library, i int) {
	in, version := &lib.Symbols[i], lib.Versions[i]
	if in.Binding == asm.Local {
		return
	}
	if in.Section == asm.UndefinedSection {
		s := l.lookup(in.Name)
		if s.seenByLibrary = true; s.state == offered && in.Binding != asm.Weak {
			l.fetch(s.member)
		}
		s.wantedByLibrary = s.wantedByLibrary || in.Binding != asm.Weak
		return
	}
	if !version.Hidden {
		l.importAs(l.lookup(in.Name), lib, i)
	}
	if version.Name != "" && l.namesVersions { // an earlier object may have asked for just this one
		if s := l.byName[in.Name+"@"+version.Name]; s != nil {
			l.importAs(s, lib, i)
		}
	}
}

func (l *linker) importAs(s *symbol, lib *library, i int) {
	s.seenByLibrary = true
	if in := &lib.Symbols[i]; s.state == undefined && s.Visibility == 0 {
		s.state, s.library, s.version = imported, lib, lib.Versions[i].Name
		if s.Type, s.value, s.size = in.Type, in.Value, in.Size; s.Type == asm.IndirectType {
			s.Type = asm.FuncType
		}
	}
}

// settleSymbols decides, once all inputs are loaded, which symbols the dynamic loader sees.
func (l *linker) settleSymbols() {
	l.allocateCommons()
	l.defineBoundaries()
	for _, s := range l.symbols {
		switch visible := s.isVisible(); {
		case s.state == offered || s.state == imported && !visible:
			s.state = undefined
			fallthrough
		case s.state == undefined:
			s.preemptible = l.Kind != Static && visible
		case s.state == imported:
			s.preemptible = true
			s.library.needed = s.library.needed || s.wanted || s.wantedByLibrary
		case visible && l.Kind != Static && l.assignVersion(s):
			s.exported = l.Kind == Shared || l.ExportAll || s.seenByLibrary
			s.preemptible = l.Kind == Shared && s.Visibility == 0 && !l.Symbolic && (!l.SymbolicFunctions || s.Type != asm.FuncType)
		}
	}
	for _, s := range l.symbols {
		if s.state == imported && !s.library.needed {
			s.state, s.version = undefined, ""
		}
	}
	if l.Entry != "" && l.byName[l.Entry].state != defined {
		l.fail(diag.NoEntryPoint, l.Entry)
	}
}

// allocateCommons gives each common symbol a chunk of zeros.
func (l *linker) allocateCommons() {
	for _, s := range l.symbols {
		if s.state == common {
			c := &chunk{Section: asm.Section{SectionInfo: zeroSection, Align: int(s.value), Size: s.size}, object: s.object, live: true}
			s.object.chunks = append(s.object.chunks, c)
			s.state, s.chunk, s.value, s.Type = defined, c, 0, asm.ObjectType
		}
	}
}

// isVisible reports whether s may be shared with other modules.
func (s *symbol) isVisible() bool { return s.Visibility == 0 || s.Visibility == uint8(ir.Protected) }

// isThreadLocal reports whether s lies in a thread-local block.
func (s *symbol) isThreadLocal() bool {
	return s.Type == asm.TLSType || s.chunk != nil && s.chunk.Flags&asm.ThreadLocal != 0
}

// isIndirect reports whether s is a function of this output that the loader calls to find the one to use.
func (s *symbol) isIndirect() bool { return s.Type == asm.IndirectType && !s.preemptible }

// isFixed reports whether s has the same value wherever the output is loaded.
func (s *symbol) isFixed() bool { return s.absolute || s.state == undefined }

// isDropped reports whether s lies in a section that was left out.
func (s *symbol) isDropped() bool {
	return s.state == defined && !s.absolute && (s.chunk == nil || !s.chunk.live)
}

// ownAddress returns where s is defined, or zero.
func (s *symbol) ownAddress() int64 {
	switch {
	case s.chunk != nil:
		return s.chunk.address + s.value
	case s.absolute:
		return s.value
	}
	return 0
}
