package sema

import (
	"slices"
	"strings"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/token"
	"github.com/ccc/ccc/compiler/internal/types"
)

// standardNames lists the names that people most often use without their header.
var standardNames = [...]struct{ header, names string }{
	{"stddef.h", "NULL size_t ptrdiff_t wchar_t offsetof max_align_t"},
	{"stdbool.h", "bool true false"},
	{"stdint.h", "int8_t int16_t int32_t int64_t uint8_t uint16_t uint32_t uint64_t intptr_t uintptr_t intmax_t uintmax_t " +
		"SIZE_MAX INT32_MAX INT64_MAX UINT32_MAX UINT64_MAX"},
	{"stdio.h", "FILE EOF BUFSIZ stdin stdout stderr printf fprintf sprintf snprintf vprintf vfprintf vsnprintf scanf sscanf fscanf " +
		"puts fputs putchar fputc getchar fgetc fgets fopen fclose fread fwrite fflush perror"},
	{"stdlib.h", "malloc calloc realloc free abort exit atoi atol strtol strtoul strtod qsort getenv abs labs rand srand " +
		"EXIT_SUCCESS EXIT_FAILURE"},
	{"string.h", "memcpy memmove memset memcmp memchr strlen strcpy strncpy strcat strncat strcmp strncmp strchr strrchr " +
		"strstr strdup strerror"},
	{"stdarg.h", "va_list va_start va_arg va_end va_copy"},
	{"limits.h", "CHAR_BIT INT_MAX INT_MIN UINT_MAX LONG_MAX LONG_MIN ULONG_MAX LLONG_MAX LLONG_MIN"},
	{"math.h", "sqrt pow sin cos tan exp log floor ceil fabs fmod isnan INFINITY NAN M_PI"},
	{"ctype.h", "isalpha isdigit isalnum isspace isupper islower toupper tolower"},
	{"errno.h", "errno EINVAL ENOMEM ERANGE"},
	{"assert.h", "assert static_assert"},
	{"time.h", "time_t clock_t time clock"},
}

// maxSuggestions bounds the searches for a similar name, each of which looks
// at every name in scope.
const maxSuggestions = 100

// suggest adds to the report of an unknown name the header that declares it,
// or a similar name.
func (c *Checker) suggest(r diag.Reported, name token.Token, wantType bool) {
	if c.suggestions++; r == (diag.Reported{}) || c.suggestions > maxSuggestions {
		return
	}
	text := c.names.Text(name.Name)
	for _, h := range standardNames {
		if slices.Contains(strings.Fields(h.names), text) {
			r.Note(name.Pos, diag.MissingHeader, text, h.header)
			return
		}
	}
	if tag := c.meaning(name.Name).tag; wantType && tag != nil {
		r.Note(name.Pos, diag.MeantInstead, tag.typ.Resolved())
		return
	}
	var candidates []string
	if wantType {
		candidates = strings.Fields("void char short int long float double signed unsigned struct const static")
	}
	for _, s := range slices.Backward(c.declared) {
		if s.kind <= enumeratorSymbol && (s.kind == typedefSymbol) == wantType {
			candidates = append(candidates, c.names.Text(s.name))
		}
	}
	c.suggestClosest(r, name, append(candidates, strings.Fields("return while switch break continue sizeof typedef")...))
}

func (c *Checker) suggestMember(r diag.Reported, t *types.Type, name token.Token) {
	var candidates []string
	for _, f := range visibleMembers(nil, t.Record.Fields) {
		candidates = append(candidates, f.Name)
	}
	c.suggestClosest(r, name, candidates)
}

func (c *Checker) suggestClosest(r diag.Reported, name token.Token, candidates []string) {
	if best := diag.Closest(c.names.Text(name.Name), candidates); best != "" {
		r.Note(name.Pos, diag.MeantInstead, best)
	}
}
