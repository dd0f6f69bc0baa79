package main

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/pflag"
)

const usage = `usage: ccc-sandbox --module FILE [OPTION...] -- ARGUMENTS OF CCC

Runs ccc.wasm with only the declared folders, a fixed clock and no inherited environment.
The compiler sees a folder under the name given here, or as NAME if it is written DIR::NAME.

`

// The bounds of --memory, in MiB. The upper one is all that 32-bit WebAssembly can address.
const (
	minMemory = 32
	maxMemory = 4096
)

type options struct {
	module, sha256, manifest, cache string
	in, out, env                    []string
	memory                          uint64   // MiB
	args                            []string // the compiler's
}

// parseOptions reads the command line. For --help it prints to help and returns [pflag.ErrHelp].
func parseOptions(args []string, help io.Writer) (options, error) {
	var o options
	flags := pflag.NewFlagSet("ccc-sandbox", pflag.ContinueOnError)
	flags.SortFlags = false
	flags.SetOutput(io.Discard)
	flags.Usage = func() {}
	flags.StringVar(&o.module, "module", "", "the ccc.wasm `FILE` to run")
	flags.StringVar(&o.sha256, "sha256", "", "refuse a module that does not have this `HASH`")
	flags.StringArrayVar(&o.in, "in", nil, "a `DIR` that may be read; repeatable")
	flags.StringArrayVar(&o.out, "out", nil, "a `DIR` that may be read and written, made if absent; repeatable")
	flags.StringArrayVar(&o.env, "env", nil, "set `NAME=VALUE` for the compiler; repeatable")
	flags.Uint64Var(&o.memory, "memory", 2048, "cap the compiler's memory at this many `MiB`")
	flags.StringVar(&o.manifest, "manifest", "", "write the hashes of the run to `FILE`, as JSON")
	flags.StringVar(&o.cache, "cache", defaultCache(), "keep the module's machine code in `DIR`; empty keeps none")
	if err := flags.Parse(args); errors.Is(err, pflag.ErrHelp) {
		fmt.Fprint(help, usage, flags.FlagUsages())
		return o, err
	} else if err != nil {
		return o, fmt.Errorf("%w (the compiler's arguments go after --)", err)
	}
	o.args = flags.Args()
	if flags.ArgsLenAtDash() != 0 || len(o.args) == 0 {
		return o, errors.New("the compiler's arguments must follow --; see --help")
	}
	// An empty pin, as an unset shell variable gives, must not pass for no pin.
	if sum, err := hex.DecodeString(o.sha256); flags.Changed("sha256") && (err != nil || len(sum) != sha256.Size) {
		return o, fmt.Errorf("--sha256 takes 64 hexadecimal digits, not %q", o.sha256)
	}
	return o, o.check()
}

func (o options) check() error {
	if o.module == "" {
		return errors.New("--module must name a ccc.wasm")
	}
	if o.memory < minMemory || o.memory > maxMemory {
		return fmt.Errorf("--memory takes %d to %d MiB, not %d", minMemory, maxMemory, o.memory)
	}
	for _, variable := range o.env {
		if strings.Index(variable, "=") < 1 {
			return fmt.Errorf("--env takes NAME=VALUE, not %q: nothing is inherited", variable)
		}
	}
	return nil
}

// defaultCache returns a folder in the user's cache, or nothing if the user has none.
func defaultCache() string {
	dir, err := os.UserCacheDir()
	if err != nil {
		return ""
	}
	return filepath.Join(dir, "ccc-sandbox")
}
