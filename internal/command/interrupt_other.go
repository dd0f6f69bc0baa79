//go:build !unix

package command

func withoutInterruption(write func() error) error { return write() }
