package abi

// Intrinsic is a machine instruction that C can name: __builtin_intrinsic("paddb", a, b).
// It becomes an ir.OpIntrinsic that holds its index in the target's list.
type Intrinsic struct {
	Name string

	// Signature has a letter for the result and one for each operand: v is void, i is
	// int, q is long long, P is a pointer, and x is any vector of 16 bytes. A vector
	// result has lanes of long long.
	Signature string

	// HasEffect says that it touches memory or other state beyond its operands.
	HasEffect bool
}
