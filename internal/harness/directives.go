package harness

import (
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/ccc/ccc/internal/oracle"
)

var (
	directiveLine  = regexp.MustCompile(`^//\s*(flags|targets|levels|companion|(?:asm-not|asm)(?: +\w+)*):(.*)`)
	dejaGnuOptions = regexp.MustCompile(`\{ dg-(?:additional-)?options (?:\{ )?"([^"]*)" \}`)
)

// readDirectives applies the directives among the // lines that open a source file.
func (p *Program) readDirectives(text string) error {
	for line := range strings.Lines(text) {
		line = strings.TrimSpace(line)
		if line != "" && !strings.HasPrefix(line, "//") {
			break
		}
		if match := directiveLine.FindStringSubmatch(line); match != nil {
			if err := p.apply(strings.Fields(match[1]), strings.TrimSpace(match[2])); err != nil {
				return fmt.Errorf("%s: %w", line, err)
			}
		}
	}
	return nil
}

func (p *Program) apply(key []string, value string) error {
	words := strings.Fields(value)
	switch key[0] {
	case "flags":
		p.Flags = append(p.Flags, words...)
	case "companion":
		p.Companions = append(p.Companions, filepath.Join(p.Dir, value))
	case "targets":
		names, err := targetNames(words)
		p.Targets = append(p.Targets, names...)
		return err
	case "levels":
		for _, level := range words {
			if !slices.Contains(Levels(), level) {
				return fmt.Errorf("unknown level %q; the levels are %v", level, Levels())
			}
		}
		p.Levels = append(p.Levels, words...)
	default:
		expression, err := regexp.Compile("(?m)" + value)
		if err != nil {
			return err
		}
		names, err := targetNames(key[1:])
		p.Patterns = append(p.Patterns, Pattern{Targets: names, Regexp: expression, Absent: key[0] == "asm-not"})
		return err
	}
	return nil
}

// targetNames checks the names, so that a misspelt one cannot switch a test off.
func targetNames(words []string) ([]string, error) {
	targets, err := oracle.Select(words)
	var names []string
	for _, target := range targets {
		names = append(names, target.Name)
	}
	return names, err
}

// dejaGnuFlags returns the language options that a program in the style of gcc's own tests asks for
// on every target. Without them it may have undefined behaviour.
func dejaGnuFlags(text string) []string {
	var flags []string
	for _, match := range dejaGnuOptions.FindAllStringSubmatch(text, -1) {
		for _, flag := range strings.Fields(match[1]) {
			meaning := []string{"-fwrapv", "-fno-strict-overflow", "-fno-strict-aliasing", "-fgnu89-inline"}
			if strings.HasPrefix(flag, "-std=") || slices.Contains(meaning, flag) {
				flags = append(flags, flag)
			}
		}
	}
	return flags
}
