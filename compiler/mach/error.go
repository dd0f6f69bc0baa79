package mach

import "github.com/ccc/ccc/compiler/diag"

// Error is a fault in the user's program that only the back end can see. It is
// handed back rather than reported, since functions are compiled in parallel.
type Error struct {
	Pos     diag.Pos
	Message *diag.Message
	Args    []any
}
