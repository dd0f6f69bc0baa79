module github.com/ccc/ccc

go 1.26
