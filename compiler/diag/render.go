package diag

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// Style chooses the look of rendered text.
type Style struct {
	Program string // stands in the place of a missing location
	Color   bool   // use the escape sequences of ANSI terminals
	NoCaret bool   // leave out source lines
}

// Render returns diagnostics as text for people, in gcc's layout.
func (s Style) Render(diagnostics []Diagnostic) []byte {
	r := renderer{Style: s}
	for _, d := range diagnostics {
		r.includeChain(d.IncludedFrom)
		r.diagnostic(d)
		for _, note := range d.Notes {
			r.diagnostic(note)
		}
	}
	return r.out
}

type renderer struct {
	Style
	out   []byte
	chain []Location // the include chain shown last
}

const bold = "01"

func (s Severity) color() string {
	switch s {
	case Note:
		return "01;36"
	case Warning:
		return "01;35"
	}
	return "01;31"
}

func (r *renderer) paint(color, text string) string {
	if r.Color {
		return "\x1b[" + color + "m" + text + "\x1b[m"
	}
	return text
}

// String returns "file:line:column", or as much of it as is known.
func (l Location) String() string {
	switch {
	case l.Column > 0:
		return fmt.Sprintf("%s:%d:%d", l.File, l.Line, l.Column)
	case l.Line > 0:
		return fmt.Sprintf("%s:%d", l.File, l.Line)
	}
	return l.File
}

// String returns the first line of the diagnostic, as the command shows it.
func (d Diagnostic) String() string {
	r := renderer{Style: Style{Program: "ccc", NoCaret: true}}
	r.diagnostic(d)
	return strings.TrimSuffix(string(r.out), "\n")
}

func (r *renderer) includeChain(chain []Location) {
	if slices.Equal(chain, r.chain) {
		return
	}
	r.chain = chain
	lead := "In file included from"
	for i, includer := range chain {
		end := ","
		if i == len(chain)-1 {
			end = ":"
		}
		r.out = fmt.Appendf(r.out, "%21s %s%s\n", lead, r.paint(bold, printable(includer.String())), end)
		lead = "from"
	}
}

func (r *renderer) diagnostic(d Diagnostic) {
	place, color := d.Location.String(), d.Severity.color()
	if place == "" {
		place = r.Program
	}
	r.out = fmt.Appendf(r.out, "%s %s %s",
		r.paint(bold, printable(place)+":"), r.paint(color, string(d.Severity)+":"), printable(d.Message))
	if d.Option != "" {
		r.out = fmt.Appendf(r.out, " [%s]", r.paint(color, d.Option))
	}
	r.out = append(r.out, '\n')
	if d.SourceLine != "" && d.Column > 0 && !r.NoCaret {
		line, caret := excerpt(d.SourceLine, d.Column-1)
		r.out = fmt.Appendf(r.out, "%5d | %s\n%*s | %*s%s\n",
			d.Line, line, len(fmt.Sprintf("%5d", d.Line)), "", caret, "", r.paint(color, "^"))
	}
}

const (
	tabStop      = 8
	excerptReach = 100 // characters shown on each side of the caret
)

// excerpt returns what to show of line, and how many cells of a terminal stand
// before the character with the given index.
func excerpt(line string, index int) (text string, cells int) {
	runes := []rune(line)
	index = min(index, len(runes))
	if end := index + excerptReach; end < len(runes) {
		runes = append(runes[:end], '.', '.', '.')
	}
	if start := index - excerptReach; start > 0 {
		runes, index = append([]rune("..."), runes[start:]...), excerptReach+3
	}
	var shown strings.Builder
	width := 0
	for i, c := range runes {
		if c == '\t' {
			spaces := tabStop - width%tabStop
			shown.WriteString(strings.Repeat(" ", spaces))
			width += spaces
		} else {
			shown.WriteRune(printableRune(c))
			width += cellWidth(c)
		}
		if i < index {
			cells = width
		}
	}
	return shown.String(), cells
}

// cellWidth approximates the room that c takes in a terminal.
func cellWidth(c rune) int {
	switch {
	case 0x300 <= c && c <= 0x36F: // combining marks
		return 0
	case 0x2E80 <= c && c <= 0xD7A3, 0xFF01 <= c && c <= 0xFF60, 0x1F300 <= c && c <= 0x3FFFD: // East Asian, emoji
		return 2
	}
	return 1
}

// printable keeps the bytes of a source or a file name from steering the terminal.
func printable(text string) string { return strings.Map(printableRune, text) }

func printableRune(c rune) rune {
	if unicode.IsControl(c) && c != '\t' || unicode.Is(unicode.Bidi_Control, c) {
		return unicode.ReplacementChar
	}
	return c
}
