package oracle

import (
	"os"
	"path/filepath"
	"testing"
	"time"
)

func TestEachTargetBuildsAndRuns(t *testing.T) {
	const source = `#include <stdio.h>
int main(int argc, char **argv) { printf("%s %d", argv[1], __FLT_EVAL_METHOD__); return 3; }`
	for _, target := range Targets() {
		t.Run(target.Name, func(t *testing.T) {
			target.Require(t)
			base := filepath.Join(t.TempDir(), "a")
			if err := os.WriteFile(base+".c", []byte(source), 0o644); err != nil {
				t.Fatal(err)
			}
			for _, step := range []Command{
				target.GCC("-S", base+".c", "-o", base+".s"),
				target.Assemble(base+".s", base+".o"),
				target.Disassemble(base + ".o"),
				target.Link(base, base+".o"),
			} {
				if _, err := step.Check(t.Context()); err != nil {
					t.Fatal(err)
				}
			}
			got, err := target.Program(base, "word").Run(t.Context())
			if err != nil || got.ExitCode != 3 || string(got.Stdout) != "word 0" {
				t.Errorf("got %s, %q, %v; want exit status 3, \"word 0\"", got.Status, got.Stdout, err)
			}
		})
	}
}

func TestTimeoutIsAResult(t *testing.T) {
	RequireTools(t, "sleep")
	got, err := Command{Args: []string{"sleep", "30"}, Timeout: 50 * time.Millisecond}.Run(t.Context())
	if err != nil || !got.TimedOut {
		t.Errorf("got %s, %v; want a timeout", got.Status, err)
	}
}

type verdict struct{ word string }

func (v *verdict) Helper()               {}
func (v *verdict) Fatalf(string, ...any) { v.word = "failed" }
func (v *verdict) Skipf(string, ...any)  { v.word = "skipped" }

func TestMissingToolFailsOnlyInCI(t *testing.T) {
	for ci, want := range map[string]string{"": "skipped", "true": "failed"} {
		t.Setenv("CI", ci)
		var got verdict
		RequireTools(&got, "no-such-tool")
		if got.word != want {
			t.Errorf("with CI=%q the test %s, want %s", ci, got.word, want)
		}
	}
}
