package cpp

import (
	"path"
	"strconv"
	"strings"
	"time"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
)

// builtin names a macro whose replacement is computed.
type builtin uint8

const (
	notBuiltin      builtin = iota
	builtinPoisoned         // by #pragma GCC poison
	builtinLine
	builtinFile
	builtinFileName
	builtinBaseFile
	builtinIncludeLevel
	builtinCounter
	builtinDate
	builtinTime
	builtinTimestamp

	// The rest take an operand in parentheses.
	builtinPragma
	builtinHasInclude
	builtinHasIncludeNext
	builtinHasEmbed
	builtinHasAttribute
	builtinHasCppAttribute
	builtinHasCAttribute
	builtinHasBuiltin
)

var builtinNames = [...]string{
	builtinLine:            "__LINE__",
	builtinFile:            "__FILE__",
	builtinFileName:        "__FILE_NAME__",
	builtinBaseFile:        "__BASE_FILE__",
	builtinIncludeLevel:    "__INCLUDE_LEVEL__",
	builtinCounter:         "__COUNTER__",
	builtinDate:            "__DATE__",
	builtinTime:            "__TIME__",
	builtinTimestamp:       "__TIMESTAMP__",
	builtinPragma:          "_Pragma",
	builtinHasInclude:      "__has_include",
	builtinHasIncludeNext:  "__has_include_next",
	builtinHasEmbed:        "__has_embed",
	builtinHasAttribute:    "__has_attribute",
	builtinHasCppAttribute: "__has_cpp_attribute",
	builtinHasCAttribute:   "__has_c_attribute",
	builtinHasBuiltin:      "__has_builtin",
}

func (p *Preprocessor) defineBuiltins() {
	for b := builtinLine; int(b) < len(builtinNames); b++ {
		name := p.names.Intern(builtinNames[b])
		p.setMacro(name, &macro{name: name, builtin: b})
	}
}

// expandBuiltin pushes the replacement of b, which name invokes, and reports
// whether there is one.
func (p *Preprocessor) expandBuiltin(b builtin, name token.Token) bool {
	kind, spelling := token.Number, ""
	switch {
	case b == builtinPoisoned:
		if p.nesting == 0 && !name.Pos.InMacro() {
			p.reportPoisoned(name)
		}
		return false
	case b == builtinPragma && (p.lexer.inDirective || p.nesting > 0):
		// In an argument it takes effect where the argument is put.
		return false
	case b >= builtinPragma && p.nesting >= maxNesting:
		p.fatal(name.Pos, diag.MacroCallsTooDeep, maxNesting)
	case b == builtinPragma:
		p.pragmaOperator(name)
		return true
	case b > builtinPragma:
		p.nesting++
		spelling = strconv.Itoa(p.query(b))
		p.nesting--
	case b == builtinLine:
		spelling = strconv.Itoa(p.lineOf(name))
	case b == builtinIncludeLevel:
		spelling = strconv.Itoa(len(p.includes) - 1)
	case b == builtinCounter:
		spelling = strconv.Itoa(p.counter)
		p.counter++
	default:
		kind, spelling = token.String, `"`+escape(p.builtinText(b, name.Pos))+`"`
	}
	p.push(token.Token{Kind: kind, Flags: name.Flags & spacing, Name: p.names.Intern(spelling), Pos: name.Pos})
	return true
}

// lineOf returns the value of the __LINE__ at name. As with gcc, within the
// arguments of a call that an object-like macro began it is that macro's line.
func (p *Preprocessor) lineOf(name token.Token) int {
	pos := name.Pos
	if outermost := p.macroFor(p.origin); outermost != nil && !outermost.functionLike {
		pos = p.origin.Pos
	}
	_, line := p.sources.Line(pos)
	return line
}

func (p *Preprocessor) builtinText(b builtin, pos diag.Pos) string {
	now := time.Unix(p.config.Time, 0).UTC()
	name, _ := p.sources.Line(pos)
	switch b {
	case builtinDate:
		return now.Format("Jan _2 2006")
	case builtinTime:
		return now.Format(time.TimeOnly)
	case builtinTimestamp:
		return now.Format(time.ANSIC)
	case builtinFileName:
		return path.Base(name)
	case builtinBaseFile:
		name = p.includes[0].file.path
	}
	if p.config.FileName != nil {
		return p.config.FileName(name)
	}
	return name
}

// query reads the operand of a __has_ macro and returns its answer.
func (p *Preprocessor) query(b builtin) int {
	if t := p.expand(); t.Kind != token.LParen {
		p.expected("'(' after "+builtinNames[b], t)
		return 0
	}
	var answer int
	var after token.Token
	switch b {
	case builtinHasEmbed:
		return p.hasEmbed()
	case builtinHasInclude, builtinHasIncludeNext:
		h, ok := p.header()
		if !ok {
			return 0
		}
		f, _ := p.find(h, b == builtinHasIncludeNext)
		answer, after = int(truth(f != nil).bits), p.expand()
	default:
		t := p.expand()
		if t.Kind != token.Ident {
			p.expected("a name", t)
			return 0
		}
		var name string
		name, after = p.scopedName(t)
		if b == builtinHasBuiltin {
			answer = int(truth(p.config.HasBuiltin != nil && p.config.HasBuiltin(p.names.Text(t.Name))).bits)
		} else {
			answer = p.attributeVersion(name, b != builtinHasCAttribute)
		}
	}
	if after.Kind != token.RParen {
		p.expected("')'", after)
	}
	return answer
}

// attributeVersion returns the date of a standard attribute, 1 for a GNU one,
// and 0 for one that is unknown.
func (p *Preprocessor) attributeVersion(name string, gnuIsImplied bool) int {
	name, isGNU := strings.CutPrefix(name, "gnu::")
	if !isGNU && p.config.HasCAttribute != nil {
		if version := p.config.HasCAttribute(name); version != 0 {
			return version
		}
	}
	return int(truth((isGNU || gnuIsImplied) && p.config.HasAttribute != nil && p.config.HasAttribute(name)).bits)
}

// scopedName reads "name" or "scope::name" from its first identifier on, and
// returns it, with __x__ spelled x, and the token after it.
func (p *Preprocessor) scopedName(first token.Token) (name string, after token.Token) {
	plain := func(t token.Token) string {
		text := p.names.Text(t.Name)
		if len(text) > 4 && strings.HasPrefix(text, "__") && strings.HasSuffix(text, "__") {
			return text[2 : len(text)-2]
		}
		return text
	}
	if after = p.expand(); after.Kind != token.Colon {
		return plain(first), after
	}
	if after = p.expand(); after.Kind == token.Colon {
		if after = p.expand(); after.Kind == token.Ident {
			return plain(first) + "::" + plain(after), p.expand()
		}
	}
	p.expected("a name after '::'", after)
	return "", after
}
