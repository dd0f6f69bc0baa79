package wasm

import (
	"context"
	"errors"
	"runtime"
	"sync"

	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/experimental"
	"github.com/tetratelabs/wazero/imports/wasi_snapshot_preview1"
)

// engine is the module under one configuration of wazero, translated on first use.
type engine struct {
	binary []byte
	config wazero.RuntimeConfig

	mu      sync.Mutex
	runtime wazero.Runtime
	module  wazero.CompiledModule
	closed  bool
}

// run runs a new instance to its end. An exit status other than 0 is a *sys.ExitError.
func (e *engine) run(ctx context.Context, config wazero.ModuleConfig) error {
	if err := e.prepare(ctx); err != nil {
		return err
	}
	instance, err := e.runtime.InstantiateModule(ctx, e.module, config)
	if err != nil {
		return err
	}
	return instance.Close(ctx)
}

// prepare translates the module unless that is done. A failure is not remembered, since it may be
// only this job's cancellation.
func (e *engine) prepare(ctx context.Context) error {
	e.mu.Lock()
	defer e.mu.Unlock()
	if e.closed {
		return errors.New("the compiler is closed")
	}
	if e.module != nil {
		return nil
	}
	host := wazero.NewRuntimeWithConfig(ctx, e.config)
	if _, err := wasi_snapshot_preview1.Instantiate(ctx, host); err != nil {
		return errors.Join(err, host.Close(ctx))
	}
	module, err := host.CompileModule(experimental.WithCompilationWorkers(ctx, runtime.GOMAXPROCS(0)), e.binary)
	if err != nil {
		return errors.Join(err, host.Close(ctx))
	}
	e.runtime, e.module = host, module
	return nil
}

func (e *engine) close(ctx context.Context) error {
	e.mu.Lock()
	defer e.mu.Unlock()
	e.closed = true
	if e.runtime == nil {
		return nil
	}
	return e.runtime.Close(ctx)
}
