package difftest

import (
	"context"
	"fmt"
	"os"

	"github.com/ccc/ccc/internal/cgen"
	"github.com/ccc/ccc/internal/oracle"
)

// Generator is a source of programs. The same seed gives the same text.
type Generator struct {
	Name string
	Text func(ctx context.Context, seed uint64) ([]byte, error)
}

// Generators returns our own generator, and Csmith.
func Generators() []Generator {
	own := func(_ context.Context, seed uint64) ([]byte, error) { return []byte(cgen.Program(seed)), nil }
	return []Generator{{"cgen", own}, {"csmith", csmith}}
}

// Flags returns the arguments that any compiler needs for a generated program.
func Flags() []string { return []string{"-w", "-I/usr/include/csmith"} }

func csmith(ctx context.Context, seed uint64) ([]byte, error) {
	dir, err := os.MkdirTemp("", "csmith") // it writes a file where it runs
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	// Small programs are quicker to make, and more of their code runs. One in eight has Csmith's usual size.
	args := []string{"csmith", "--seed", fmt.Sprint(seed)}
	if seed%8 != 0 {
		args = append(args, "--max-funcs", "4", "--max-block-depth", "4")
	}
	result, err := oracle.Command{Args: args, Dir: dir}.Check(ctx)
	return result.Stdout, err
}
