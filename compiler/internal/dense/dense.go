// Package dense holds the side tables that go with dense ids. They keep their
// storage from one use to the next.
package dense

import "slices"

// Zeroed returns n zero elements, in the storage of s if that is large enough.
func Zeroed[T any](s []T, n int) []T {
	s = slices.Grow(s[:0], n)[:n]
	clear(s)
	return s
}

// Extended returns s with zero elements appended until there are at least n.
func Extended[T any](s []T, n int) []T {
	if n <= len(s) {
		return s
	}
	return append(Room(s, n-len(s)), make([]T, n-len(s))...)
}

// Room returns s with capacity for n more elements. It doubles, where append would grow a long
// slice by a quarter and so leave garbage of four times its size.
func Room[T any](s []T, n int) []T {
	if cap(s)-len(s) >= n {
		return s
	}
	return append(make([]T, 0, len(s)+max(len(s), n)), s...)
}

// Rows maps ids to lists, which lie end to end in one slice. It is filled by
// Reset, any number of calls to Add, and Finish.
type Rows[K ~int32, T any] struct {
	start []int32 // row k is items[start[k]:start[k+1]]
	items []T
	added []entry[K, T]
}

type entry[K ~int32, T any] struct {
	row  K
	item T
}

// Reset starts over with empty rows for the ids below n.
func (r *Rows[K, T]) Reset(n int) {
	r.start = Zeroed(r.start, n+2)
	r.added = r.added[:0]
}

// Add appends item to a row.
func (r *Rows[K, T]) Add(row K, item T) {
	r.start[row+2]++
	r.added = append(r.added, entry[K, T]{row, item})
}

// Finish makes the rows readable.
func (r *Rows[K, T]) Finish() {
	for k := 2; k < len(r.start); k++ {
		r.start[k] += r.start[k-1]
	}
	r.items = slices.Grow(r.items[:0], len(r.added))[:len(r.added)]
	for _, e := range r.added {
		r.items[r.start[e.row+1]] = e.item
		r.start[e.row+1]++
	}
}

// Row returns the items of a row in the order in which they were added.
func (r *Rows[K, T]) Row(row K) []T { return r.items[r.start[row]:r.start[row+1]:r.start[row+1]] }
