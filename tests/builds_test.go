//go:build unix

package tests

import (
	"bytes"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/ccc/ccc/internal/oracle"
)

// checkout is a copy of the small project in project/, and the environment of its build.
type checkout struct {
	*testing.T
	ccc, dir string
	env      []string
}

func newCheckout(t *testing.T) *checkout {
	c := &checkout{T: t, ccc: newRunner(t).Compiler, dir: t.TempDir()}
	must(t, os.CopyFS(c.dir, os.DirFS("project")))
	return c
}

// run runs a command that must succeed, and returns its standard output.
func (c *checkout) run(args ...string) []byte {
	c.Helper()
	result, err := oracle.Command{Args: args, Dir: c.dir, Env: c.env}.Check(c.Context())
	if err != nil {
		c.Fatalf("%v\n%s", err, result.Stdout)
	}
	return result.Stdout
}

func TestBuildSystems(t *testing.T) {
	t.Parallel()
	target := oracle.Targets()[0]
	if !target.Native() {
		t.Skip("the builds run the programs that they make")
	}
	for tool, script := range map[string]string{
		"make": "make -f plain.mk && make -qf plain.mk && ! make -qf plain.mk -W words.h && ./main",

		"autoconf": "autoconf && ./configure && make && ./main",
		"cmake":    "cmake -G Ninja -B build && ninja -C build && build/main",
		"meson":    "meson setup build && ninja -C build && build/main",
	} {
		parallel(t, tool, func(t *testing.T) {
			oracle.RequireTools(t, tool, "make", "ninja", "gcc")
			c := newCheckout(t)
			c.env = []string{"CC=" + c.ccc}
			if output := c.run("sh", "-c", script); !bytes.HasSuffix(output, []byte("passed\n")) {
				t.Errorf("got:\n%s", output)
			}
		})
	}
}

// expectLocalObjects compiles for every target, alone and behind the launcher.
func (c *checkout) expectLocalObjects(launcher string) {
	c.Helper()
	for _, target := range oracle.Targets() {
		args := []string{launcher, c.ccc, "--target=" + target.Triple(), "-O2", "-c", "main.c", "-o", "main.o",
			"-DHAVE_SYS_EPOLL_H", "-DHAVE_GETLINE", "-DSIZEOF_LONG=8"}
		if !bytes.Equal(c.object(args[1:]...), c.object(args...)) {
			c.Errorf("%s gives another object for %s", launcher, target.Name)
		}
	}
}

// object runs a command that writes main.o, and takes that file away.
func (c *checkout) object(args ...string) []byte {
	c.Helper()
	c.run(args...)
	name := filepath.Join(c.dir, "main.o")
	data, err := os.ReadFile(name)
	must(c.T, err)
	must(c.T, os.Remove(name))
	return data
}

func TestCcacheGivesLocalObjects(t *testing.T) {
	t.Parallel()
	oracle.RequireTools(t, "ccache")
	c := newCheckout(t)
	c.env = []string{"CCACHE_DIR=" + t.TempDir(), "CCACHE_CONFIGPATH=" + os.DevNull, "CCACHE_REMOTE_STORAGE=",
		"CCACHE_SLOPPINESS=include_file_ctime,include_file_mtime"} // the sources are brand new
	c.expectLocalObjects("ccache")
	c.expectLocalObjects("ccache")
	if stats := string(c.run("ccache", "--print-stats")); !strings.Contains(stats, "direct_cache_hit\t4\n") {
		t.Errorf("the second build did not come straight from the cache:\n%s", stats)
	}
}

func TestDistccGivesLocalObjects(t *testing.T) {
	t.Parallel()
	oracle.RequireTools(t, "distcc", "distccd")
	c := newCheckout(t)
	c.env = []string{"DISTCC_HOSTS=" + c.startDistccd(), "DISTCC_FALLBACK=0", "DISTCC_DIR=" + t.TempDir()}
	c.expectLocalObjects("distcc")
}

// startDistccd starts a daemon on loopback that may run only ccc, and returns its address.
func (c *checkout) startDistccd() string {
	// The daemon gives up root, so its files must be open to all.
	dir, err := os.MkdirTemp("", "ccc-distccd")
	must(c.T, err)
	c.Cleanup(func() { os.RemoveAll(dir) })
	must(c.T, os.Chmod(dir, 0o755))
	c.run("install", "-m755", c.ccc, filepath.Join(dir, "ccc"))
	c.ccc = filepath.Join(dir, "ccc")
	commands := filepath.Join(dir, "commands")
	must(c.T, os.WriteFile(commands, []byte(c.ccc+"\n"), 0o644))

	listener, err := net.Listen("tcp", "127.0.0.1:0")
	must(c.T, err)
	address := listener.Addr().(*net.TCPAddr)
	must(c.T, listener.Close())
	daemon := exec.Command("distccd", "--daemon", "--no-detach", "--log-stderr", "--jobs=1", "--lifetime=300",
		"--listen=127.0.0.1", "--allow=127.0.0.1/32", "--port="+strconv.Itoa(address.Port))
	daemon.Env = append(os.Environ(), "DISTCC_CMDLIST="+commands)
	daemon.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	must(c.T, daemon.Start())
	c.Cleanup(func() {
		_ = syscall.Kill(-daemon.Process.Pid, syscall.SIGTERM) // its workers too
		_ = daemon.Wait()                                      // it reports that signal
	})
	for deadline := time.Now().Add(20 * time.Second); ; time.Sleep(50 * time.Millisecond) {
		connection, err := net.Dial("tcp", address.String())
		if err == nil {
			must(c.T, connection.Close())
			return address.String()
		}
		if time.Now().After(deadline) {
			c.Fatal(err)
		}
	}
}
