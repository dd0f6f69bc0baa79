module github.com/ccc/ccc/tests/wasmtime

go 1.26

require github.com/bytecodealliance/wasmtime-go/v37 v37.0.0
