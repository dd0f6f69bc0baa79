package cpp

import (
	"strings"

	"github.com/ccc/ccc/compiler/diag"
)

// newText carries out translation phases 1 and 2 (C17 5.1.1.2), so that the
// lexer meets neither trigraphs nor line splices.
func newText(content string, trigraphs bool) *diag.Text {
	text := diag.Decode(content)
	if trigraphs && strings.Contains(text, "??") {
		text = strings.NewReplacer("??=", "#", "??(", "[", "??/", `\`, "??)", "]",
			"??'", "^", "??<", "{", "??!", "|", "??>", "}", "??-", "~").Replace(text)
	}
	return joinLines(text, !strings.HasSuffix(content, `\`))
}

// joinLines removes each backslash that ends a line, with any blanks after it.
// The last line is joined only if the file had its newline.
func joinLines(text string, lastLine bool) *diag.Text {
	var joined strings.Builder
	var splices []int32
	copied := 0
	for at := 0; ; {
		n := strings.IndexByte(text[at:], '\\')
		if n < 0 {
			break
		}
		backslash := at + n
		at = backslash + 1
		for classes[text[at]] == blank {
			at++
		}
		if text[at] != '\n' || at == len(text)-1 && !lastLine {
			continue
		}
		if splices == nil {
			joined.Grow(len(text))
		}
		joined.WriteString(text[copied:backslash])
		splices = append(splices, int32(joined.Len()))
		copied = at + 1
	}
	if splices == nil {
		return &diag.Text{Content: text}
	}
	joined.WriteString(text[copied:])
	if copied == len(text) {
		joined.WriteByte('\n')
	}
	return &diag.Text{Content: joined.String(), Splices: splices}
}
