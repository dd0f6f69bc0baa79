package sema

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/tree"
)

// pragmas holds the state that #pragma directives change.
type pragmas struct {
	pack          int // the greatest alignment of a member, or 0
	packStack     []savedPack
	visibility    []tree.Visibility
	names         []namePragma
	optimize      tree.Flags // for the functions that follow
	optimizeStack []tree.Flags
}

type savedPack struct {
	label string
	pack  int
}

// namePragma is "weak name", "weak name = other" or "redefine_extname name other".
type namePragma struct {
	weak        bool
	name, other token.Token
}

// Pragma carries out a pragma, given the tokens after the word "pragma".
func (c *Checker) Pragma(tokens []token.Token) {
	var words []string
	for _, t := range tokens {
		words = append(words, t.Spelling(c.names))
	}
	if n := pragmaLength(words); n < len(words) {
		c.report(tokens[n].Pos, diag.AfterPragma, words[0])
		words = words[:n]
	}
	ok := true
	switch n := len(words); {
	case n == 0:
	case words[0] == "pack":
		ok = n >= 3 && words[1] == "(" && words[n-1] == ")" && c.packPragma(tokens[0].Pos, strings.Split(strings.Join(words[2:n-1], ""), ","))
	case words[0] == "GCC" && n > 1:
		ok = c.gccPragma(tokens[0].Pos, words[1], strings.Join(words[2:], ""))
	case words[0] == "weak" && n == 2:
		c.pragmas.names = append(c.pragmas.names, namePragma{weak: true, name: tokens[1]})
	case words[0] == "weak" && n == 4 && words[2] == "=", words[0] == "redefine_extname" && n == 3:
		c.pragmas.names = append(c.pragmas.names, namePragma{weak: n == 4, name: tokens[1], other: tokens[n-1]})
	default:
		ok = false
	}
	if !ok {
		c.report(tokens[0].Pos, diag.MalformedParserPragma, words[0])
	}
}

// pragmaLength returns how many of the words make up their pragma. As in gcc, it is
// obeyed whatever follows those, such as a semicolon.
func pragmaLength(words []string) int {
	starts := func(prefix ...string) bool {
		return len(words) >= len(prefix) && slices.Equal(words[:len(prefix)], prefix)
	}
	switch {
	case starts("GCC", "visibility", "pop"), starts("redefine_extname"):
		return 3
	case starts("GCC", "visibility"), starts("pack"):
		return cmp.Or(slices.Index(words, ")")+1, len(words))
	case starts("weak") && slices.Index(words, "=") == 2:
		return 4
	case starts("weak"):
		return 2
	}
	return len(words)
}

// packPragma handles pack(), pack(n), pack(push[, label][, n]) and
// pack(pop[, label]).
func (c *Checker) packPragma(pos diag.Pos, args []string) bool {
	p := &c.pragmas
	action, label, pack := args[0], "", p.pack
	if action == "push" || action == "pop" {
		args = args[1:]
	}
	for _, arg := range args {
		n, err := strconv.ParseUint(strings.TrimRight(cmp.Or(arg, "0"), "uUlL"), 0, 8)
		switch {
		case err == nil && n <= 16 && n&(n-1) == 0 && action != "pop":
			pack = int(n)
		case arg == "" || digitValue(arg[0]) < 10 || arg == action:
			return false
		default:
			label = arg
		}
	}
	switch action {
	case "push":
		p.packStack = append(p.packStack, savedPack{label, p.pack})
	case "pop":
		if !p.popPack(label) {
			c.report(pos, diag.PopWithoutPush)
		}
		return true
	}
	p.pack = pack
	return true
}

// popPack undoes the push with the given label, or failing that the latest one.
// It reports whether there was the one asked for.
func (p *pragmas) popPack(label string) bool {
	last := len(p.packStack) - 1
	i := last
	for i >= 0 && label != "" && p.packStack[i].label != label {
		i--
	}
	found := i >= 0
	if !found {
		i = last
	}
	if i >= 0 {
		p.pack, p.packStack = p.packStack[i].pack, p.packStack[:i]
	}
	return found
}

func (c *Checker) gccPragma(pos diag.Pos, name, operands string) bool {
	switch p := &c.pragmas; name {
	case "visibility":
		return c.visibilityPragma(operands)
	case "optimize":
		for _, option := range [...]string{"short-enums", "pack-struct", "single-precision-constant"} {
			if strings.Count(operands, option) > strings.Count(operands, "no-"+option) {
				c.report(pos, diag.UnsupportedPragmaOption, option)
			}
		}
		p.optimize = withOptimizeOptions(p.optimize, strings.NewReplacer(`""`, ",", `"`, "", "(", "", ")", "").Replace(operands))
	case "reset_options":
		p.optimize = 0
	case "push_options":
		p.optimizeStack = append(p.optimizeStack, p.optimize)
	case "pop_options":
		last := len(p.optimizeStack) - 1
		if last < 0 {
			return false
		}
		p.optimize, p.optimizeStack = p.optimizeStack[last], p.optimizeStack[:last]
	}
	return true
}

func (c *Checker) visibilityPragma(text string) bool {
	stack := &c.pragmas.visibility
	if text == "pop" && len(*stack) > 0 {
		*stack = (*stack)[:len(*stack)-1]
		return true
	}
	v := visibilityNamed(strings.TrimSuffix(strings.TrimPrefix(text, "push("), ")"))
	if v != tree.VisibilityUnset {
		*stack = append(*stack, v)
	}
	return v != tree.VisibilityUnset
}

// applyNamePragmas runs at the end of the unit, since such a pragma may come
// before or after the declaration that it concerns.
func (c *Checker) applyNamePragmas() {
	for _, p := range c.pragmas.names {
		e, other := c.meaning(p.name.Name).entity, c.names.Text(p.other.Name)
		if target := c.meaning(p.other.Name).entity; e == nil && p.weak && target != nil {
			e = c.newEntity(p.name.Name, p.name.Pos, target.object.Type, tree.External)
		}
		switch {
		case e == nil || e.object.Linkage != tree.External:
		case !p.weak:
			attributesOf(e.object).AsmLabel = other
		case other != "":
			e.alias = &Attribute{Pos: p.name.Pos, Text: other}
			fallthrough
		default:
			e.object.Flags |= tree.Weak
		}
	}
}
