package unzstd

import (
	"bytes"
	"errors"
	"math/rand/v2"
	"os"
	"os/exec"
	"slices"
	"testing"

	"github.com/klauspost/compress/zstd"

	"github.com/ccc/ccc/internal/oracle"
)

// samples returns data that calls for every kind of block, literals and table.
func samples(t *testing.T) [][]byte {
	text, err := os.ReadFile("sequences.go")
	if err != nil {
		t.Fatal(err)
	}
	random := rand.New(rand.NewPCG(1, 2))
	all := [][]byte{text, make([]byte, 300_000)}
	for _, size := range []int{1, 5, 31, 44, 300, 2000, 20_000, 400_000} {
		noise, skewed, mixed := make([]byte, size), make([]byte, size), []byte{}
		for i := range size {
			noise[i], skewed[i] = byte(random.Uint32()), byte(random.ExpFloat64()*2)
		}
		for len(mixed) < size {
			from := [][]byte{text, text, noise, mixed}[random.IntN(4)]
			from = from[random.IntN(len(from)+1):]
			mixed = append(mixed, from[:min(len(from), random.IntN(1<<random.IntN(12)))]...)
		}
		all = append(all, text[:min(size, len(text))], noise, skewed, mixed)
	}
	return all
}

func compress(t *testing.T, data []byte, options ...zstd.EOption) []byte {
	encoder, err := zstd.NewWriter(nil, append(options, zstd.WithEncoderConcurrency(1), zstd.WithWindowSize(1<<20))...)
	if err != nil {
		t.Fatal(err)
	}
	return encoder.EncodeAll(data, nil)
}

func TestReadsWhatEncodersWrite(t *testing.T) {
	oracle.RequireTools(t, "zstd")
	for i, want := range samples(t) {
		streams := [][]byte{compress(t, want), compress(t, want, zstd.WithEncoderLevel(zstd.SpeedBetterCompression))}
		for _, level := range []string{"-1", "-17"} {
			command := exec.Command("zstd", level, "--zstd=wlog=20,clog=17,hlog=17")
			command.Stdin = bytes.NewReader(want)
			stream, err := command.Output()
			if err != nil {
				t.Fatal(err)
			}
			streams = append(streams, stream)
		}
		for k, stream := range streams {
			if got, err := Decompress(stream, len(want)); err != nil || !bytes.Equal(got, want) {
				t.Errorf("sample %d, encoder %d: %d bytes of %d, %v", i, k, len(got), len(want), err)
			}
			if _, err := Decompress(stream, len(want)-1); !errors.Is(err, ErrTooLarge) {
				t.Errorf("sample %d, encoder %d: got %v past the limit", i, k, err)
			}
		}
	}
}

func TestJoinsFrames(t *testing.T) {
	skipped := []byte("\x53\x2a\x4d\x18\x02\x00\x00\x00no")
	got, err := Decompress(slices.Concat(skipped, compress(t, []byte("one ")), compress(t, []byte("two"))), 100)
	if string(got) != "one two" {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestNoticesDamage(t *testing.T) {
	want := samples(t)[0]
	stream := compress(t, want)
	for i := 1; i < len(stream); i++ {
		if _, err := Decompress(stream[:i], 1<<20); err == nil {
			t.Errorf("a stream cut at %d is accepted", i)
		}
		for _, flip := range []byte{1, 6, 0x80} {
			changed := slices.Clone(stream)
			changed[i] ^= flip
			if got, err := Decompress(changed, 1<<20); err == nil && !bytes.Equal(got, want) {
				t.Errorf("a change at %d gives other content", i)
			}
		}
	}
}
