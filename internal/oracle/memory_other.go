//go:build !linux

package oracle

import "os"

func peakMemory(*os.ProcessState) int64 { return 0 }
