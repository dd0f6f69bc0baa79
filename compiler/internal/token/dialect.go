package token

// Standard is an edition of ISO C. Later editions compare greater.
type Standard uint8

// The editions of C.
const (
	C89 Standard = iota
	C94
	C99
	C11
	C17
	C23
)

// Dialect is the language that -std= selects.
type Dialect struct {
	Standard Standard
	GNU      bool // gnu17 rather than c17
}
