// Command wasmtime is the real wasmtime engine behind as much of its command
// line as ccc's tests and README use:
//
//	wasmtime run [--dir=HOST[::GUEST]]... MODULE [ARG...]
//
// It is a Go module of its own, so that ccc's users never download the engine.
// Machine code is kept beside the executable, by the module's hash.
package main

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/bytecodealliance/wasmtime-go/v37"
)

// exitTrap is the status with which wasmtime's command reports a trap.
const exitTrap = 134

func main() {
	err := run(os.Args[1:])
	if exit, ok := errors.AsType[*wasmtime.Error](err); ok {
		if status, ok := exit.ExitStatus(); ok {
			os.Exit(int(status))
		}
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "wasmtime:", err)
		os.Exit(exitTrap)
	}
}

func run(args []string) error {
	if len(args) < 2 || args[0] != "run" {
		return errors.New("usage: wasmtime run [--dir=HOST[::GUEST]]... MODULE [ARG...]")
	}
	config := wasmtime.NewWasiConfig()
	for args = args[1:]; len(args) > 1 && strings.HasPrefix(args[0], "--dir="); args = args[1:] {
		host, guest, renamed := strings.Cut(strings.TrimPrefix(args[0], "--dir="), "::")
		if !renamed {
			guest = host
		}
		err := config.PreopenDir(host, guest, wasmtime.DIR_READ|wasmtime.DIR_WRITE, wasmtime.FILE_READ|wasmtime.FILE_WRITE)
		if err != nil {
			return err
		}
	}
	config.SetArgv(args)
	config.InheritStdin()
	config.InheritStdout()
	config.InheritStderr()

	engine := wasmtime.NewEngine()
	module, err := load(engine, args[0])
	if err != nil {
		return err
	}
	linker, store := wasmtime.NewLinker(engine), wasmtime.NewStore(engine)
	store.SetWasi(config)
	if err := linker.DefineWasi(); err != nil {
		return err
	}
	instance, err := linker.Instantiate(store, module)
	if err != nil {
		return err
	}
	_, err = instance.GetFunc(store, "_start").Call(store)
	return err
}

// load compiles a module or finds it compiled. Two first runs must not overlap.
func load(engine *wasmtime.Engine, name string) (*wasmtime.Module, error) {
	binary, err := os.ReadFile(name)
	if err != nil {
		return nil, err
	}
	self, err := os.Executable()
	if err != nil {
		return nil, err
	}
	cached := filepath.Join(filepath.Dir(self), fmt.Sprintf("%x.cwasm", sha256.Sum256(binary)))
	if module, err := wasmtime.NewModuleDeserializeFile(engine, cached); err == nil {
		return module, nil
	}
	module, err := wasmtime.NewModule(engine, binary)
	if err != nil {
		return nil, err
	}
	code, err := module.Serialize()
	if err != nil {
		return nil, err
	}
	return module, os.WriteFile(cached, code, 0o666)
}
