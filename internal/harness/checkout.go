package harness

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"

	"github.com/ccc/ccc/internal/oracle"
)

// Root returns the top folder of the checkout that holds the working directory.
func Root() (string, error) {
	dir, err := os.Getwd()
	for err == nil {
		if _, err := os.Stat(filepath.Join(dir, "cmd", "ccc-dev")); err == nil {
			return dir, nil
		}
		if dir == filepath.Dir(dir) {
			err = errors.New("the working directory is not inside a checkout of ccc")
		}
		dir = filepath.Dir(dir)
	}
	return "", err
}

// NativeCompiler returns a Runner's Compiler for the user's choice: GCC, a command's name or path,
// or "" for the checkout's ccc, which it builds in dir.
func NativeCompiler(ctx context.Context, choice, dir string) (string, error) {
	switch choice {
	case GCC:
		return GCC, nil
	case "":
		return build(ctx, filepath.Join(dir, "ccc"))
	}
	path, err := exec.LookPath(choice)
	if err != nil {
		return "", err
	}
	return filepath.Abs(path)
}

// BuildModule builds the checkout's ccc.wasm in dir, and returns its path.
func BuildModule(ctx context.Context, dir string) (string, error) {
	root, err := Root()
	if err != nil {
		return "", err
	}
	module, err := build(ctx, filepath.Join(dir, "ccc.wasm"), "GOOS=wasip1", "GOARCH=wasm")
	if err == nil {
		_, err = oracle.Command{Args: []string{"go", "run", "./internal/slim", module}, Dir: root}.Check(ctx)
	}
	return module, err
}

// DependOnSources makes a test's result depend on the sources of ccc, and on more folders of the
// checkout. go test reuses a result until a file that the test looked at changes, and it cannot see
// what a child process reads.
func DependOnSources(root string, more ...string) (err error) {
	look := func(_ string, _ fs.DirEntry, err error) error { return err }
	for _, dir := range append(more, "cmd", "compiler", "internal/command", "internal/slim", "targets", "vfs") {
		err = errors.Join(err, filepath.WalkDir(filepath.Join(root, dir), look))
	}
	return err
}

func build(ctx context.Context, output string, env ...string) (string, error) {
	root, err := Root()
	if err == nil {
		err = DependOnSources(root)
	}
	if err != nil {
		return "", err
	}
	args := []string{"go", "build", "-buildvcs=false", "-o", output, "./cmd/ccc"}
	_, err = oracle.Command{Args: args, Dir: root, Env: env}.Check(ctx)
	return output, err
}
