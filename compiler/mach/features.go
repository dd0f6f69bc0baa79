package mach

import (
	"fmt"
	"slices"
	"strings"
)

// Features describes the -m options of a target.
type Features struct {
	// Optional lists what -mNAME turns on and -mno-NAME off. Each comes after the one
	// that it needs.
	Optional []Feature

	// Processors are the values of -march=.
	Processors []Processor

	// Fixed names the options, without their -m, that ask for what always holds.
	Fixed []string

	// Lacking names the features that may only be turned off. One that ends in *
	// stands for all that start so.
	Lacking []string

	// Backend returns the back end for a set of the Optional features.
	Backend func(FeatureSet) Backend
}

// Feature is an extension of the instruction set.
type Feature struct {
	Name   string
	Macros []string
	Needs  FeatureSet // directly or not
	Brings FeatureSet // these come with it, unless an option names them
	Drops  FeatureSet // these go with it, although they do not need it
}

// Processor is one or more names for a set of features.
type Processor struct {
	Names    []string
	Features FeatureSet
}

// FeatureSet has a bit for each of Features.Optional.
type FeatureSet uint32

// With returns the target as the options change it. They come without their -m. As
// with gcc, an option that names a feature wins over -march= in any order.
func (t *Target) With(options []string) (*Target, error) {
	var choice featureChoice
	for _, option := range options {
		if err := choice.apply(&t.Features, option); err != nil {
			return nil, fmt.Errorf("'-m%s' is not supported for %s: %w", option, t.Triple, err)
		}
	}
	set := choice.processor&^choice.off | choice.on
	if set == 0 {
		return t, nil
	}
	changed := *t
	for i, feature := range slices.Backward(t.Features.Optional) {
		if set>>i&1 != 0 {
			set |= feature.Brings &^ choice.off
			changed.Macros = slices.Concat(changed.Macros, feature.Macros)
		}
	}
	changed.Backend = t.Features.Backend(set)
	return &changed, nil
}

type featureChoice struct{ processor, on, off FeatureSet }

func (c *featureChoice) apply(all *Features, option string) error {
	if name, ok := strings.CutPrefix(option, "arch="); ok {
		var known []string
		for _, p := range all.Processors {
			if known = append(known, p.Names...); slices.Contains(p.Names, name) {
				c.processor = p.Features
				return nil
			}
		}
		return fmt.Errorf("the processors are %s", strings.Join(known, ", "))
	}
	name, negated := strings.CutPrefix(option, "no-")
	i := slices.IndexFunc(all.Optional, func(f Feature) bool { return f.Name == name })
	switch {
	case i >= 0 && negated:
		for j, f := range all.Optional {
			if j == i || f.Needs>>i&1 != 0 || all.Optional[i].Drops>>j&1 != 0 {
				c.on, c.off = c.on&^(1<<j), c.off|1<<j
			}
		}
	case i >= 0:
		set := 1<<i | all.Optional[i].Needs
		c.on, c.off = c.on|set, c.off&^set
	case slices.Contains(all.Fixed, option), negated && all.lacks(name):
	case all.lacks(name):
		return fmt.Errorf("ccc has no instructions or headers for %s", name)
	case negated && slices.Contains(all.Fixed, name):
		return fmt.Errorf("ccc always uses %s", name)
	default:
		return fmt.Errorf("ccc knows no %s there", name)
	}
	return nil
}

func (f *Features) lacks(name string) bool {
	return slices.ContainsFunc(f.Lacking, func(pattern string) bool {
		stem, open := strings.CutSuffix(pattern, "*")
		return name == stem || open && strings.HasPrefix(name, stem)
	})
}
