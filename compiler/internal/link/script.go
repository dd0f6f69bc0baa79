package link

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/ccc/ccc/compiler/diag"
)

// tokens is what is left of a linker script or a version script.
type tokens []string

func tokenize(text, punctuation string) (list tokens) {
	for {
		text = strings.TrimLeft(strings.TrimPrefix(text, "\ufeff"), " \t\r\n,")
		var token string
		switch {
		case text == "":
			return list
		case strings.HasPrefix(text, "/*"):
			_, text, _ = strings.Cut(text[2:], "*/")
			continue
		case text[0] == '#':
			_, text, _ = strings.Cut(text, "\n")
			continue
		case text[0] == '"':
			token, text, _ = strings.Cut(text[1:], `"`)
		default:
			end := max(1, strings.IndexAny(text+" ", " \t\r\n,"+punctuation))
			token, text = text[:end], text[end:]
		}
		list = append(list, token)
	}
}

// next takes a token, or "" at the end.
func (t *tokens) next() (token string) {
	if len(*t) > 0 {
		token, *t = (*t)[0], (*t)[1:]
	}
	return token
}

func (t *tokens) accept(token string) bool {
	found := len(*t) > 0 && (*t)[0] == token
	if found {
		t.next()
	}
	return found
}

// loadScript reads one of the scripts that stand in for a library, and name others.
func (l *linker) loadScript(in Input, depth int) {
	const maxDepth = 8
	t := tokenize(string(in.Data), "();")
	if bytes.IndexByte(in.Data, 0) >= 0 || len(t) > 0 && (len(t) == 1 || t[1] != "(" && !strings.HasPrefix(t[1], "{")) {
		l.fail(diag.NotLinkable, in.Name)
		return
	}
	if depth == maxDepth {
		l.fail(diag.BadScript, in.Name, errors.New("scripts name each other in a circle"))
	}
	for len(t) > 0 && l.reporter.ErrorCount() == 0 {
		command := t.next()
		namesFiles := command == "GROUP" || command == "INPUT"
		switch {
		case command == ";":
		case !t.accept("(") || !namesFiles && !slices.Contains([]string{"OUTPUT_FORMAT", "OUTPUT_ARCH", "SEARCH_DIR"}, command):
			l.fail(diag.BadScript, in.Name, fmt.Errorf("'%s' is not supported, only GROUP, INPUT and AS_NEEDED", command))
		case namesFiles:
			l.loadScriptFiles(&t, in, depth)
		default:
			for len(t) > 0 && t.next() != ")" {
			}
		}
	}
}

func (l *linker) loadScriptFiles(t *tokens, script Input, depth int) {
	for open := 1; open > 0 && l.reporter.ErrorCount() == 0; {
		switch name := t.next(); {
		case name == "":
			l.fail(diag.BadScript, script.Name, errors.New("')' is missing"))
		case name == ")":
			open--
		case name == "AS_NEEDED" && t.accept("("):
			open++
		default:
			for _, in := range l.Find(name, script) {
				in.AsNeeded, in.Whole = in.AsNeeded || script.AsNeeded || open > 1, script.Whole
				l.load(in, depth+1)
			}
		}
	}
}
