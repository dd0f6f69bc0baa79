package x86

import "github.com/ccc/ccc/compiler/ir"

// condition is the code in Inst.Cond. Each stands next to its negation.
type condition uint8

const (
	ccO condition = iota
	ccNO
	ccB
	ccAE
	ccE
	ccNE
	ccBE
	ccA
	ccS
	ccNS
	ccP
	ccNP
	ccL
	ccGE
	ccLE
	ccG

	// The equality of floats takes two flags, so no instruction has these.

	ccFloatE
	ccFloatNE
)

func (c condition) not() condition { return c ^ 1 }

var conditionNames = [...]string{"o", "no", "b", "ae", "e", "ne", "be", "a", "s", "ns", "p", "np", "l", "ge", "le", "g"}

// conditions gives the code that holds after comparing x with y. Unordered floats
// compare as below, so FLt and FLe and their negations must be swapped first.
var conditions = [ir.NumConds]condition{
	ir.Eq: ccE, ir.Ne: ccNE,
	ir.SLt: ccL, ir.SGe: ccGE, ir.SGt: ccG, ir.SLe: ccLE,
	ir.ULt: ccB, ir.UGe: ccAE, ir.UGt: ccA, ir.ULe: ccBE,
	ir.FEq: ccFloatE, ir.FNe: ccFloatNE,
	ir.FGt: ccA, ir.FNotGt: ccBE, ir.FGe: ccAE, ir.FNotGe: ccB,
	ir.FOrdered: ccNP, ir.FUnordered: ccP,
}

// unsignedConditions serve where both operands are known not to be negative.
var unsignedConditions = [...]condition{
	ir.Eq: ccE, ir.Ne: ccNE,
	ir.SLt: ccB, ir.SGe: ccAE, ir.SGt: ccA, ir.SLe: ccBE,
	ir.ULt: ccB, ir.UGe: ccAE, ir.UGt: ccA, ir.ULe: ccBE,
}

// conditionsByName has every spelling of the conditions.
var conditionsByName = func() map[string]condition {
	all := map[string]condition{
		"c": ccB, "nae": ccB, "nb": ccAE, "nc": ccAE, "z": ccE, "nz": ccNE, "na": ccBE, "nbe": ccA,
		"pe": ccP, "po": ccNP, "nge": ccL, "nl": ccGE, "ng": ccLE, "nle": ccG,
	}
	for c, name := range conditionNames {
		all[name] = condition(c)
	}
	return all
}()
