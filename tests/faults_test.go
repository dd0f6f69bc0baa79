//go:build linux

package tests

import (
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/ccc/ccc/internal/oracle"
)

// workFolder holds sources and an earlier output.
type workFolder struct {
	*testing.T
	dir, compiler string
}

func newWorkFolder(t *testing.T) workFolder {
	w := workFolder{t, t.TempDir(), newRunner(t).Compiler}
	for name, text := range w.files() {
		must(t, os.WriteFile(filepath.Join(w.dir, name), []byte(text), 0o644))
	}
	return w
}

func (workFolder) files() map[string]string {
	return map[string]string{
		"a.c": "#include \"a.h\"\nchar data[SIZE] = {1}; int main(void) { return 0; }\n",
		"a.h": "#ifndef SIZE\n#define SIZE 100000\n#endif\n",
		"b.s": ".include \"c.s\"\n", "c.s": "nop\n", "options": "-O2\n", "out": "earlier",
	}
}

// shell returns a run of a line of the shell, in which $0 is ccc.
func (w workFolder) shell(line string) oracle.Command {
	return oracle.Command{Args: []string{"sh", "-c", line, w.compiler}, Dir: w.dir}
}

// expectOnly checks that no file has come, and that none has changed but the one named.
func (w workFolder) expectOnly(changed string) {
	w.Helper()
	entries, err := os.ReadDir(w.dir)
	must(w.T, err)
	if len(entries) != len(w.files()) {
		w.Errorf("the folder holds %v", entries)
	}
	for name, want := range w.files() {
		if got, _ := os.ReadFile(filepath.Join(w.dir, name)); string(got) != want && name != changed {
			w.Errorf("%s now holds %.40q", name, got)
		}
	}
}

func TestFailedOutputLosesNothing(t *testing.T) {
	for name, c := range map[string]struct{ line, want string }{
		"full disk":           {`ulimit -f 8; "$0" -c a.c -o out`, "cannot write out: file too large"},
		"full disk, linking":  {`ulimit -f 8; "$0" a.c -o out`, "cannot write out: file too large"},
		"full device":         {`"$0" -c a.c -o /dev/full`, "no space left"},
		"full stream":         {`"$0" -E a.c >/dev/full`, "no space left"},
		"one output of two":   {`"$0" -c a.c -o out -MD -MF unmade/a.d`, "cannot write unmade/a.d"},
		"a rule and a stream": {`"$0" -E a.c -MD -MF out >/dev/full`, "no space left"},
		"odd name":            {`"$0" -c a.c -o "none/$(printf '\033')[31m"`, "cannot write none/\uFFFD[31m"},
		"endless input":       {`"$0" -c -xc - -o out </dev/zero`, "limit of 128 MiB"},
		"missing folder":      {`"$0" -c a.c -o none/out`, "cannot write none/out"},
		"folder as output":    {`"$0" -c a.c -o .`, "cannot write ."},
		"source as output":    {`"$0" -c a.c -o "$PWD/a.c"`, "also an input"},
		"source by a link":    {`ln -s a.c link; "$0" -c a.c -o link; status=$?; rm link; exit $status`, "also an input"},
		"source as program":   {`"$0" a.c -o a.c`, "also an input"},
		"a later input":       {`"$0" -c -MD -MF c.s a.c c.s`, "also an input"},
		"source as rule":      {`"$0" -M a.c -MF a.c`, "also an input"},
		"header as output":    {`"$0" -c a.c -o a.h`, "also an input"},
		"included as output":  {`"$0" -c b.s -o c.s`, "also an input"},
		"options as output":   {`"$0" -c a.c @options -o options`, "also an input"},
	} {
		parallel(t, name, func(t *testing.T) {
			w := newWorkFolder(t)
			result, err := w.shell(c.line).Run(t.Context())
			must(t, err)
			if result.ExitCode != 1 || !strings.Contains(string(result.Stderr), c.want) {
				t.Errorf("%s, with %q", result.Status, result.Stderr)
			}
			w.expectOnly("")
		})
	}
}

func TestUnwritableFolderLosesNothing(t *testing.T) {
	ccc := `"$0"`
	if os.Geteuid() == 0 { // root must give up its right to write anywhere
		oracle.RequireTools(t, "setpriv")
		ccc = "setpriv --bounding-set=-dac_override " + ccc
	}
	w := newWorkFolder(t)
	result, err := w.shell("chmod a-w .; " + ccc + " -c a.c -o out; status=$?; chmod u+w .; exit $status").Run(t.Context())
	must(t, err)
	if result.ExitCode != 1 || !strings.Contains(string(result.Stderr), "cannot write out: permission denied") {
		t.Errorf("%s, with %q", result.Status, result.Stderr)
	}
	w.expectOnly("")
}

func TestClosedPipeEndsQuietly(t *testing.T) {
	w := newWorkFolder(t)
	result, err := w.shell(`"$0" -DSIZE=9999999 -c a.c -o - -MD -MF out | head -c 4`).Check(t.Context())
	if err != nil || len(result.Stderr) > 0 || string(result.Stdout) != "\x7fELF" {
		t.Errorf("%v, with %q and %q", err, result.Stdout, result.Stderr)
	}
	w.expectOnly("")
}

func TestNullDeviceTakesAnyOutput(t *testing.T) {
	w := newWorkFolder(t)
	result, err := w.shell(`for mode in -E -S -c -M -O0; do "$0" $mode a.c -o /dev/null || exit; done
		"$0" -c -xc /dev/null -o /dev/null && test -c /dev/null`).Check(t.Context())
	if err != nil || len(result.Stdout)+len(result.Stderr) > 0 {
		t.Errorf("%v, with %q and %q", err, result.Stdout, result.Stderr)
	}
	w.expectOnly("")
}

// The signal is sent while ccc reads its second input, and so has the first one's object.
func TestInterruptKeepsTheEarlierFile(t *testing.T) {
	for _, interrupt := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGKILL} {
		if signal.Ignored(interrupt) {
			continue // as in a background job; ccc would inherit that
		}
		w := newWorkFolder(t)
		command := exec.CommandContext(t.Context(), w.compiler, "-MD", "a.c", "-xc", "-", "-o", "out")
		command.Dir = w.dir
		input, err := command.StdinPipe()
		must(t, err)
		must(t, command.Start())
		_, err = input.Write(make([]byte, 4<<20)) // more than a pipe holds
		must(t, err)
		must(t, command.Process.Signal(interrupt))
		if err := command.Wait(); command.ProcessState.Sys().(syscall.WaitStatus).Signal() != interrupt {
			t.Errorf("after %v the run ends with %v", interrupt, err)
		}
		w.expectOnly("")
	}
}

// The signal is sent while the temporary file exists.
func TestInterruptLeavesNoPartialOutput(t *testing.T) {
	const size = 32 << 20
	w := newWorkFolder(t)
	watch, err := syscall.InotifyInit1(syscall.IN_CLOEXEC | syscall.IN_NONBLOCK)
	must(t, err)
	events := os.NewFile(uintptr(watch), "events")
	_, err = syscall.InotifyAddWatch(watch, w.dir, syscall.IN_CREATE)
	must(t, err)
	command := exec.CommandContext(t.Context(), w.compiler, "-DSIZE=32<<20", "-c", "a.c", "-o", "out")
	command.Dir = w.dir
	must(t, command.Start())
	go func() {
		if _, err := events.Read(make([]byte, 1024)); err == nil {
			_ = command.Process.Signal(syscall.SIGTERM) // it may have ended
		}
	}()
	t.Log(command.Wait())
	must(t, events.Close())
	w.expectOnly("out")
	if info, err := os.Stat(filepath.Join(w.dir, "out")); err != nil || info.Size() < size {
		t.Errorf("the output is %v, %v", info, err)
	}
}
