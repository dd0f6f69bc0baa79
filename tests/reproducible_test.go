package tests

import (
	"bytes"
	"crypto/sha256"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/ccc/ccc/internal/oracle"
)

func TestObjectsIgnoreTheirSurroundings(t *testing.T) {
	t.Parallel()
	compiler := newRunner(t).Compiler
	const source = "#include \"interpreter.c\"\nconst char made[] = __FILE__ __DATE__ __TIME__ __TIMESTAMP__;\n"
	for _, target := range oracle.Targets() {
		var objects [2][]byte
		for i, env := range [2][]string{
			{"GOMAXPROCS=1", "TZ=UTC", "LC_ALL=C"},
			{"GOMAXPROCS=7", "TZ=Asia/Tokyo", "LC_ALL=tr_TR.UTF-8"},
		} {
			dir := t.TempDir()
			must(t, os.CopyFS(dir, os.DirFS("benchmarks")))
			file, modified := filepath.Join(dir, "a.c"), time.Unix(int64(i)*1e9, 0)
			must(t, os.WriteFile(file, []byte(source), 0o666))
			must(t, os.Chtimes(file, modified, modified))
			args := []string{compiler, "--target=" + target.Triple(), "-O2", "-g", "-ffile-prefix-map=" + dir + "=.", "-c", file, "-o", "-"}
			result, err := oracle.Command{Args: args, Dir: dir, Env: env}.Check(t.Context())
			must(t, err)
			objects[i] = result.Stdout
		}
		if !bytes.Equal(objects[0], objects[1]) {
			t.Errorf("%s: the objects differ", target.Name)
		}
		if !bytes.Contains(objects[0], []byte("./a.cJan  1 197000:00:00")) {
			t.Errorf("%s: the path is not mapped, or the time is not the epoch", target.Name)
		}
	}
}

func TestDistIsTheSameFromTwoCheckouts(t *testing.T) {
	if testing.Short() {
		t.Skip("it builds everything twice")
	}
	t.Parallel()
	oracle.RequireTools(t, "git", "tar")
	var sums [2]map[string][sha256.Size]byte
	for i, name := range [2]string{"a", "another/checkout"} {
		dir := filepath.Join(t.TempDir(), name)
		must(t, os.MkdirAll(dir, 0o777))
		const script = `git ls-files -z --cached --others --exclude-standard | tar -c --null --ignore-failed-read -T - | tar -xm -C "$0" && "$0/build.sh"`
		_, err := oracle.Command{Args: []string{"sh", "-c", script, dir}, Dir: "..", Timeout: 20 * time.Minute}.Check(t.Context())
		must(t, err)
		sums[i] = checksums(t, os.DirFS(filepath.Join(dir, "dist")))
	}
	if _, ok := sums[0]["ccc.wasm"]; !ok || !maps.Equal(sums[0], sums[1]) {
		t.Errorf("dist/ differs, or lacks ccc.wasm:\n%x\n%x", sums[0], sums[1])
	}
}

func checksums(t *testing.T, files fs.FS) map[string][sha256.Size]byte {
	sums := map[string][sha256.Size]byte{}
	must(t, fs.WalkDir(files, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := fs.ReadFile(files, name)
		sums[name] = sha256.Sum256(data)
		return err
	}))
	return sums
}
