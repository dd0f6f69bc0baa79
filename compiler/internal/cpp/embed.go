package cpp

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
)

// embedParams are the parameters of #embed (C23 6.10.4).
type embedParams struct {
	limit                   uint64
	prefix, suffix, ifEmpty []token.Token
	unknown                 token.Token // the first that ccc does not have, or EOF
}

func (params *embedParams) data(f *file) string {
	return f.content[:min(params.limit, uint64(len(f.content)))]
}

// embed replaces the directive by the bytes of a file, as a list of integers.
func (p *Preprocessor) embed(d token.Token) {
	h, ok := p.header()
	if !ok {
		return
	}
	params, ok := p.embedParams(token.EOF)
	if !ok {
		return
	}
	if params.unknown.Kind != token.EOF {
		p.reporter.Report(params.unknown.Pos, diag.UnknownEmbedParameter, p.names.Text(params.unknown.Name))
		return
	}
	p.endDirective()
	f, _ := p.open(h, false)
	if f == nil {
		return
	}
	data := params.data(f)
	if data == "" {
		p.push(params.ifEmpty...)
		return
	}
	if p.files.embedded += len(data); p.files.embedded > maxEmbedded {
		p.fatal(h.pos, diag.EmbedTooLarge, maxEmbedded>>20)
		return
	}
	var numbers [256]token.Name
	for i := range numbers {
		numbers[i] = p.names.Intern(strconv.Itoa(i))
	}
	p.pending = slices.Grow(p.pending, len(params.prefix)+2*len(data)+len(params.suffix))
	p.push(params.suffix...)
	for i := len(data) - 1; i >= 0; i-- {
		p.pending = append(p.pending, token.Token{Kind: token.Number, Name: numbers[data[i]], Pos: d.Pos})
		if i > 0 {
			p.pending = append(p.pending, token.Token{Kind: token.Comma, Pos: d.Pos})
		}
	}
	p.push(params.prefix...)
}

// hasEmbed reads the operands of __has_embed and its closing parenthesis, and
// returns 0 (not found), 1 (found) or 2 (empty).
func (p *Preprocessor) hasEmbed() int {
	h, ok := p.header()
	if !ok {
		return 0
	}
	params, ok := p.embedParams(token.RParen)
	switch f, _ := p.find(h, false); {
	case !ok || params.unknown.Kind != token.EOF || f == nil || f.err != nil:
		return 0
	case params.data(f) == "":
		return 2
	}
	return 1
}

// embedParams reads parameters, and the token of kind end after them.
func (p *Preprocessor) embedParams(end token.Kind) (params embedParams, ok bool) {
	params.limit = math.MaxUint64
	for t := p.expand(); t.Kind != end; {
		if t.Kind != token.Ident {
			return params, p.expected("a parameter of #embed", t)
		}
		first := t
		name, after := p.scopedName(t)
		var operand []token.Token
		if t = after; t.Kind == token.LParen {
			if name == "limit" {
				params.limit = p.evaluate(token.RParen).bits
			} else if operand, ok = p.balanced(); !ok {
				return params, false
			}
			t = p.expand()
		} else if !strings.Contains(name, "::") {
			name = ""
		}
		switch name {
		case "limit":
		case "prefix":
			params.prefix = operand
		case "suffix":
			params.suffix = operand
		case "if_empty":
			params.ifEmpty = operand
		default:
			params.unknown = first
		}
	}
	return params, true
}

// balanced reads the tokens up to the parenthesis that closes an open one.
func (p *Preprocessor) balanced() (tokens []token.Token, ok bool) {
	for depth := 0; ; {
		t := p.expand()
		switch t.Kind {
		case token.EOF:
			return nil, p.expected("')'", t)
		case token.LParen:
			depth++
		case token.RParen:
			if depth--; depth < 0 {
				return tokens, true
			}
		}
		t.Flags |= token.NoExpand
		tokens = append(tokens, t)
	}
}
