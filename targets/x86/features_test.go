package x86

import (
	"strings"
	"testing"
)

func TestOptionsChooseFeatures(t *testing.T) {
	base := New64()
	for _, test := range []struct{ options, want string }{
		{"sse2 arch=native no-avx512f", ""},
		{"ssse3", "__SSSE3__ __SSE3__"},
		{"sse4", "__SSE4_2__ __SSE4_1__ __SSSE3__ __SSE3__ __CRC32__ __POPCNT__"},
		{"no-popcnt no-crc32 sse4.2", "__SSE4_2__ __SSE4_1__ __SSSE3__ __SSE3__"},
		{"sse4.2 no-ssse3 aes", "__AES__ __SSE3__"},
		{"sse4.2 no-sse4", "__SSSE3__ __SSE3__"},
		{"no-ssse3 arch=x86-64-v2", "__SSE3__ __CRC32__ __POPCNT__"},
		{"arch=core2 arch=x86-64", ""},
		{"avx2", "'-mavx2' is not supported for x86_64-linux-gnu: ccc has no instructions or headers for avx2"},
		{"no-sse2", "'-mno-sse2' is not supported for x86_64-linux-gnu: ccc always uses sse2"},
		{"arch=haswell", "'-march=haswell' is not supported for x86_64-linux-gnu: the processors are " +
			"native, x86-64, k8, nocona, core2, x86-64-v2, nehalem, corei7, westmere"},
	} {
		var got string
		if target, err := base.With(strings.Fields(test.options)); err != nil {
			got = err.Error()
		} else {
			got = strings.Join(target.Macros[len(base.Macros):], " ")
		}
		if got != test.want {
			t.Errorf("%s: got %q, want %q", test.options, got, test.want)
		}
	}
}
