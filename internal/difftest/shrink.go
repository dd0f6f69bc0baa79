package difftest

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/ccc/ccc/internal/harness"
	"github.com/ccc/ccc/internal/oracle"
)

// The scripts that tell cvise whether a smaller program still shows the finding. For a wrong result the program must
// also stay defined, as far as gcc's warnings and sanitizers can tell.
const (
	stillFaults = `#!/bin/sh
$gcc -fsyntax-only small.c || exit 1
$ccc -c small.c 2>&1 | grep -qF -e $message
`
	stillDiffers = `#!/bin/sh
set -e
$ccc small.c -lm -o bad
timeout 2 $run ./bad >got 2>&1 || echo failed >>got
$gcc small.c -lm -o good
timeout 2 $run ./good >want
if cmp -s got want; then exit 1; fi
$hostgcc -O1 -Werror=uninitialized -Werror=maybe-uninitialized -Werror=return-type -Werror=implicit -Werror=format \
	-Werror=int-conversion -Werror=incompatible-pointer-types -fsanitize=address,undefined,float-cast-overflow \
	-fno-sanitize=alignment -fno-sanitize-recover=all -I/usr/include/csmith small.c -lm -o checked
timeout 2 ./checked
`
)

// Shrink has cvise reduce the finding's program for at most the given time, and returns the result.
func (t Tester) Shrink(ctx context.Context, f Finding, limit time.Duration) ([]byte, error) {
	dir, err := os.MkdirTemp("", "ccc-shrink")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	text, err := os.ReadFile(filepath.Join(f.Program.Dir, f.Program.Source))
	if err != nil {
		return nil, err
	}
	if err := os.WriteFile(filepath.Join(dir, "small.c"), text, 0o644); err != nil {
		return nil, err
	}
	if err := os.WriteFile(filepath.Join(dir, "test.sh"), []byte(t.script(f)), 0o755); err != nil {
		return nil, err
	}
	// The command timeout ends cvise's workers too, and an interrupt leaves the smallest program so far in place.
	args := []string{"timeout", "--signal=INT", fmt.Sprint(limit.Seconds()), "cvise", "--tidy", "test.sh", "small.c"}
	result, err := oracle.Command{Args: args, Dir: dir, Env: []string{"TMPDIR=" + dir}, Timeout: limit + time.Minute}.Run(ctx)
	if err != nil {
		return nil, err
	}
	const outOfTime = 124
	if result.ExitCode != 0 && result.ExitCode != outOfTime {
		return nil, fmt.Errorf("cvise: %s\n%s%s", result.Status, result.Stdout, result.Stderr)
	}
	return os.ReadFile(filepath.Join(dir, "small.c"))
}

func (t Tester) script(f Finding) string {
	script := stillDiffers
	if f.Failure.Outcome == harness.Fault || f.Failure.Outcome == harness.Refused {
		script = stillFaults
	}
	ccc := append([]string{t.Runner.Compiler, "--target=" + f.Target.Triple(), "-" + f.Level}, t.Runner.Flags...)
	emulator := f.Target.Program("").Args
	return strings.NewReplacer(
		"$ccc", quote(append(ccc, f.Program.Flags...)...),
		"$gcc", quote(f.Target.GCC(f.Program.Flags...).Args...),
		"$hostgcc", quote(host().GCC().Args...),
		"$run", quote(emulator[:len(emulator)-1]...),
		"$message", quote(lastingPart(f.Failure.Headline())),
	).Replace(script)
}

// lastingPart returns the longest stretch of a message without a digit: positions and names change as a program shrinks.
func lastingPart(message string) (longest string) {
	if _, after, ok := strings.Cut(message, "error: "); ok {
		message = after
	}
	for part := range strings.FieldsFuncSeq(message, func(r rune) bool { return '0' <= r && r <= '9' }) {
		if len(part) > len(longest) {
			longest = part
		}
	}
	return longest
}

// quote writes words for the shell.
func quote(words ...string) string {
	quoted := make([]string, len(words))
	for i, word := range words {
		quoted[i] = "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
	}
	return strings.Join(quoted, " ")
}
