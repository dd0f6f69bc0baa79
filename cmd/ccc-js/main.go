//go:build js

// Command ccc-js is the js/wasm module of the npm package. It stays resident and
// offers the functions that js/src/instance.ts declares as Bridge.
package main

import (
	"bytes"
	"context"
	"maps"
	"os"
	"runtime"
	"slices"
	"strings"
	"syscall/js"

	"github.com/ccc/ccc/compiler"
	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/internal/command"
	"github.com/ccc/ccc/targets"
	"github.com/ccc/ccc/vfs"
)

const ballastSize = 12 << 20

func main() {
	c := compiler.New(targets.All()...)
	js.Global().Call("cccReady", map[string]any{
		"compile": js.FuncOf(func(_ js.Value, args []js.Value) any { return compile(c, args[0]) }),
		"command": js.FuncOf(func(_ js.Value, args []js.Value) any {
			// Files are read by way of JavaScript's event loop, which this call must not hold up.
			go runCommand(goStrings(args[0]), goStrings(args[1]))
			return nil
		}),
	})
	// The collector runs when the heap has doubled, which for a small heap is every
	// other job. The ballast, whose pages are never touched, spaces that out.
	ballast := make([]byte, ballastSize)
	<-make(chan struct{})
	runtime.KeepAlive(ballast)
}

// runCommand takes the arguments and environment by the bridge, since those of
// the Go runtime share 8 KB.
func runCommand(argv, env []string) {
	for _, entry := range env {
		name, value, _ := strings.Cut(entry, "=")
		_ = os.Setenv(name, value) // it refuses only names that ccc never reads
	}
	os.Exit(command.Run(argv, env))
}

// compile runs a Job of js/src/protocol.ts and returns its Outcome.
func compile(c *compiler.Compiler, job js.Value) map[string]any {
	inputs, files := job.Get("files"), vfs.Memory{}
	for i := range inputs.Length() {
		entry := inputs.Index(i)
		files[entry.Index(0).String()] = goBytes(entry.Index(1))
	}
	// The only error is that of the context, and this one never ends.
	result, _ := c.Run(context.Background(), compiler.Job{
		Args:  goStrings(job.Get("args")),
		Env:   goStrings(job.Get("env")),
		Files: files,
		Stdin: bytes.NewReader(goBytes(job.Get("stdin"))),
	})
	var outputs []any
	for _, name := range slices.Sorted(maps.Keys(result.Files)) {
		outputs = append(outputs, []any{name, jsBytes(result.Files[name])})
	}
	var programs []any
	for _, name := range result.Programs {
		programs = append(programs, name)
	}
	return map[string]any{
		"exitCode":    result.ExitCode,
		"stdout":      jsBytes(result.Stdout),
		"stderr":      jsBytes(result.Stderr),
		"files":       outputs,
		"programs":    programs,
		"diagnostics": string(diag.JSON(result.Diagnostics)),
	}
}

func goStrings(array js.Value) []string {
	list := make([]string, array.Length())
	for i := range list {
		list[i] = array.Index(i).String()
	}
	return list
}

func goBytes(array js.Value) []byte {
	data := make([]byte, array.Length())
	js.CopyBytesToGo(data, array)
	return data
}

func jsBytes(data []byte) js.Value {
	array := js.Global().Get("Uint8Array").New(len(data))
	js.CopyBytesToJS(array, data)
	return array
}
