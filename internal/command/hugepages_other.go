//go:build !linux

package command

func prepareHugePages([]string) {}
