package ir

// Type is the type of a value.
type Type uint8

// The types.
const (
	Void Type = iota
	I32
	I64
	I128
	F32
	F64
	F80
	F128  // also a vector; see V128
	Tuple // several values, taken apart by OpResult
	NumTypes
)

var typeInfo = [NumTypes]struct {
	name string
	size uint8
}{
	Void: {"void", 0}, Tuple: {"tuple", 0},
	I32: {"i32", 4}, I64: {"i64", 8}, I128: {"i128", 16},
	F32: {"f32", 4}, F64: {"f64", 8}, F80: {"f80", 10}, F128: {"f128", 16},
}

func (t Type) String() string { return typeInfo[t].name }

// Size returns the number of bytes that a value of the type fills.
func (t Type) Size() int { return int(typeInfo[t].size) }

// Bits returns the width of the type.
func (t Type) Bits() int { return 8 * t.Size() }

// IsInt reports whether t is an integer type.
func (t Type) IsInt() bool { return t >= I32 && t <= I128 }

// IsFloat reports whether t is a floating-point type.
func (t Type) IsFloat() bool { return t >= F32 && t <= F128 }

// IntType returns the narrowest integer type that holds size bytes.
func IntType(size int) Type {
	switch {
	case size <= 4:
		return I32
	case size <= 8:
		return I64
	}
	return I128
}
