package fault

import (
	"regexp"
	"testing"
)

func TestPanicBecomesOneLine(t *testing.T) {
	place := Place{Pass: "parse"}
	err := place.Guard(func() error {
		place = Place{"select", "main"}
		panic("first\nsecond")
	})
	want := regexp.MustCompile(`^pass select, function main: first \(fault/fault_test.go:\d+\)$`)
	if err == nil || !want.MatchString(err.Error()) {
		t.Errorf("got %q", err)
	}
}
