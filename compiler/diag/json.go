package diag

import (
	"fmt"
	"strconv"
)

// JSON renders diagnostics as one array on one line, as their field tags describe it.
// It does without encoding/json, which would add to the size of the WebAssembly module.
func JSON(diagnostics []Diagnostic) []byte {
	return append(appendArray(nil, diagnostics, appendDiagnostic), '\n')
}

// jsonText is JSON that is being written. Its methods add a member to the open object,
// unless the value is empty.
type jsonText []byte

func (t jsonText) key(name string) jsonText {
	if t[len(t)-1] != '{' {
		t = append(t, ',')
	}
	return append(t, `"`+name+`":`...)
}

func (t jsonText) number(name string, n int) jsonText {
	if n == 0 {
		return t
	}
	return strconv.AppendInt(t.key(name), int64(n), 10)
}

// text replaces bytes that are not UTF-8.
func (t jsonText) text(name, value string) jsonText {
	if value == "" {
		return t
	}
	t = append(t.key(name), '"')
	for _, r := range value {
		switch {
		case r < ' ':
			t = fmt.Appendf(t, `\u%04x`, r)
		case r == '"' || r == '\\':
			t = append(t, '\\', byte(r))
		default:
			t = append(t, string(r)...)
		}
	}
	return append(t, '"')
}

// appendArray writes an object for each element, with the members that add gives it.
func appendArray[T any](t jsonText, elements []T, add func(jsonText, T) jsonText) jsonText {
	t = append(t, '[')
	for i, element := range elements {
		if i > 0 {
			t = append(t, ',')
		}
		t = append(add(append(t, '{'), element), '}')
	}
	return append(t, ']')
}

func appendLocation(t jsonText, l Location) jsonText {
	return t.text("file", l.File).number("line", l.Line).number("column", l.Column)
}

func appendDiagnostic(t jsonText, d Diagnostic) jsonText {
	t = appendLocation(t.text("severity", string(d.Severity)), d.Location)
	t = t.text("message", d.Message).text("option", d.Option).text("sourceLine", d.SourceLine)
	if len(d.IncludedFrom) > 0 {
		t = appendArray(t.key("includedFrom"), d.IncludedFrom, appendLocation)
	}
	if len(d.Notes) > 0 {
		t = appendArray(t.key("notes"), d.Notes, appendDiagnostic)
	}
	return t
}
