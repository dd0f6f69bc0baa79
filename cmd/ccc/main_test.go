//go:build !wasm

package main

import (
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/ccc/ccc/internal/oracle"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){
		"ccc":                  main,
		"i686-linux-gnu-ccc":   main,
		"i686-linux-gnu-ccc-1": main,
	})
}

// TestCommand runs the scripts in testdata.
func TestCommand(t *testing.T) {
	oracle.RequireTools(t, "readelf", "tar", "zstd")
	testscript.Run(t, testscript.Params{Dir: "testdata"})
}
