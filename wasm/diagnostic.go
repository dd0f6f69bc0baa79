package wasm

import (
	"bytes"
	"encoding/json"
	"fmt"
)

// Diagnostic is one message of the compiler. File is empty if it is about no place in the source.
type Diagnostic struct {
	Severity string       `json:"severity"` // "error", "warning" or "note"
	File     string       `json:"file"`
	Line     int          `json:"line"`
	Column   int          `json:"column"`
	Message  string       `json:"message"`
	Notes    []Diagnostic `json:"notes"`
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
