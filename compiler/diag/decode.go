package diag

import (
	"strings"
	"unicode/utf16"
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
