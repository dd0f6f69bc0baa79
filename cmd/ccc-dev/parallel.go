package main

import (
	"context"
	"sync"
	"sync/atomic"
)

// inParallel calls work for the numbers below count, so many jobs at a time, until one fails.
func inParallel(ctx context.Context, jobs, count int, work func(ctx context.Context, n int) error) error {
	ctx, abandon := context.WithCancelCause(ctx)
	defer abandon(nil)
	var taken atomic.Int64
	var workers sync.WaitGroup
	for range max(jobs, 1) {
		workers.Go(func() {
			for n := taken.Add(1); n <= int64(count) && ctx.Err() == nil; n = taken.Add(1) {
				if err := work(ctx, int(n-1)); err != nil {
					abandon(err)
				}
			}
		})
	}
	workers.Wait()
	return context.Cause(ctx)
}
