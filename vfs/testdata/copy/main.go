// Command copy copies one file to another through the host layer.
package main

import (
	"fmt"
	"os"

	"github.com/ccc/ccc/vfs"
)

func main() {
	host := vfs.NewHost()
	data, err := vfs.New(host).ReadFile(os.Args[1])
	if err == nil {
		err = host.WriteFile(os.Args[2], data, 0o666)
	}
	if err != nil {
		fmt.Print(err)
	}
}
