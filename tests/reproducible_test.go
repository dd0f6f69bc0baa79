package tests

import (
	"bytes"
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
