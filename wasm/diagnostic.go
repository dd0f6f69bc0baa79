package wasm

import (
	"bytes"
	"encoding/json"
	"fmt"
)

// Location is a place in the source. File is empty for a message about no place.
type Location struct {
	File   string `json:"file,omitempty"`
	Line   int    `json:"line,omitempty"`
	Column int    `json:"column,omitempty"`
}

// Diagnostic is one message of the compiler, as -fdiagnostics-format=json gives it.
type Diagnostic struct {
	Severity string `json:"severity"` // "note", "warning", "error" or "fatal error"
	Location
	Message      string       `json:"message"`
	Option       string       `json:"option,omitempty"` // the flag that controls a warning
	SourceLine   string       `json:"sourceLine,omitempty"`
	IncludedFrom []Location   `json:"includedFrom,omitempty"` // innermost first
	Notes        []Diagnostic `json:"notes,omitempty"`
}

// String returns the message in the form "file:line:column: severity: text".
func (d Diagnostic) String() string {
	if d.File == "" {
		return fmt.Sprintf("%s: %s", d.Severity, d.Message)
	}
	return fmt.Sprintf("%s:%d:%d: %s: %s", d.File, d.Line, d.Column, d.Severity, d.Message)
}

// splitDiagnostics takes the JSON arrays that start a line out of the compiler's standard error.
func splitDiagnostics(stderr []byte) (diagnostics []Diagnostic, rest []byte) {
	for len(stderr) > 0 {
		if stderr[0] == '[' {
			var found []Diagnostic
			decoder := json.NewDecoder(bytes.NewReader(stderr))
			if decoder.Decode(&found) == nil {
				diagnostics = append(diagnostics, found...)
				stderr = bytes.TrimPrefix(stderr[decoder.InputOffset():], []byte("\n"))
				continue
			}
		}
		end := bytes.IndexByte(stderr, '\n') + 1
		if end == 0 {
			end = len(stderr)
		}
		rest, stderr = append(rest, stderr[:end]...), stderr[end:]
	}
	return diagnostics, rest
}
