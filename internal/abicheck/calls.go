package abicheck

import (
	"context"
	_ "embed"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// driver is the start of the file that makes the calls and judges them.
//
//go:embed runtime/driver.c
var driver string

// signature is a random function type, with the types of one call's unnamed arguments.
type signature struct {
	attribute string
	result    *cType // nil for void
	args      []*cType
	named     int
	variadic  bool

	crashesGCC bool // it stands in for a signature that gcc cannot compile
}

// Calls builds a caller and a callee for each of some random signatures with both compilers, and
// has each compiler's caller call the other's callee. The seed also chooses the optimization levels.
func (b Batch) Calls(ctx context.Context) (Outcome, error) {
	const maxMembers, rarity = 3, 8
	g := newGenerator(b)
	for range b.Cases {
		g.record(maxMembers, rarity)
	}
	signatures := make([]signature, b.Cases)
	for i := range signatures {
		signatures[i] = g.signature(b.Target.Name == "i686")
	}
	if err := b.write("driver.c", driver+driverTables(g.all, b.Cases)); err != nil {
		return Outcome{}, err
	}
	for {
		report, err := b.makeCalls(ctx, signatures, g.all)
		if err == nil {
			return readReport(report, signatures)
		}
		crash := gccCrash.FindStringSubmatch(err.Error())
		if crash == nil {
			return Outcome{}, err
		}
		number, _ := strconv.Atoi(crash[1])
		if signatures[number].crashesGCC {
			return Outcome{}, err
		}
		signatures[number] = signature{crashesGCC: true}
	}
}

// gccCrash finds the signature on which gcc has met a fault of its own.
var gccCrash = regexp.MustCompile(`In function 'gcc_calle[er](\d+)':\n.*internal compiler error`)

// makeCalls builds and runs the batch, and returns what the driver prints.
func (b Batch) makeCalls(ctx context.Context, signatures []signature, types []*cType) (string, error) {
	var calls strings.Builder
	calls.WriteString(callsPrelude + definitions(types...))
	for i, s := range signatures {
		s.write(&calls, i, types)
	}
	if err := b.write("calls.c", calls.String()); err != nil {
		return "", err
	}
	gccLevel := "-O0"
	if b.Seed%8 == 7 { // slow, but only then does gcc's code rely on how narrow values are extended
		gccLevel = "-O1"
	}
	return b.run(ctx,
		b.ccc([]string{"-O0", "-O2"}[b.Seed%2], "-fverify-ir", "-DOWN(name)=ccc_##name", "-c", "calls.c", "-o", "ccc.o"),
		b.gcc(gccLevel, "-DOWN(name)=gcc_##name", "-c", "calls.c", "-o", "gcc.o"),
		b.gcc("-c", "driver.c"),
		b.Target.Link("calls", "driver.o", "ccc.o", "gcc.o"),
		b.Target.Program("./calls"))
}

// readReport takes the driver's verdicts, one line for each signature.
func readReport(report string, signatures []signature) (Outcome, error) {
	verdicts := strings.Split(strings.TrimSpace(report), "\n")
	if len(verdicts) != len(signatures) {
		return Outcome{}, fmt.Errorf("%d verdicts for %d signatures", len(verdicts), len(signatures))
	}
	var outcome Outcome
	for i, s := range signatures {
		switch {
		case s.crashesGCC || strings.HasPrefix(verdicts[i], "gcc calling gcc"):
			outcome.LeftOut++
		case verdicts[i] == "agreed":
			outcome.Agreed++
		default:
			outcome.Findings = append(outcome.Findings, s.describe(i)+verdicts[i])
		}
	}
	return outcome, nil
}

func (g *generator) signature(hasAttributes bool) signature {
	value := func() *cType {
		if g.oneIn(2) {
			return g.pick(g.records)
		}
		return g.scalar()
	}
	var s signature
	if !g.oneIn(8) {
		s.result = value()
	}
	if g.oneIn(3) { // use up most registers of one kind
		filler := g.pick([]*cType{g.floats[0], g.others[0]})
		s.args = slices.Repeat([]*cType{filler}, 4+g.IntN(5))
	}
	for range g.IntN(8) {
		s.args = append(s.args, value())
	}
	s.named = len(s.args)
	if s.named > 0 && !s.args[s.named-1].promotes && g.oneIn(3) {
		s.variadic = true
		for range g.IntN(9) {
			if t := value(); !t.promotes {
				s.args = append(s.args, t)
			}
		}
	}
	if hasAttributes && g.oneIn(3) {
		conventions := []string{"regparm(1)", "regparm(2)", "regparm(3)", "fastcall", "stdcall", "stdcall, regparm(2)"}
		s.attribute = "__attribute__((" + conventions[g.IntN(len(conventions))] + ")) "
	}
	return s
}

// head returns the declaration of a function with the signature.
func (s signature) head(name string) string {
	var params []string
	for i, t := range s.args[:s.named] {
		params = append(params, fmt.Sprintf("%s a%d", t.name, i+1))
	}
	if s.variadic {
		params = append(params, "...")
	} else if s.named == 0 {
		params = append(params, "void")
	}
	result := "void"
	if s.result != nil {
		result = s.result.name
	}
	return fmt.Sprintf("%s%s %s(%s)", s.attribute, result, name, strings.Join(params, ", "))
}

func (s signature) describe(number int) string {
	types := s.args
	if s.result != nil {
		types = append(slices.Clip(types), s.result)
	}
	text := definitions(types...) + s.head(fmt.Sprint("f", number)) + ";"
	for i, t := range s.args[s.named:] {
		text += fmt.Sprintf(" /* %s a%d */", t.name, s.named+i+1)
	}
	return text + "\n"
}

// Value number n of a call is read from row n of the driver's noise; the result is number 0.
const callsPrelude = `#define FLEXIBLE
extern unsigned char noise[][64];
void expect(int number, int type, const void *got);
void expect_true(int number, int condition);
`

// write defines the callee and the caller.
func (s signature) write(out *strings.Builder, number int, types []*cType) {
	fmt.Fprintf(out, "%s {\n", s.head(fmt.Sprintf("OWN(callee%d)", number)))
	if s.variadic {
		fmt.Fprintf(out, "__builtin_va_list list; __builtin_va_start(list, a%d);\n", s.named)
	}
	var values []string
	for i, t := range s.args {
		if i >= s.named {
			fmt.Fprintf(out, "%s a%d = __builtin_va_arg(list, %[1]s); ", t.name, i+1)
		}
		out.WriteString(check(t, i+1, types))
		values = append(values, value(t, i+1))
	}
	call := fmt.Sprintf("((__typeof__(&OWN(callee%d)))callee)(%s);\n", number, strings.Join(values, ", "))
	if s.result != nil {
		fmt.Fprintf(out, "return %s;\n", value(s.result, 0))
		call = s.result.name + " a0 = " + call + check(s.result, 0, types)
	}
	fmt.Fprintf(out, "}\nvoid OWN(caller%d)(void *callee) {\n%s}\n", number, call)
}

func value(t *cType, number int) string {
	if t.bits == 1 {
		return fmt.Sprintf("(noise[%d][0] & 1)", number)
	}
	return fmt.Sprintf("*(%s *)noise[%d]", t.name, number)
}

// check compares integers by value, which shows a wrong extension, and all else by its bytes.
func check(t *cType, number int, types []*cType) string {
	if t.bits != 0 {
		return fmt.Sprintf("expect_true(%d, a%[1]d == %s);\n", number, value(t, number))
	}
	return fmt.Sprintf("expect(%d, %d, &a%[1]d);\n", number, slices.Index(types, t))
}

// driverTables returns the part of the driver that depends on the batch.
func driverTables(types []*cType, cases int) string {
	var text strings.Builder
	text.WriteString(definitions(types...) + "static void describe_types(void) {\n")
	for _, t := range types {
		fmt.Fprintf(&text, "DESCRIBE(%s)\n", t.name)
	}
	text.WriteString("}\nstatic void try_signatures(void) {\n")
	for i := range cases {
		fmt.Fprintf(&text, "TRY(%d)\n", i)
	}
	return text.String() + "}\n"
}
