package x86

import (
	"strings"

	"github.com/ccc/ccc/compiler/mach"
)

// The extensions beyond SSE2, in the order of Features.Optional.
const (
	popcnt mach.FeatureSet = 1 << iota
	crc32
	sse3
	ssse3
	sse41
	sse42
	aes
	pclmul
)

func (b backend) has(feature mach.FeatureSet) bool { return b.features&feature != 0 }

func features(word int) mach.Features {
	const core2, nehalem = sse3 | ssse3, sse3 | ssse3 | sse41 | sse42 | popcnt | crc32
	baseline := "native x86-64 k8"
	if word == 4 {
		baseline += " i686 pentium4 pentium-m"
	}
	return mach.Features{
		Optional: []mach.Feature{
			{Name: "popcnt", Macros: []string{"__POPCNT__"}},
			{Name: "crc32", Macros: []string{"__CRC32__"}},
			{Name: "sse3", Macros: []string{"__SSE3__"}},
			{Name: "ssse3", Macros: []string{"__SSSE3__"}, Needs: sse3},
			{Name: "sse4.1", Macros: []string{"__SSE4_1__"}, Needs: core2},
			{Name: "sse4.2", Macros: []string{"__SSE4_2__"}, Needs: core2 | sse41, Brings: popcnt | crc32},
			{Name: "aes", Macros: []string{"__AES__"}},
			{Name: "pclmul", Macros: []string{"__PCLMUL__"}},
			{Name: "sse4", Needs: core2 | sse41 | sse42, Drops: sse41 | sse42},
		},
		Processors: []mach.Processor{
			{Names: strings.Fields(baseline)},
			{Names: []string{"nocona"}, Features: sse3},
			{Names: []string{"core2"}, Features: core2},
			{Names: []string{"x86-64-v2", "nehalem", "corei7"}, Features: nehalem},
			{Names: []string{"westmere"}, Features: nehalem | pclmul},
		},
		Fixed: strings.Fields("mmx sse sse2 fxsr 80387 hard-float fpmath=sse cmodel=small"),
		Lacking: strings.Fields("avx* amx* fma* f16c bmi* lzcnt abm adx movbe sha gfni vaes vpclmulqdq " +
			"rdrnd rdseed xsave* xop sse4a 3dnow* cx16"),
		Backend: func(set mach.FeatureSet) mach.Backend { return backend{word: word, features: set} },
	}
}
