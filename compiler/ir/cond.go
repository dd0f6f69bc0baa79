package ir

// Cond is the relation that OpCmp tests.
type Cond uint8

// The relations. Each stands next to its negation.
const (
	Eq Cond = iota
	Ne
	SLt
	SGe
	SGt
	SLe
	ULt
	UGe
	UGt
	ULe

	// On floats, a relation is false if an operand is a NaN, so its negation
	// is then true.
	FEq
	FNe
	FLt
	FNotLt
	FLe
	FNotLe
	FGt
	FNotGt
	FGe
	FNotGe
	FOrdered
	FUnordered
	NumConds
)

var condInfo = [NumConds]struct {
	name    string
	swapped Cond
}{
	Eq: {"eq", Eq}, Ne: {"ne", Ne},
	SLt: {"slt", SGt}, SGe: {"sge", SLe}, SGt: {"sgt", SLt}, SLe: {"sle", SGe},
	ULt: {"ult", UGt}, UGe: {"uge", ULe}, UGt: {"ugt", ULt}, ULe: {"ule", UGe},
	FEq: {"feq", FEq}, FNe: {"fne", FNe},
	FLt: {"flt", FGt}, FNotLt: {"fnlt", FNotGt}, FLe: {"fle", FGe}, FNotLe: {"fnle", FNotGe},
	FGt: {"fgt", FLt}, FNotGt: {"fngt", FNotLt}, FGe: {"fge", FLe}, FNotGe: {"fnge", FNotLe},
	FOrdered: {"ford", FOrdered}, FUnordered: {"funord", FUnordered},
}

func (c Cond) String() string { return condInfo[c].name }

// Not returns the relation that holds exactly when c does not.
func (c Cond) Not() Cond { return c ^ 1 }

// Swap returns the relation that holds of (b, a) when c holds of (a, b).
func (c Cond) Swap() Cond { return condInfo[c].swapped }

// IsFloat reports whether c compares floats.
func (c Cond) IsFloat() bool { return c >= FEq }

// IsSigned reports whether c orders signed integers.
func (c Cond) IsSigned() bool { return c >= SLt && c <= SLe }

// IsUnsigned reports whether c orders unsigned integers.
func (c Cond) IsUnsigned() bool { return c >= ULt && c <= ULe }

// Unsigned returns the relation that c is on unsigned integers.
func (c Cond) Unsigned() Cond {
	if c.IsSigned() {
		return c + (ULt - SLt)
	}
	return c
}

// Signed returns the relation that c is on signed integers.
func (c Cond) Signed() Cond {
	if c.IsUnsigned() {
		return c - (ULt - SLt)
	}
	return c
}

// IsEquality reports whether c is Eq or Ne.
func (c Cond) IsEquality() bool { return c <= Ne }
