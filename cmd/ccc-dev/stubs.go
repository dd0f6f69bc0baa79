package main

import (
	"cmp"
	"context"
	"debug/elf"
	"fmt"
	"io"
	"maps"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"github.com/ccc/ccc/internal/oracle"
)

// stubEntry is a symbol as a line of the table describes it, but for its versions.
type stubEntry struct{ library, kind, text string }

// stubTable holds, for each entry, its version on each target, or "-".
type stubTable map[stubEntry][]string

// setupStubs prints the symbols of all targets' glibc, in the format that docs/linking.md gives.
func setupStubs(*pflag.FlagSet) action {
	return func(ctx context.Context, _ []string, out io.Writer) error {
		table, targets := stubTable{}, oracle.Targets()
		fmt.Fprint(out, "ccc-stubs 1\ntargets")
		for column, target := range targets {
			fmt.Fprint(out, " ", target.Triple())
			err := describeGlibc(ctx, target, func(entry stubEntry, version string) {
				if table[entry] == nil {
					table[entry] = slices.Repeat([]string{"-"}, len(targets))
				}
				table[entry][column] = version
			})
			if err != nil {
				return err
			}
		}
		fmt.Fprintln(out)
		table.print(out)
		return nil
	}
}

func describeGlibc(ctx context.Context, target oracle.Target, add func(entry stubEntry, version string)) error {
	for names := []string{"libc.so.6", "libm.so.6", "libresolv.so.2"}; len(names) > 0; names = names[1:] {
		library, err := target.Library(ctx, names[0])
		if err != nil {
			return err
		}
		describeSymbols(names[0], library.Symbols, add)
		if names[0] == "libc.so.6" {
			names = append(names, library.Needed...) // the dynamic loader
		}
	}
	return nil
}

// release returns a number that orders versions such as GLIBC_2.2.5, or 0 for one that cannot be used.
func release(version string) int {
	parts := strings.Split(strings.TrimPrefix(version, "GLIBC_2.")+".0", ".")
	minor, err := strconv.Atoi(parts[0])
	if patch, _ := strconv.Atoi(parts[1]); err == nil && minor <= oracle.GlibcMinor {
		return 1 + 100*minor + patch
	}
	return 0
}

// currentSymbols returns the newest usable version of each symbol that new programs may link to.
func currentSymbols(symbols []elf.Symbol) (list []elf.Symbol) {
	newest, current := map[string]elf.Symbol{}, map[string]bool{}
	for _, s := range symbols {
		if s.Section == elf.SHN_UNDEF || s.Section == elf.SHN_ABS || elf.ST_TYPE(s.Info) == elf.STT_TLS {
			continue
		}
		current[s.Name] = current[s.Name] || !s.VersionIndex.IsHidden()
		if release(s.Version) > release(newest[s.Name].Version) {
			newest[s.Name] = s
		}
	}
	for _, name := range slices.Sorted(maps.Keys(newest)) {
		if current[name] {
			list = append(list, newest[name])
		}
	}
	return list
}

func describeSymbols(library string, symbols []elf.Symbol, add func(entry stubEntry, version string)) {
	for _, s := range symbols {
		if s.Section == elf.SHN_UNDEF && s.Name == "_IO_stdin_used" {
			add(stubEntry{library, "refers", s.Name}, "any")
		}
	}
	firstNames := map[uint64]string{} // by address
	for _, s := range currentSymbols(symbols) {
		entry := stubEntry{library, "functions", s.Name}
		if elf.ST_TYPE(s.Info) == elf.STT_OBJECT {
			entry.kind, entry.text = "variable", fmt.Sprint(s.Name, " ", s.Size, 1<<bits.TrailingZeros64(s.Size|16))
			if first, ok := firstNames[s.Value]; ok {
				entry.text += " " + first
			} else {
				firstNames[s.Value] = s.Name
			}
		}
		add(entry, s.Version)
	}
}

func (t stubTable) print(out io.Writer) {
	group := func(e stubEntry) string { return e.library + " " + strings.Join(t[e], " ") + " " + e.kind }
	entries := slices.SortedFunc(maps.Keys(t), func(a, b stubEntry) int {
		return cmp.Or(strings.Compare(group(a), group(b)), strings.Compare(a.text, b.text))
	})
	const namesPerLine = 8
	for last := (stubEntry{}); len(entries) > 0; {
		e := entries[0]
		if e.library != last.library {
			fmt.Fprintln(out, "library", e.library)
		}
		if e.library != last.library || !slices.Equal(t[e], t[last]) {
			fmt.Fprintln(out, "versions", strings.Join(t[e], " "))
		}
		fmt.Fprint(out, e.kind)
		for n := 0; n == 0 || n < namesPerLine && e.kind == "functions" && len(entries) > 0 && group(entries[0]) == group(e); n++ {
			fmt.Fprint(out, " ", entries[0].text)
			entries = entries[1:]
		}
		fmt.Fprintln(out)
		last = e
	}
}
