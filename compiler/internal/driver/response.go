package driver

import (
	"strings"

	"github.com/ccc/ccc/compiler/diag"
)

// maxResponseFiles ends the cycle of a response file that names itself.
const maxResponseFiles = 1000

// expandResponseFiles replaces each argument @file by the arguments in that
// file. As with gcc, one that names no file stands for itself.
func (j *job) expandResponseFiles(args []string) []string {
	var expanded []string
	for files := 0; len(args) > 0; {
		arg := args[0]
		args = args[1:]
		if name, ok := strings.CutPrefix(arg, "@"); ok {
			if content, err := j.readText(name); err == nil {
				if files++; files > maxResponseFiles {
					j.reporter.Report(diag.NoPos, diag.TooManyResponseFiles, maxResponseFiles, name)
					return nil
				}
				args = append(splitArguments(diag.Decode(content)), args...)
				continue
			}
		}
		expanded = append(expanded, arg)
	}
	return expanded
}

// splitArguments cuts text at white space. Quotes of either kind hold white
// space, and a backslash takes the next byte as it is, within quotes too.
func splitArguments(text string) []string {
	var args []string
	var arg []byte
	var quote byte
	started := false
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '\\' && i+1 < len(text):
			i++
			arg = append(arg, text[i])
		case quote != 0 && c == quote:
			quote = 0
		case quote == 0 && (c == '"' || c == '\''):
			quote = c
		case quote != 0 || strings.IndexByte(" \t\n\f\v", c) < 0:
			arg = append(arg, c)
		default:
			if started {
				args = append(args, string(arg))
			}
			arg, started = arg[:0], false
			continue
		}
		started = true
	}
	if started {
		args = append(args, strings.TrimSuffix(string(arg), "\n"))
	}
	return args
}
