package harness

import (
	"context"
	"encoding/json"
	"errors"
	"path/filepath"
)

// reference is gcc's verdict on a program, as the cache holds it.
type reference struct {
	Expectation
	Failure *Failure
}

// Reference returns what the program does when gcc builds it. If gcc cannot, or the program then
// ends by a signal or not at all, the error is a *Failure whose outcome is LeftOut.
func (r Runner) Reference(ctx context.Context, c Case) (Expectation, error) {
	optimized := c.Level != "O0"
	c.Level = "O0" // the quickest to build, and one result serves every level
	found, err := r.reference(ctx, c)
	if err == nil && optimized && found.Failure != nil && found.Failure.Outcome == LinkFailure {
		c.Level = "O2" // some programs link only once their dead calls are gone
		found, err = r.reference(ctx, c)
	}
	if err == nil && found.Failure != nil {
		err = &Failure{LeftOut, found.Failure.Error()}
	}
	return found.Expectation, err
}

func (r Runner) reference(ctx context.Context, c Case) (reference, error) {
	p := c.Program
	sources := append([]string{filepath.Join(p.Dir, p.Source)}, p.Companions...)
	key := []any{"reference", toolchainKey(c.Target), sourceKey(p.Dir, sources...), c.Level, p.Flags, p.Args}
	var found reference
	data, err := r.Cache.memo(key, func() (data []byte, err error) {
		found.Expectation, err = r.observeGCC(ctx, c)
		if err != nil && !errors.As(err, &found.Failure) {
			return nil, err
		}
		if found.Failure != nil && found.Failure.Outcome == Timeout {
			// The machine may only have been busy, so this verdict is not kept.
			return nil, &Failure{LeftOut, found.Failure.Error()}
		}
		return json.Marshal(found)
	})
	if err == nil {
		err = json.Unmarshal(data, &found)
	}
	return found, err
}

func (r Runner) observeGCC(ctx context.Context, c Case) (Expectation, error) {
	r.Compiler, r.Assemble, r.Link = GCC, false, false
	object, err := r.Object(ctx, c)
	if err != nil {
		return Expectation{}, err
	}
	result, err := r.Execute(ctx, c, object)
	if err != nil {
		return Expectation{}, err
	}
	// Any exit status may be the right one, but no signal is.
	seen := Expectation{ExitCode: max(result.ExitCode, 0), Stdout: result.Stdout, CheckStdout: true}
	return seen, seen.Judge(result)
}
