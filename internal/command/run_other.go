//go:build !linux

package command

import "errors"

func execute([]byte, []string, []string) error {
	return errors.New("only Linux runs what ccc makes, and only outside WebAssembly")
}
