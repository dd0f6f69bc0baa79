package abi

import "strings"

// AsmMemoryCode returns the code for memory that a constraint of inline assembly
// starts with, or "".
func (m *Model) AsmMemoryCode(constraint string) string {
	for _, code := range m.AsmMemory {
		if strings.HasPrefix(constraint, code) {
			return code
		}
	}
	if constraint != "" && strings.Contains("moV<>", constraint[:1]) {
		return constraint[:1]
	}
	return ""
}

// AllowsMemory reports whether a constraint allows memory, and whether it allows nothing else.
func (m *Model) AllowsMemory(constraint string) (allows, only bool) {
	var other bool
	for constraint != "" {
		code := m.AsmMemoryCode(constraint)
		allows = allows || code != "" || constraint[0] == 'g' || constraint[0] == 'X'
		other = other || code == "" && !strings.Contains("=+&%,?! ", constraint[:1])
		constraint = constraint[max(len(code), 1):]
	}
	return allows, allows && !other
}
