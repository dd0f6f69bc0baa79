package headercheck

import (
	"context"
	"debug/dwarf"
	"fmt"
	"os"
	"regexp"
	"strconv"
	"strings"
)

// A fact is what a probe compiled to. It is zero if gcc rejected the probe.
type fact struct {
	shape string
	data  string // the assembler directives that hold the value
}

func (f fact) String() string {
	if f == (fact{}) {
		return "has no such thing"
	}
	return "has " + f.shape + " =" + f.data
}

var (
	probeError    = regexp.MustCompile(`(?m)^probes:(\d+):\d+: error`)
	dataDirective = regexp.MustCompile(`^\t\.(zero|string|ascii|[248]?byte|value|half|[hdx]?word|long|quad)\t`)
)

const probePrefix = "probe_"

// measure compiles the probes after source into object, and returns their facts.
func (r reader) measure(ctx context.Context, source string, probes probeList, object string) ([]fact, error) {
	lines := make([]string, len(probes))
	for i, p := range probes {
		lines[i] = strings.Replace(p.code, "@", probePrefix+strconv.Itoa(i), 1)
	}
	assembly, err := r.compileAccepted(ctx, source, lines)
	if err != nil {
		return nil, err
	}
	facts := make([]fact, len(probes))
	var current *fact
	for line := range strings.Lines(string(assembly)) {
		if i, ok := probeIndex(strings.TrimSuffix(line, ":\n")); ok {
			current = &facts[i]
		} else if current != nil && dataDirective.MatchString(line) {
			current.data += " " + strings.Join(strings.Fields(line), " ")
		} else {
			current = nil
		}
	}
	if err := os.WriteFile(object+".s", assembly, 0o666); err != nil {
		return nil, err
	}
	if _, err := r.target.Assemble(object+".s", object).Check(ctx); err != nil {
		return nil, err
	}
	return facts, visitTopLevel(object, func(_ dwarf.Tag, name string, typ dwarf.Type) {
		if i, ok := probeIndex(name); ok {
			facts[i].shape = shape(typ)
			if _, wide := typ.(*dwarf.EnumType); wide {
				facts[i].shape = "unsigned int" // only a constant above INT_MAX has its enumeration's type
			}
		}
	})
}

func probeIndex(name string) (int, bool) {
	digits, ok := strings.CutPrefix(name, probePrefix)
	if !ok {
		return 0, false
	}
	i, err := strconv.Atoi(digits)
	return i, err == nil
}

// compileAccepted compiles source and lines to assembly, blanking the lines that gcc rejects.
func (r reader) compileAccepted(ctx context.Context, source string, lines []string) ([]byte, error) {
	for {
		run, err := r.command(source+"#line 1 \"probes\"\n"+strings.Join(lines, "\n")+"\n", "-S", "-o", "-", "-w",
			"-gdwarf-4", "-ftrack-macro-expansion=0", "-fno-diagnostics-show-caret").Run(ctx)
		if err != nil || run.ExitCode == 0 {
			return run.Stdout, err
		}
		progress := false
		for _, m := range probeError.FindAllSubmatch(run.Stderr, -1) {
			if n, err := strconv.Atoi(string(m[1])); err == nil && n <= len(lines) && lines[n-1] != "" {
				lines[n-1], progress = "", true
			}
		}
		if !progress {
			return nil, fmt.Errorf("gcc rejects the headers:\n%s", run.Stderr)
		}
	}
}
