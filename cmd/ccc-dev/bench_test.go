package main

import (
	"strings"
	"testing"

	"github.com/ccc/ccc/internal/harness"
)

func TestBenchGivesNoFiguresForWrongCode(t *testing.T) {
	dir, compiler := writeSuite(t, map[string]string{"right": "", "wrong": `puts("b");`})
	args := []string{"bench", "--cc", compiler, "--compilers=^(gcc|ccc) -O2$", "--runs=1", dir}
	expectOutput(t, append(args, "--match=right"), false, "against gcc -O2", "ccc -O2", "1.00x")
	expectOutput(t, append(args, "--match=wrong"), true, "ccc -O2   failed")
}

func TestTimesBecomeSpeedsAndSizesRatios(t *testing.T) {
	row := func(name string, samples ...float64) measurement {
		return measurement{contender: contender{name: name}, samples: [metricCount][]float64{samples, samples, samples, samples}}
	}
	var out strings.Builder
	tables := [][]measurement{{row("base", 10, 20, 2), row("other", 5, 1, 4)}, {row("base", 8), row("other", 1)}}
	if err := printTable(&out, "p", tables[0]); err != nil {
		t.Fatal(err)
	}
	if err := printMeans(&out, []*harness.Program{{Name: "p"}, {Name: "q"}}, tables); err != nil {
		t.Fatal(err)
	}
	got := strings.Join(strings.Fields(out.String()), " ")
	for _, want := range []string{"other 4.00 s ±50% 2.00x 4 MB ±50% 0.50x", "other 4.00x 0.25x 0.25x 4.00x 2.00x p 8.00x q"} {
		if !strings.Contains(got, want) {
			t.Errorf("%q lacks %q", got, want)
		}
	}
}
