package cpp

import (
	"strings"
	"unicode/utf16"

	"github.com/ccc/ccc/compiler/diag"
)

// Decode turns a text file as people save it into UTF-8 whose every line ends
// in \n. It undoes byte-order marks, UTF-16, CRLF and CR line ends and a closing
// Ctrl-Z. Other bytes pass through. A clean file is not copied.
func Decode(content string) string {
	text := strings.TrimPrefix(fromUTF16(content), "\uFEFF")
	text = strings.TrimRight(text, "\x1a")
	if strings.IndexByte(text, '\r') >= 0 {
		text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	}
	if !strings.HasSuffix(text, "\n") {
		text += "\n"
	}
	return text
}

// fromUTF16 converts content if it starts with a UTF-16 byte-order mark, or
// with two ASCII characters in UTF-16.
func fromUTF16(content string) string {
	if len(content) < 2 || len(content)%2 != 0 {
		return content
	}
	zeroAt := func(high int) bool {
		return len(content) >= 4 && content[high] == 0 && content[high+2] == 0 &&
			content[1-high] != 0 && content[3-high] != 0
	}
	var high int // the place of the high byte in each pair
	switch {
	case content[:2] == "\xff\xfe" || zeroAt(1):
		high = 1
	case content[:2] == "\xfe\xff" || zeroAt(0):
		high = 0
	default:
		return content
	}
	units := make([]uint16, len(content)/2)
	for i := range units {
		units[i] = uint16(content[2*i+high])<<8 | uint16(content[2*i+1-high])
	}
	return string(utf16.Decode(units))
}

// newText carries out translation phases 1 and 2 (C17 5.1.1.2), so that the
// lexer meets neither trigraphs nor line splices.
func newText(content string, trigraphs bool) *diag.Text {
	text := Decode(content)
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
