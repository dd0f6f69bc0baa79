package diag

import (
	"maps"
	"strings"
)

// Policy says which warnings are shown and which count as errors. The zero
// value is the default: no option given.
type Policy struct {
	Silent         bool // -w
	PedanticErrors bool // -pedantic-errors
	MaxErrors      int  // -fmax-errors; 0 is no limit

	allErrors     bool           // -Werror
	systemHeaders bool           // -Wsystem-headers
	enabled       map[*Flag]bool // -Wname and -Wno-name
	errors        map[*Flag]bool // -Werror=name and -Wno-error=name
}

// Set applies a warning option given without its "-W", such as "all",
// "no-unused" or "error=format". It returns the name of the warning that the
// option speaks of, and whether that is known.
func (p *Policy) Set(option string) (name string, known bool) {
	name, negated := strings.CutPrefix(option, "no-")
	switch name {
	case "error":
		p.allErrors = !negated
		return name, true
	case "system-headers":
		p.systemHeaders = !negated
		return name, true
	}
	name, asError := strings.CutPrefix(name, "error=")
	name, level, _ := strings.Cut(name, "=")
	flag := findFlag(name)
	if flag == nil {
		return name, false
	}
	if asError {
		p.errors = with(p.errors, flag, !negated)
	}
	if !asError || !negated {
		p.enabled = with(p.enabled, flag, !negated && level != "0")
	}
	return name, true
}

// with returns a changed copy of settings, so that a Policy can be copied.
func with(settings map[*Flag]bool, flag *Flag, value bool) map[*Flag]bool {
	changed := map[*Flag]bool{}
	maps.Copy(changed, settings)
	changed[flag] = value
	return changed
}

// lookUp returns what settings say of flag: its own entry, or else its groups'.
func lookUp(settings map[*Flag]bool, flag *Flag) (value, set bool) {
	if value, set = settings[flag]; set || flag == nil {
		return value, set
	}
	for _, group := range flag.groups {
		groupValue, groupSet := lookUp(settings, group)
		value, set = value || groupValue, set || groupSet
	}
	return value, set
}

func (p *Policy) isEnabled(flag *Flag) bool {
	if p.Silent {
		return false
	}
	if on, set := lookUp(p.enabled, flag); set {
		return on
	}
	return flag == nil || flag.byDefault
}

func (p *Policy) isError(m *Message) bool {
	if isError, set := lookUp(p.errors, m.flag); set {
		return isError
	}
	return p.allErrors || m.pedantic && p.PedanticErrors
}
