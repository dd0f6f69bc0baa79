package oracle

import (
	"fmt"
	"os"
	"os/exec"
)

// TB is the part of testing.TB that this package needs.
type TB interface {
	Helper()
	Fatalf(format string, args ...any)
	Skipf(format string, args ...any)
}

// Installed returns an error naming the first tool that the target needs and the host lacks.
func (t Target) Installed() error {
	tools := []string{t.Tool("gcc"), t.Tool("as"), t.Tool("objdump")}
	if !t.Native() {
		tools = append(tools, t.qemu)
	}
	return findTools(tools)
}

// Require ends the test, as Unavailable does, unless the target's tools are installed.
func (t Target) Require(tb TB) {
	tb.Helper()
	if err := t.Installed(); err != nil {
		Unavailable(tb, err)
	}
}

// RequireTools ends the test, as Unavailable does, unless the commands are installed.
func RequireTools(tb TB, commands ...string) {
	tb.Helper()
	if err := findTools(commands); err != nil {
		Unavailable(tb, err)
	}
}

// Unavailable skips a test that lacks something outside the repository. With CI=true it fails the
// test instead, so that a green run means that everything ran.
func Unavailable(tb TB, reason error) {
	tb.Helper()
	if os.Getenv("CI") == "true" {
		tb.Fatalf("%v", reason)
	} else {
		tb.Skipf("%v", reason)
	}
}

func findTools(commands []string) error {
	for _, name := range commands {
		if _, err := exec.LookPath(name); err != nil {
			return fmt.Errorf("%s is not installed; ./build.sh test installs what the tests need", name)
		}
	}
	return nil
}
