package main

import (
	"context"
	"fmt"
	"slices"

	"github.com/tetratelabs/wazero/experimental"
)

// cappedMemory is the linear memory of one instance. Unlike wazero's own limit it remembers a
// refusal, so that the user hears of the cap and not of the guest's crash.
type cappedMemory struct {
	limit    uint64
	data     []byte
	exceeded bool
}

// install returns a context in which wazero gives an instance this memory.
func (m *cappedMemory) install(ctx context.Context) context.Context {
	return experimental.WithMemoryAllocator(ctx, experimental.MemoryAllocatorFunc(
		func(_, _ uint64) experimental.LinearMemory { return m }))
}

// environment makes the compiler collect garbage in time where the cap is low: by itself it lets
// some hundred megabytes lie.
func (m *cappedMemory) environment() []string {
	if m.limit >= 1<<30 {
		return nil
	}
	return []string{fmt.Sprintf("GOMEMLIMIT=%d", m.limit/2)}
}

// Reallocate implements [experimental.LinearMemory]. The first call, for the size that the module
// declares, cannot fail in wazero, so only growth is refused.
func (m *cappedMemory) Reallocate(size uint64) []byte {
	if size > m.limit && m.data != nil {
		m.exceeded = true
		return nil
	}
	m.data = slices.Grow(m.data, int(size)-len(m.data))[:size]
	return m.data
}

// Free implements [experimental.LinearMemory].
func (m *cappedMemory) Free() { m.data = nil }
