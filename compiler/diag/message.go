package diag

import "slices"

// Severity says how grave a diagnostic is.
type Severity string

// The severities. Nothing is reported after a Fatal diagnostic.
const (
	Note    Severity = "note"
	Warning Severity = "warning"
	Error   Severity = "error"
	Fatal   Severity = "fatal error"
)

// Message is one row of the table of diagnostics. The rows are the variables
// of the files messages_*.go, one file a phase, built by the functions below.
type Message struct {
	severity Severity
	flag     *Flag
	pedantic bool   // an error under -pedantic-errors
	format   string // for fmt.Sprintf
}

// IsError reports whether m is an error whatever the options say.
func (m *Message) IsError() bool { return m.severity == Error }

func newFatal(format string) *Message { return &Message{severity: Fatal, format: format} }
func newError(format string) *Message { return &Message{severity: Error, format: format} }
func newNote(format string) *Message  { return &Message{severity: Note, format: format} }

// newWarning declares a warning. With a nil flag only -w silences it.
func newWarning(flag *Flag, format string) *Message {
	return &Message{severity: Warning, flag: flag, format: format}
}

// newPedantic declares a warning about what the standard forbids and ccc
// accepts. -pedantic-errors makes it an error.
func newPedantic(flag *Flag, format string) *Message {
	return &Message{severity: Warning, flag: flag, pedantic: true, format: format}
}

// Flag is a warning option such as -Wunused-variable.
type Flag struct {
	name      string
	byDefault bool
	groups    []*Flag // the flags that imply this one
}

// flags lists every Flag. It does not change after package initialization.
var flags []*Flag

// newFlag declares a warning option that is off unless it is asked for, by its
// name or through one of the groups, such as WAll.
func newFlag(name string, groups ...*Flag) *Flag {
	f := &Flag{name: name, groups: groups}
	flags = append(flags, f)
	return f
}

// newDefaultFlag declares a warning option that is on unless switched off.
func newDefaultFlag(name string, groups ...*Flag) *Flag {
	f := newFlag(name, groups...)
	f.byDefault = true
	return f
}

// The groups of warnings.
var (
	WAll      = newFlag("all")
	WExtra    = newFlag("extra")
	WPedantic = newFlag("pedantic")
	WUnused   = newFlag("unused", WAll)
)

// concernsSpelling reports whether only whoever wrote a token can act on the flag's
// warnings about it, and not whoever expands the macro that holds it.
func (f *Flag) concernsSpelling() bool {
	return f == WPedantic || f == WPointerArith || f == WShadow || f == WSignCompare
}

func findFlag(name string) *Flag {
	if i := slices.IndexFunc(flags, func(f *Flag) bool { return f.name == name }); i >= 0 {
		return flags[i]
	}
	return nil
}

// FlagNames returns the names of all warning options, sorted, without "-W".
func FlagNames() []string {
	names := make([]string, len(flags))
	for i, f := range flags {
		names[i] = f.name
	}
	slices.Sort(names)
	return names
}

// The messages of the reporter itself.
var (
	tooManyErrors = newFatal("too many errors; stopping after %d (-fmax-errors=0 lifts the limit)")
	inExpansion   = newNote("in expansion of macro '%s'")
)
