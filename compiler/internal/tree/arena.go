package tree

// Arena hands out zeroed nodes of one type from chunks, so that a tree costs
// the allocator and the collector a few large objects.
type Arena[T any] struct {
	free     []T
	chunkLen int // doubles, so that a small unit does not pay for large chunks
}

func (a *Arena[T]) refill(least int) {
	const longest = 1024 // whole pages of the allocator, which rounds smaller chunks up by an eighth
	a.chunkLen = min(max(2*a.chunkLen, 16), longest)
	a.free = make([]T, max(least, a.chunkLen))
}

// New returns a zeroed node.
func (a *Arena[T]) New() *T {
	if len(a.free) == 0 {
		a.refill(1)
	}
	node := &a.free[0]
	a.free = a.free[1:]
	return node
}

// Copy returns a copy of nodes that has no spare capacity.
func (a *Arena[T]) Copy(nodes []T) []T {
	n := len(nodes)
	if n > len(a.free) {
		a.refill(n)
	}
	list := a.free[:n:n]
	a.free = a.free[n:]
	copy(list, nodes)
	return list
}
