package main

import (
	"bytes"
	"cmp"
	"context"
	"debug/elf"
	"errors"
	"fmt"
	"io"
	"maps"
	"math/bits"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"github.com/ccc/ccc/internal/oracle"
)

// newestGlibc is the minor number of the oldest glibc that programs must run on.
const newestGlibc = 34

func setupStubs(*pflag.FlagSet) action {
	return func(ctx context.Context, operands []string, _ io.Writer) error {
		if len(operands) != 1 {
			return errors.New("name the folder to write to: vfs/sysroot/lib")
		}
		for _, target := range oracle.Targets() {
			text, err := describeGlibc(ctx, target)
			if err == nil {
				err = os.WriteFile(filepath.Join(operands[0], target.Triple()+".stubs"), text, 0o666)
			}
			if err != nil {
				return err
			}
		}
		return nil
	}
}

// describeGlibc lists the symbols of the target's glibc, in the format that docs/linking.md gives.
func describeGlibc(ctx context.Context, target oracle.Target) ([]byte, error) {
	text := bytes.NewBufferString("ccc-stubs 1\n")
	for names := []string{"libc.so.6", "libm.so.6", "libresolv.so.2"}; len(names) > 0; names = names[1:] {
		found, err := target.GCC("-print-file-name=" + names[0]).Check(ctx)
		if err != nil {
			return nil, err
		}
		data, err := os.ReadFile(strings.TrimSpace(string(found.Stdout)))
		if err != nil {
			return nil, err
		}
		file, err := elf.NewFile(bytes.NewReader(data))
		if err != nil {
			return nil, err
		}
		symbols, err := file.DynamicSymbols()
		loaders, errLoaders := file.ImportedLibraries()
		if err = cmp.Or(err, errLoaders); err != nil {
			return nil, err
		}
		fmt.Fprintln(text, "library", names[0])
		describeSymbols(text, symbols)
		if names[0] == "libc.so.6" {
			names = append(names, loaders...)
		}
	}
	return text.Bytes(), nil
}

// release returns a number that orders versions such as GLIBC_2.2.5, or 0 for one that cannot be used.
func release(version string) int {
	parts := strings.Split(strings.TrimPrefix(version, "GLIBC_2.")+".0", ".")
	minor, err := strconv.Atoi(parts[0])
	if patch, _ := strconv.Atoi(parts[1]); err == nil && minor <= newestGlibc {
		return 1 + 100*minor + patch
	}
	return 0
}

// currentSymbols returns, by version, the newest usable one of each symbol that new programs may link to.
func currentSymbols(symbols []elf.Symbol) map[string][]elf.Symbol {
	newest, current := map[string]elf.Symbol{}, map[string]bool{}
	for _, s := range symbols {
		kind := elf.ST_TYPE(s.Info)
		if s.Section == elf.SHN_UNDEF || s.Section == elf.SHN_ABS || kind == elf.STT_TLS {
			continue
		}
		current[s.Name] = current[s.Name] || !s.VersionIndex.IsHidden()
		if release(s.Version) > release(newest[s.Name].Version) {
			newest[s.Name] = s
		}
	}
	byVersion := map[string][]elf.Symbol{}
	for _, name := range slices.Sorted(maps.Keys(newest)) {
		if s := newest[name]; current[name] {
			byVersion[s.Version] = append(byVersion[s.Version], s)
		}
	}
	return byVersion
}

func describeSymbols(out io.Writer, symbols []elf.Symbol) {
	for _, s := range symbols {
		if s.Section == elf.SHN_UNDEF && s.Name == "_IO_stdin_used" {
			fmt.Fprintln(out, "refers", s.Name)
		}
	}
	byVersion := currentSymbols(symbols)
	var addresses []uint64
	for _, version := range slices.SortedFunc(maps.Keys(byVersion), func(a, b string) int { return release(a) - release(b) }) {
		fmt.Fprintln(out, "version", version)
		var functions []string
		for _, s := range byVersion[version] {
			if elf.ST_TYPE(s.Info) != elf.STT_OBJECT {
				functions = append(functions, s.Name)
				continue
			}
			if !slices.Contains(addresses, s.Value) {
				addresses = append(addresses, s.Value)
			}
			align := 1 << bits.TrailingZeros64(s.Value|s.Size|16)
			fmt.Fprintln(out, "variable", s.Name, s.Size, align, slices.Index(addresses, s.Value))
		}
		for line := range slices.Chunk(functions, 8) {
			fmt.Fprintln(out, "functions", strings.Join(line, " "))
		}
	}
}
