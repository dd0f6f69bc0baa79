package main

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"

	"github.com/ccc/ccc/vfs"
	"github.com/ccc/ccc/wasm"
)

// manifestVersion changes when a field is removed or changes its meaning.
const manifestVersion = 1

// A manifest records a run. It holds no time and no path but the compiler's own, so equal runs
// give equal bytes.
type manifest struct {
	Version     int               `json:"version"`
	Module      digest            `json:"module"`
	Arguments   list              `json:"arguments"`
	Environment list              `json:"environment"`
	Stdin       digest            `json:"stdin"`
	Inputs      map[string]digest `json:"inputs"`
	ExitCode    int               `json:"exitCode"`
	Stdout      digest            `json:"stdout"`
	Outputs     map[string]digest `json:"outputs"`
}

type digest struct {
	SHA256 string `json:"sha256"`
	Size   int    `json:"size"`
}

// A list is some strings, and the hash of them all, each followed by a zero byte.
type list struct {
	SHA256 string   `json:"sha256"`
	Values []string `json:"values"`
}

func describe(data []byte) digest {
	sum := sha256.Sum256(data)
	return digest{hex.EncodeToString(sum[:]), len(data)}
}

func describeList(values []string) list {
	var joined []byte
	for _, value := range values {
		joined = append(append(joined, value...), 0)
	}
	return list{describe(joined).SHA256, append([]string{}, values...)}
}

func newManifest(module []byte, opts options, read map[string]digest, stdin []byte, result wasm.Result) manifest {
	m := manifest{
		Version:     manifestVersion,
		Module:      describe(module),
		Arguments:   describeList(opts.args),
		Environment: describeList(opts.env),
		Stdin:       describe(stdin),
		Inputs:      map[string]digest{},
		ExitCode:    result.ExitCode,
		Stdout:      describe(result.Stdout),
		Outputs:     map[string]digest{},
	}
	for name, data := range result.Files {
		m.Outputs[name] = describe(data)
	}
	// The compiler opens an earlier run's output only to learn what kind of file it replaces. The
	// archiver builds on it.
	updates := opts.args[0] == "ar" || opts.args[0] == "ranlib"
	for name, file := range read {
		if _, replaced := m.Outputs[name]; !replaced || updates {
			m.Inputs[name] = file
		}
	}
	return m
}

func (m manifest) write(name string) error {
	text, err := json.MarshalIndent(m, "", "  ")
	if err != nil {
		return err
	}
	return vfs.NewHost().WriteFile(name, append(text, '\n'), 0o666)
}
