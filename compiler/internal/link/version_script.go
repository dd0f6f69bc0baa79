package link

import (
	"errors"
	"path"
	"strings"

	"github.com/ccc/ccc/compiler/diag"
)

// versionNode is a version that the output defines. With no name, it only says what to export.
type versionNode struct {
	name          string
	global, local patterns
}

// patterns matches the names of symbols.
type patterns struct {
	exact map[string]bool
	globs []string
}

func (p *patterns) add(pattern string) {
	if strings.ContainsAny(pattern, "*?[") {
		p.globs = append(p.globs, pattern)
	} else {
		p.exact[pattern] = true
	}
}

// match returns how closely the name is matched: 3 exactly, 2 by a pattern, 1 by "*", or 0.
func (p *patterns) match(name string) (closeness int) {
	if p.exact[name] {
		return 3
	}
	for _, glob := range p.globs {
		if ok, _ := path.Match(glob, name); ok { // a bad pattern matches nothing
			closeness = max(closeness, min(len(glob), 2))
		}
	}
	return closeness
}

func (l *linker) readVersionScript(script Input) {
	for t := tokenize(string(script.Data), "{};:"); len(t) > 0; {
		node := versionNode{global: patterns{exact: map[string]bool{}}, local: patterns{exact: map[string]bool{}}}
		if t[0] != "{" {
			node.name = t.next()
		}
		if !t.accept("{") || !node.readBody(&t) {
			l.fail(diag.BadScript, script.Name, errors.New("expected 'NAME { global: ...; local: ...; };'"))
			return
		}
		for len(t) > 0 && t.next() != ";" { // the versions that it builds on, which no loader checks
		}
		l.versions = append(l.versions, node)
	}
}

func (n *versionNode) readBody(t *tokens) bool {
	list, depth := &n.global, 1
	for depth > 0 {
		switch token := t.next(); {
		case token == "":
			return false
		case token == "}":
			depth--
		case token == "extern":
			if t.next(); t.accept("{") {
				depth++
			}
		case token == "global" && t.accept(":"):
			list = &n.global
		case token == "local" && t.accept(":"):
			list = &n.local
		case token != ";":
			list.add(token)
		}
	}
	return true
}

// assignVersion gives a defined symbol its version, and reports whether it may be exported.
func (l *linker) assignVersion(s *symbol) (global bool) {
	if s.version != "" {
		if l.Kind == Shared && l.definedVersion(s.version) == 0 {
			l.fail(diag.UnknownVersion, s.name)
		}
		return true
	}
	best := 0
	global = true
	for i := range l.versions {
		node := &l.versions[i]
		if closeness := node.global.match(s.name); closeness > best {
			best, global, s.version = closeness, true, node.name
		}
		if closeness := node.local.match(s.name); closeness > best {
			best, global, s.version = closeness, false, ""
		}
	}
	return global
}
