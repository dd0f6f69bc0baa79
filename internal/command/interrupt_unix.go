//go:build unix

package command

import (
	"os"
	"os/signal"
	"syscall"
	"time"
)

// interruptGrace bounds how long a signal is held: writing to a pipe may never end.
const interruptGrace = 2 * time.Second

// withoutInterruption lets write finish before a signal ends the process, so that it leaves no temporary file.
func withoutInterruption(write func() error) error {
	signals := make(chan os.Signal, 1)
	for _, s := range []os.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP} {
		if !signal.Ignored(s) {
			signal.Notify(signals, s)
		}
	}
	written, released := make(chan struct{}), make(chan struct{})
	go func() {
		defer close(released)
		if s, ok := <-signals; ok {
			select {
			case <-written:
			case <-time.After(interruptGrace):
			}
			signal.Reset()
			_ = syscall.Kill(os.Getpid(), s.(syscall.Signal)) // a process may always signal itself
			time.Sleep(interruptGrace)
		}
	}()
	err := write()
	signal.Stop(signals)
	close(written)
	close(signals)
	<-released
	return err
}
