package gas

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/ccc/ccc/compiler/diag"
)

type macroState struct {
	macros      map[string]*macro
	invocations int   // the value of \@
	expanded    int64 // the bytes that expansions have come to
}

type macro struct {
	parameters []parameter
	body       string
}

type parameter struct {
	name, value        string
	required, variadic bool
}

func (p *Parser) addMacroDirectives() {
	d := p.directives
	d[".macro"], d[".exitm"] = p.defineMacro, p.exitMacro
	d[".purgem"] = func() { delete(p.macros, strings.ToLower(p.name())) }
	d[".rept"] = func() {
		count := p.ConstantIn(0, maxExpanded)
		if body := p.repeatedBody(); count > 0 {
			body.repeats, p.next = count-1, body
		}
	}
	d[".irp"] = func() {
		p.iterate(func() (values []string) {
			for !p.AtEnd() {
				values = append(values, p.argument())
			}
			return values
		})
	}
	d[".irpc"] = func() { p.iterate(func() []string { return strings.Split(p.argument(), "") }) }
	for _, name := range []string{".endm", ".endr"} {
		d[name] = func() { p.Fail("'%s' ends nothing", name) }
	}
	d[".include"] = func() {
		name, data := p.namedFile()
		p.next = p.openFile(name, string(data), p.unit.Pos)
	}
	d[".end"] = func() { p.leave(0) }
	d[".err"] = func() { p.Fail("'.err' was reached") }
	d[".error"] = func() { p.reporter.Report(p.unit.Pos, diag.AssemblyFailed, p.Quoted()) }
	d[".warning"] = func() { p.reporter.Report(p.unit.Pos, diag.AssemblyWarning, p.Quoted()) }
}

// body takes the statements up to the closer that matches the current one.
func (p *Parser) body(closer string, openers ...string) *input {
	opening, in := p.Mark(), p.innermost()
	start := in.at
	for depth := 1; p.nextLine(); {
		word := p.Word()
		for p.Accept(":") {
			word = p.Word()
		}
		if lower := strings.ToLower(word); slices.Contains(openers, lower) {
			depth++
		} else if lower == closer {
			depth--
		}
		if depth == 0 {
			end := p.start + strings.LastIndex(p.line[:p.at], word)
			p.Reset(opening)
			return &input{text: in.text[start:end], pos: p.pos(start), exact: in.exact}
		}
	}
	p.Reset(opening)
	p.Fail("'%s' is missing", closer)
	return &input{}
}

func (p *Parser) repeatedBody() *input { return p.body(".endr", ".rept", ".irp", ".irpc") }

// iterate repeats a body for each of the values of its parameter.
func (p *Parser) iterate(takeValues func() []string) {
	name := p.name()
	p.Accept(",")
	values := takeValues()
	if len(values) == 0 {
		values = []string{""}
	}
	body := p.repeatedBody().text
	var text []byte
	for _, value := range values {
		text = append(p.substitute(text, body, []parameter{{name: name, value: value}}), '\n')
	}
	p.next = &input{text: separate(string(text), p.syntax.Comment), pos: p.unit.Pos}
}

func (p *Parser) defineMacro() {
	name, m := strings.ToLower(p.name()), &macro{}
	if p.macros[name] != nil {
		p.Fail("macro '%s' is already defined", name)
	}
	for p.Accept(","); !p.AtEnd(); p.Accept(",") {
		param := parameter{name: p.name()}
		if p.Accept(":") {
			if param.required, param.variadic = p.Accept("req"), p.Accept("vararg"); param.required == param.variadic {
				p.Fail("expected 'req' or 'vararg'")
			}
		}
		if p.Accept("=") {
			param.value = p.argument()
		}
		m.parameters = append(m.parameters, param)
	}
	if m.body = p.body(".endm", ".macro").text; !p.Failed() {
		p.macros[name] = m
	}
}

// argument takes an argument of a macro, and a comma after it. A blank ends it
// too, unless it is beside an operator or in parentheses.
func (p *Parser) argument() string {
	defer p.Accept(",")
	rest := p.Rest()
	if strings.HasPrefix(rest, `"`) {
		end := endOfQuote(rest, 0)
		p.at += end + 1
		return strings.TrimSuffix(rest[1:end+1], `"`)
	}
	const joiners = "+-*/&|^<>=!"
	n := 0
	for depth := 0; n < len(rest); n++ {
		switch rest[n] {
		case '(', '[':
			depth++
		case ')', ']':
			depth--
		case '"':
			n = endOfQuote(rest, n)
		}
		if depth > 0 || rest[n] != ',' && !isBlank(rest[n]) {
			continue
		}
		before, after := strings.TrimSpace(rest[:n]), strings.TrimSpace(rest[n:])
		if rest[n] == ',' || after == "" || !strings.ContainsAny(before[len(before)-1:]+after[:1], joiners) {
			break
		}
	}
	p.at += n
	return strings.TrimSpace(rest[:n])
}

func (p *Parser) invoke(m *macro) {
	bound := slices.Clone(m.parameters)
	for next := 0; !p.AtEnd(); next++ {
		start, name := p.Mark(), p.Word()
		i := slices.IndexFunc(bound, func(param parameter) bool { return param.name == name })
		if i < 0 || !p.Accept("=") || p.Peek() == '=' {
			p.Reset(start)
			i = next
		}
		switch {
		case i >= len(bound):
			p.Fail("the macro has too many arguments")
		case bound[i].variadic:
			bound[i].value = p.takeRest()
		default:
			bound[i].value = cmp.Or(p.argument(), bound[i].value)
		}
	}
	for _, param := range bound {
		if param.required && param.value == "" {
			p.Fail("the macro needs a value for '%s'", param.name)
		}
	}
	p.next = &input{text: separate(string(p.substitute(nil, m.body, bound)), p.syntax.Comment), pos: p.unit.Pos, macro: true}
	p.invocations++
}

// substitute appends body with its parameters replaced.
func (p *Parser) substitute(text []byte, body string, bound []parameter) []byte {
	for len(text) <= maxExpanded {
		before, rest, found := strings.Cut(body, `\`)
		if text = append(text, before...); !found {
			break
		}
		n := 0
		for n < len(rest) && continuesName(rest[n]) {
			n++
		}
		switch i := slices.IndexFunc(bound, func(param parameter) bool { return param.name == rest[:n] }); {
		case i >= 0:
			text, body = append(text, bound[i].value...), rest[n:]
		case strings.HasPrefix(rest, "()"):
			body = rest[2:]
		case strings.HasPrefix(rest, "@"):
			text, body = strconv.AppendInt(text, int64(p.invocations), 10), rest[1:]
		default:
			text, body = append(text, '\\'), rest
		}
	}
	return text
}

func (p *Parser) exitMacro() {
	for i, in := range slices.Backward(p.inputs) {
		if in.macro {
			p.leave(i)
			return
		}
	}
	p.Fail("'.exitm' is outside any macro")
}
