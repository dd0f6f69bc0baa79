package command

import (
	"cmp"
	"os"
	"strconv"
	"syscall"
)

// execute runs a file that has no name any more, so nothing is left to clean up.
func execute(executable []byte, argv, env []string) error {
	file, err := os.CreateTemp("", "ccc-run")
	if err != nil {
		return err
	}
	_, err = file.Write(executable)
	err = cmp.Or(err, file.Chmod(0o700), file.Close())
	program, errOpen := os.Open(file.Name())
	if err = cmp.Or(os.Remove(file.Name()), err, errOpen); err != nil {
		return err
	}
	return cmp.Or(syscall.Exec("/proc/self/fd/"+strconv.Itoa(int(program.Fd())), argv, env), program.Close())
}
