package driver

import (
	"path"
	"slices"
	"strings"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/mach"
)

// chooseTarget returns the target that the options name, or else the program's
// name, or else the first one. It returns nil after an error.
func (j *job) chooseTarget() *mach.Target {
	if len(j.targets) == 0 {
		j.reporter.Report(diag.NoPos, diag.NoTargets)
		return nil
	}
	target := j.targets[0]
	if j.options.target != "" {
		if target = j.findTarget(j.options.target); target == nil {
			j.reporter.Report(diag.NoPos, diag.UnknownTarget, j.options.target, strings.Join(j.triples(), ", "))
			return nil
		}
	} else if named := j.programTarget(); named != nil {
		target = named
	}
	width := j.options.width
	if width == 0 || width == 8*target.Model.PointerSize {
		return target
	}
	for _, twin := range j.targets {
		if twin.Family == target.Family && twin.Family != "" && width == 8*twin.Model.PointerSize {
			return twin
		}
	}
	j.reporter.Report(diag.NoPos, diag.NoTwinTarget, width, target.Triple)
	return nil
}

// programTarget returns the target that starts the program's name, as in aarch64-linux-gnu-ccc-1, or nil.
func (j *job) programTarget() *mach.Target {
	for name := path.Base(j.Program); strings.Contains(name, "-"); {
		name = name[:strings.LastIndexByte(name, '-')]
		if target := j.findTarget(name); target != nil {
			return target
		}
	}
	return nil
}

// findTarget understands "arch", "arch-linux" and "arch-linux-gnu", with or
// without a vendor. It notes "arch-linux-musl", which has the same ABI.
func (j *job) findTarget(triple string) *mach.Target {
	triple, musl := strings.CutSuffix(triple, "-musl")
	arch, system, _ := strings.Cut(triple, "-")
	if !strings.HasPrefix(system, "linux") && system != "" {
		if _, system, _ = strings.Cut(system, "-"); system == "" {
			return nil
		}
	}
	if system != "" && system != "linux" && system != "linux-gnu" {
		return nil
	}
	for _, t := range j.targets {
		if strings.HasPrefix(t.Triple, arch+"-") || slices.Contains(t.Aliases, arch) {
			j.musl = musl
			return t
		}
	}
	return nil
}

func (j *job) triples() []string {
	var triples []string
	for _, t := range j.targets {
		triples = append(triples, t.Triple)
	}
	return triples
}

// triple returns the target's name, with the C library that was asked for.
func (j *job) triple() string {
	if j.musl {
		return strings.TrimSuffix(j.target.Triple, "gnu") + "musl"
	}
	return j.target.Triple
}

// multiarch returns the name of the target's folders in Debian.
func (j *job) multiarch() string {
	if _, system, _ := strings.Cut(j.triple(), "-"); j.target.DebianArch != "" {
		return j.target.DebianArch + "-" + system
	}
	return j.triple()
}

// withFeatures applies the -m options to the target, if there is one.
func (j *job) withFeatures(target *mach.Target) *mach.Target {
	if target == nil {
		return nil
	}
	target, err := target.With(j.options.machine)
	if err != nil {
		j.reporter.Report(diag.NoPos, diag.MachineOption, err)
	}
	return target
}
