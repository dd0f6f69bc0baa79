// Package ir is ccc's intermediate representation: functions in SSA form, and
// the module of symbols that holds them.
//
// An instruction is a 16-byte pointer-free record in Func.Insts, and its index
// there is the value it yields. Order, position and block live in side arrays,
// and operand lists in a pool.
//
// Integer types have no sign; operations do. Arithmetic is done on I32 and
// wider. Bytes and halves exist only in memory: a load extends them and a store
// truncates. A pointer is an integer of type Module.Ptr.
//
// Constants, and the addresses of symbols, slots and blocks, float: they belong
// to no block, are available everywhere, and are interned, so that equal ones
// are the same Value.
//
// The package is exported so that back ends can be written. It is no stable API.
package ir
