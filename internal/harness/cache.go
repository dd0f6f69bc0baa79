package harness

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"

	"github.com/ccc/ccc/internal/oracle"
)

// cacheVersion names the folder of entries. It changes whenever their keys or contents do.
const cacheVersion = "results-v1"

var quotedInclude = regexp.MustCompile(`(?m)^\s*#\s*include\s*"([^"]+)"`)

// Cache is a folder outside the repository that holds what is dear to make again, each entry under
// a hash of everything that went into it. Processes may share it, and it is safe to delete.
type Cache struct{ Dir string }

// OpenCache returns the cache in $CCC_DEV_CACHE, or else in the user's cache folder.
func OpenCache() (Cache, error) {
	if dir := os.Getenv("CCC_DEV_CACHE"); dir != "" {
		dir, err := filepath.Abs(dir)
		return Cache{dir}, err
	}
	dir, err := os.UserCacheDir()
	return Cache{filepath.Join(dir, "ccc-dev")}, err
}

// memo returns the entry for the key, and calls produce if there is none. Errors are not kept.
func (c Cache) memo(key []any, produce func() ([]byte, error)) ([]byte, error) {
	sum := sha256.Sum256(fmt.Appendf(nil, "%#v", key))
	name := hex.EncodeToString(sum[:])
	path := filepath.Join(c.Dir, cacheVersion, name[:2], name[2:])
	if data, err := os.ReadFile(path); err == nil {
		return data, nil
	}
	data, err := produce()
	if err != nil {
		return nil, err
	}
	return data, writeAtomically(path, data)
}

func writeAtomically(path string, data []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	file, err := os.CreateTemp(filepath.Dir(path), "partial")
	if err != nil {
		return err
	}
	_, err = file.Write(data)
	if err = errors.Join(err, file.Close()); err != nil {
		return errors.Join(err, os.Remove(file.Name()))
	}
	return os.Rename(file.Name(), path)
}

// toolchainKey tells one installation of a target's gcc from the next, without running it.
func toolchainKey(target oracle.Target) string {
	path, _ := exec.LookPath(target.Tool("gcc"))
	info, err := os.Stat(path)
	if err != nil {
		return "missing"
	}
	return fmt.Sprint(target.GCC(), info.Size(), info.ModTime().Unix())
}

// sourceKey hashes the files and what they include with quotes, from beside them or from dir.
func sourceKey(dir string, files ...string) [sha256.Size]byte {
	hash := sha256.New()
	files = slices.Clone(files)
	for i := 0; i < len(files); i++ {
		text, err := os.ReadFile(files[i])
		if err != nil {
			continue // a candidate that the preprocessor passes over too
		}
		sum := sha256.Sum256(text)
		hash.Write(append(sum[:], filepath.Base(files[i])...))
		for _, match := range quotedInclude.FindAllSubmatch(text, -1) {
			for _, base := range []string{filepath.Dir(files[i]), dir} {
				if path := filepath.Join(base, string(match[1])); !slices.Contains(files, path) {
					files = append(files, path)
				}
			}
		}
	}
	return [sha256.Size]byte(hash.Sum(nil))
}
