package asm

import (
	"math/bits"
	"strconv"
)

// Printer is the Sink that writes assembly text for GNU as.
type Printer struct {
	isa     *ISA
	names   *Names
	text    []byte
	section string
}

// NewPrinter returns a printer that has written the ISA's preamble.
func NewPrinter(isa *ISA, names *Names) *Printer {
	return &Printer{isa: isa, names: names, text: []byte(isa.Preamble)}
}

// Text returns what was printed.
func (p *Printer) Text() []byte { return p.text }

// Put appends text.
func (p *Printer) Put(text string) { p.text = append(p.text, text...) }

// PutInt appends a decimal number.
func (p *Printer) PutInt(n int64) { p.text = strconv.AppendInt(p.text, n, 10) }

// PutAddend appends a number with its sign, or nothing for zero.
func (p *Printer) PutAddend(n int64) {
	if n > 0 {
		p.Put("+")
	}
	if n != 0 {
		p.PutInt(n)
	}
}

// PutSym appends the name of a symbol.
func (p *Printer) PutSym(s Sym) {
	if s.IsLabel() {
		p.Put(".L")
		p.PutInt(int64(-s))
		return
	}
	p.putName(p.names.Name(s))
}

// Name returns the name of a symbol.
func (p *Printer) Name(s Sym) string { return p.names.Name(s) }

func (p *Printer) putName(name string) {
	for i := range len(name) {
		c := name[i]
		letter := c|0x20 >= 'a' && c|0x20 <= 'z' || c == '_' || c == '.' || c >= 0x80
		if !letter && (i == 0 || c != '$' && (c < '0' || c > '9')) {
			p.Put(`"` + name + `"`)
			return
		}
	}
	p.Put(name)
}

func (p *Printer) putString(data []byte) {
	p.Put(`"`)
	for _, c := range data {
		switch {
		case c == '"' || c == '\\':
			p.text = append(p.text, '\\', c)
		case c == '\n':
			p.Put(`\n`)
		case c == '\t':
			p.Put(`\t`)
		case c < ' ' || c > '~':
			p.text = append(p.text, '\\', '0'+c>>6, '0'+c>>3&7, '0'+c&7)
		default:
			p.text = append(p.text, c)
		}
	}
	p.Put(`"`)
}

// directive prints a line that starts with a symbol and goes on with rest.
func (p *Printer) directive(name string, s Sym, rest string) {
	p.Put("\t" + name + "\t")
	p.PutSym(s)
	p.Put(rest)
}

// Verbatim appends lines of assembly text, which may change the section.
func (p *Printer) Verbatim(text string) {
	p.Put("\t" + text + "\n")
	p.section = ""
}

// File implements Sink.
func (p *Printer) File(name string) {
	p.Put("\t.file\t")
	p.putString([]byte(name))
	p.Put("\n")
}

// SourceFile implements Sink.
func (p *Printer) SourceFile(number int, name string) {
	p.Put("\t.file\t" + strconv.Itoa(number) + " ")
	p.putString([]byte(name))
	p.Put("\n")
}

var (
	sectionLetters = [...]struct {
		flag   SectionFlags
		letter string
	}{{Allocated, "a"}, {Writable, "w"}, {Executable, "x"}, {Merged, "M"}, {Strings, "S"}, {ThreadLocal, "T"}}
	sectionKindNames = [...]string{
		ProgBits: "progbits", Note: "note", NoBits: "nobits",
		InitArray: "init_array", FiniArray: "fini_array", PreinitArray: "preinit_array",
	}
	bindingDirectives    = [...]string{Global: ".globl", Weak: ".weak"}
	visibilityDirectives = [...]string{1: ".internal", 2: ".hidden", 3: ".protected"}
	symbolTypeNames      = [...]string{ObjectType: "object", FuncType: "function", TLSType: "tls_object"}
	wordDirectives       = [...]string{1: ".byte", 2: ".short", 4: ".long", 8: ".quad"}
)

// Section implements Sink.
func (p *Printer) Section(s SectionInfo) {
	if s.Name == p.section {
		return
	}
	p.section = s.Name
	if s.Name == ".text" || s.Name == ".data" || s.Name == ".bss" {
		p.Put("\t" + s.Name + "\n")
		return
	}
	p.Put("\t.section\t")
	p.putName(s.Name)
	p.Put(`,"`)
	for _, l := range sectionLetters {
		if s.Flags&l.flag != 0 {
			p.Put(l.letter)
		}
	}
	p.Put(`",@` + sectionKindNames[s.Kind])
	if s.Flags&Merged != 0 {
		p.Put("," + strconv.Itoa(s.EntrySize))
	}
	p.Put("\n")
}

// Declare implements Sink.
func (p *Printer) Declare(s Sym, info SymbolInfo) {
	if info.Binding != Local {
		p.directive(bindingDirectives[info.Binding], s, "\n")
	}
	if info.Visibility != 0 {
		p.directive(visibilityDirectives[info.Visibility], s, "\n")
	}
	if info.Type != NoType {
		p.directive(".type", s, ", @"+symbolTypeNames[info.Type]+"\n")
	}
}

// Label implements Sink.
func (p *Printer) Label(s Sym) {
	p.PutSym(s)
	p.Put(":\n")
}

// End implements Sink.
func (p *Printer) End(s Sym) {
	p.directive(".size", s, ", .-")
	p.PutSym(s)
	p.Put("\n")
}

// Alias implements Sink.
func (p *Printer) Alias(s, target Sym) {
	p.directive(".set", s, ", ")
	p.PutSym(target)
	p.Put("\n")
}

// Common implements Sink.
func (p *Printer) Common(s Sym, size int64, align int) {
	p.directive(".comm", s, ", "+strconv.FormatInt(size, 10)+", "+strconv.Itoa(align)+"\n")
}

// Align implements Sink.
func (p *Printer) Align(align int) {
	if align > 1 {
		p.Code([]Inst{{Op: Align, Imm: int64(align)}})
	}
}

// Bytes implements Sink.
func (p *Printer) Bytes(data []byte) {
	const perLine = 64
	for len(data) > 0 {
		line := data[:min(len(data), perLine)]
		data = data[len(line):]
		if last := len(line) - 1; line[last] == 0 {
			p.Put("\t.string\t")
			line = line[:last]
		} else {
			p.Put("\t.ascii\t")
		}
		p.putString(line)
		p.Put("\n")
	}
}

// Zeros implements Sink.
func (p *Printer) Zeros(count int64) {
	if count > 0 {
		p.Put("\t.zero\t" + strconv.FormatInt(count, 10) + "\n")
	}
}

// Word implements Sink.
func (p *Printer) Word(size int, x Expr) {
	p.Put("\t" + wordDirectives[size] + "\t")
	if x.Sym == 0 {
		p.PutInt(x.Addend)
	} else {
		p.PutSym(x.Sym)
		p.PutAddend(x.Addend)
	}
	if x.Minus != 0 {
		p.Put("-")
		p.PutSym(x.Minus)
	}
	p.Put("\n")
}

// ThreadOffset implements Sink.
func (p *Printer) ThreadOffset(s Sym) {
	p.Put("\t.long\t")
	p.PutSym(s)
	p.Put(p.isa.ThreadOffset.Suffix + "\n")
}

// Code implements Sink.
func (p *Printer) Code(insts []Inst) {
	for i := range insts {
		switch in := &insts[i]; in.Op {
		case Nop:
		case Label:
			p.Label(in.Sym)
		default:
			p.Put("\t")
			if in.Op < FirstOpcode {
				p.putCommon(in)
			} else {
				p.isa.Print(p, in)
			}
			p.Put("\n")
		}
	}
}

func (p *Printer) putCommon(in *Inst) {
	p.Put(commonForms[in.Op].Name)
	switch in.Op {
	case Align:
		p.Put(" " + strconv.Itoa(bits.TrailingZeros64(uint64(in.Imm))))
		if in.Disp != 0 {
			p.Put(",," + strconv.Itoa(int(in.Disp)))
		}
	case Loc:
		for _, n := range [...]int64{int64(in.Frame), int64(in.Disp), in.Imm} {
			p.Put(" ")
			p.PutInt(n)
		}
	case CFIDefCFA, CFIOffset, CFIRestore:
		p.Put(" ")
		p.PutInt(int64(p.isa.Unwind.DwarfRegs[in.R[0]]))
		if in.Op != CFIRestore {
			p.Put(", ")
			p.PutInt(in.Imm)
		}
	case CFIDefCFAOffset:
		p.Put(" ")
		p.PutInt(in.Imm)
	}
}
