package driver

import (
	"fmt"
	"strings"
)

// Version is the version of ccc.
const Version = "0.1.0"

func (j *job) version() string {
	return "ccc " + Version + ", a C cross compiler that accepts the dialect and options of gcc 12\n" +
		// Meson passes gcc's options only to a compiler whose version names the Foundation.
		"It is not gcc, and no work of the Free Software Foundation.\n" +
		"Target: " + j.triple() + "\n" +
		"Targets: " + strings.Join(j.triples(), " ") + "\n"
}

func (j *job) help() string {
	text := []byte("Usage: ccc [options] file...\n")
	for _, group := range []struct {
		title string
		rows  []option
	}{
		{"Overall", overallOptions()},
		{"Questions", queryOptions()},
		{"Preprocessor", preprocessorOptions()},
		{"Language", languageOptions()},
		{"Code", codeOptions()},
		{"Debugging", debugOptions()},
		{"Linking", linkerOptions()},
		{"Diagnostics", diagnosticOptions()},
		{"Looking inside", inspectionOptions()},
	} {
		text = fmt.Appendf(text, "\n%s:\n", group.title)
		for _, row := range group.rows {
			if row.help != "" {
				text = fmt.Appendf(text, "  %-29s %s\n", row.usage(), row.help)
			}
		}
	}
	return string(text) + "\nTargets: " + strings.Join(j.triples(), " ") + "\n"
}

func (row *option) usage() string {
	switch {
	case row.form&negatable != 0:
		return row.name[:2] + "[no-]" + row.name[2:]
	case row.form&separate != 0:
		return row.name + " " + row.value
	}
	return row.name + row.value
}
