package diag

import (
	"fmt"
	"slices"
	"sort"
)

// Diagnostic is an error, a warning or a note, ready to be shown.
type Diagnostic struct {
	Severity Severity `json:"severity"`
	Location
	Message      string       `json:"message"`
	Option       string       `json:"option,omitempty"`       // such as "-Wformat"
	SourceLine   string       `json:"sourceLine,omitempty"`   // the text of Line
	IncludedFrom []Location   `json:"includedFrom,omitempty"` // the nearest #include first
	Notes        []Diagnostic `json:"notes,omitempty"`
}

// maxExpansionNotes bounds the macro history shown with one diagnostic.
const maxExpansionNotes = 8

// maxSourceLine is the length of the longest line that diagnostics quote. A generated line may get thousands of them.
const maxSourceLine = 4096

// Reporter collects the diagnostics of one translation unit. It is not safe for
// concurrent use: parallel phases hand their errors back and report in order.
type Reporter struct {
	Sources *Sources

	diagnostics []Diagnostic
	errors      int
	stopped     bool
	changes     []policyChange // in reading order; the first is the command line's
	pushed      []Policy
	pinned      map[Pos]int // see Pin; an index in changes
}

// policyChange is the policy that holds from pos on.
type policyChange struct {
	pos    Pos
	policy Policy
}

// NewReporter returns a reporter with empty Sources.
func NewReporter(policy Policy) *Reporter {
	return &Reporter{Sources: new(Sources), changes: []policyChange{{NoPos, policy}}}
}

// Reported is a diagnostic that was just reported, or suppressed.
type Reported struct {
	reporter *Reporter // nil if suppressed
	index    int
}

// Report issues m at pos, with args for its format, unless the policy at pos
// suppresses it.
func (r *Reporter) Report(pos Pos, m *Message, args ...any) Reported {
	if r.stopped {
		return Reported{}
	}
	pos = r.Sources.Nests.Plain(pos)
	severity, option := m.severity, ""
	if severity == Warning {
		if !r.Enabled(pos, m) {
			return Reported{}
		}
		prefix := "-W"
		if r.policyAt(pos).isError(m) {
			severity, prefix = Error, "-Werror="
		}
		if m.flag != nil {
			option = prefix + m.flag.name
		}
	}
	if limit := r.changes[0].policy.MaxErrors; severity == Error && limit > 0 && r.errors == limit {
		r.Report(NoPos, tooManyErrors, limit)
		return Reported{}
	}
	d := r.describe(pos, severity, fmt.Sprintf(m.format, args...))
	d.Option, d.Notes = option, r.macroHistory(pos)
	r.diagnostics = append(r.diagnostics, d)
	reported := Reported{r, len(r.diagnostics) - 1}
	if severity == Error || severity == Fatal {
		r.errors++
		reported.hint(pos, m)
	}
	r.stopped = severity == Fatal
	return reported
}

// Note attaches a note to the diagnostic, unless that was suppressed.
func (d Reported) Note(pos Pos, m *Message, args ...any) Reported {
	if r := d.reporter; r != nil {
		notes := &r.diagnostics[d.index].Notes
		*notes = append(*notes, r.describe(pos, Note, fmt.Sprintf(m.format, args...)))
	}
	return d
}

// Enabled reports whether m would be shown at pos, so that a costly check can
// be skipped. Warnings are not shown in system headers, nor those about the way
// a macro is written if such a header defines it.
func (r *Reporter) Enabled(pos Pos, m *Message) bool {
	if m.severity != Warning {
		return true
	}
	policy := r.policyAt(pos)
	if !policy.isEnabled(m.flag) {
		return false
	}
	if m.flag.concernsSpelling() && !r.Sources.InSystemHeader(pos) {
		pos = r.Sources.Spelling(pos)
	}
	return policy.systemHeaders || m == WarningDirective || !r.Sources.InSystemHeader(pos)
}

// ErrorCount returns the number of errors so far.
func (r *Reporter) ErrorCount() int { return r.errors }

// Stopped reports whether a fatal error has ended the reporting.
func (r *Reporter) Stopped() bool { return r.stopped }

// Diagnostics returns what was reported, in order.
func (r *Reporter) Diagnostics() []Diagnostic { return r.diagnostics }

// describe places a diagnostic where the user's file has the token, or the
// macro that produced it.
func (r *Reporter) describe(pos Pos, severity Severity, text string) Diagnostic {
	s := r.Sources
	d := Diagnostic{Severity: severity, Location: s.Locate(pos), Message: text}
	if line := s.sourceLine(pos); len(line) <= maxSourceLine {
		d.SourceLine = line
	}
	if chain := s.includeChain(pos); len(chain) > 1 {
		for _, includer := range slices.Backward(chain[:len(chain)-1]) {
			file, line := s.Line(includer)
			d.IncludedFrom = append(d.IncludedFrom, Location{File: file, Line: line})
		}
	}
	return d
}

// macroHistory returns a note for each macro that pos came through, the
// outermost first.
func (r *Reporter) macroHistory(pos Pos) []Diagnostic {
	var through []Pos
	for ; pos.InMacro(); pos = r.Sources.expansionAt(pos).use {
		through = append(through, pos)
	}
	slices.Reverse(through)
	if len(through) > maxExpansionNotes {
		through = slices.Delete(through, maxExpansionNotes/2, len(through)-maxExpansionNotes/2)
	}
	var notes []Diagnostic
	for _, p := range through {
		name := r.Sources.macroName(r.Sources.expansionAt(p))
		note := r.describe(r.Sources.Spelling(p), Note, fmt.Sprintf(inExpansion.format, name))
		note.IncludedFrom = nil
		notes = append(notes, note)
	}
	return notes
}

func (r *Reporter) policyAt(pos Pos) *Policy {
	if i, ok := r.pinned[pos]; ok {
		return &r.changes[i].policy
	}
	later := r.changes[1:]
	return &r.changes[sort.Search(len(later), func(i int) bool { return r.Sources.Before(pos, later[i].pos) })].policy
}

// Pin gives the token at pos the latest policy. Positions cannot tell the order
// of the tokens and the pragmas within one macro expansion.
func (r *Reporter) Pin(pos Pos) {
	if r.pinned == nil {
		r.pinned = map[Pos]int{}
	}
	r.pinned[pos] = len(r.changes) - 1
}

func (r *Reporter) latestPolicy() Policy { return r.changes[len(r.changes)-1].policy }

// PushPolicy carries out #pragma GCC diagnostic push.
func (r *Reporter) PushPolicy() { r.pushed = append(r.pushed, r.latestPolicy()) }

// PopPolicy carries out #pragma GCC diagnostic pop at pos. With nothing pushed
// it returns to the command line's policy.
func (r *Reporter) PopPolicy(pos Pos) {
	policy := r.changes[0].policy
	if n := len(r.pushed); n > 0 {
		policy, r.pushed = r.pushed[n-1], r.pushed[:n-1]
	}
	r.changes = append(r.changes, policyChange{pos, policy})
}

// ChangePolicy applies warning options, as for [Policy.Set], from pos on.
// Options that name no known warning have no effect.
func (r *Reporter) ChangePolicy(pos Pos, options ...string) {
	policy := r.latestPolicy()
	for _, option := range options {
		policy.Set(option)
	}
	r.changes = append(r.changes, policyChange{pos, policy})
}
