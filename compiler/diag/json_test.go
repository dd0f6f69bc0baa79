package diag

import (
	"encoding/json"
	"reflect"
	"testing"
)

func TestJSONAgreesWithTheFieldTags(t *testing.T) {
	at := Location{"a\\b.c", 3, 7}
	for _, diagnostics := range [][]Diagnostic{{}, {
		{Severity: Warning, Message: "plain"},
		{
			Severity: Error, Location: at, Message: "\"é\" \x00\t\n\xff", Option: "-Wx", SourceLine: "<&>",
			IncludedFrom: []Location{at, {File: "b.c"}}, Notes: []Diagnostic{{Severity: Note, Location: at, Message: "note"}},
		},
	}} {
		var got, want any
		reference, err := json.Marshal(diagnostics)
		if err != nil {
			t.Fatal(err)
		}
		text := JSON(diagnostics)
		if json.Unmarshal(text, &got) != nil || json.Unmarshal(reference, &want) != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("got %s, want %s", text, reference)
		}
	}
}
