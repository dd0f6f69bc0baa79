// Command ccc-sysroot packs a folder of headers and libraries into an archive for
// ccc's --sysroot. docs/sysroots.md is its manual.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/pflag"

	"github.com/ccc/ccc/vfs"
)

const usage = `Usage: ccc-sysroot -o FILE ROOT [PATH...]

Packs the folder ROOT, or only those PATHs within it, for ccc's --sysroot.
The same files always give the same bytes.

`

func main() {
	if err := run(os.Args[1:], os.Stdout); err != nil {
		fmt.Fprintf(os.Stderr, "ccc-sysroot: error: %v\n", err)
		os.Exit(1)
	}
}

func run(args []string, stdout io.Writer) error {
	flags := pflag.NewFlagSet("ccc-sysroot", pflag.ContinueOnError)
	output := flags.StringP("output", "o", "", "the archive to write: NAME.tar.zst or NAME.tar")
	flags.Usage = func() { fmt.Fprint(stdout, usage, flags.FlagUsages()) }
	err := flags.Parse(args)
	compress := strings.HasSuffix(*output, ".tar.zst")
	switch {
	case errors.Is(err, pflag.ErrHelp):
		return nil
	case err != nil:
		return err
	case flags.NArg() == 0:
		return errors.New("no folder to pack; see --help")
	case !compress && !strings.HasSuffix(*output, ".tar"):
		return errors.New("-o must name a .tar.zst or .tar file")
	}
	root := flags.Arg(0)
	entries, err := collect(root, flags.Args()[1:], *output)
	if err != nil {
		return err
	}
	archive, err := pack(root, entries, compress)
	if err != nil {
		return err
	}
	if _, err := vfs.Unpack(archive); err != nil {
		return fmt.Errorf("ccc would refuse the archive: %w", err)
	}
	return vfs.NewHost().WriteFile(*output, archive, 0o666)
}
