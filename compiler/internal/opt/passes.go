package opt

import "slices"

// passID names a pass by its index in passes.
type passID uint8

const (
	passPrune passID = iota
	passSSA
	passSimplify
	passCFG
	passThread
	passDeadCode
	passInline
	passLibcalls
	passDivide
	passIfConvert
	passRecursion
	passTailCall
	passCompact
	passDeadStatics
	numPasses
)

// passes lists the passes. Each takes and leaves a function that verifies and has
// no unreachable code, and reports whether it changed anything. One that changes
// blocks or edges ends with Workspace.flowChanged.
var passes = [numPasses]struct {
	name string
	run  func(*Workspace) bool
}{
	passPrune:       {"prune", prune},
	passSSA:         {"ssa", promoteSlots},
	passSimplify:    {"simplify", simplify},
	passCFG:         {"cfg", simplifyCFG},
	passThread:      {"thread", threadJumps},
	passDeadCode:    {"deadcode", removeDeadCode},
	passInline:      {"inline", inlineCalls},
	passLibcalls:    {"libcalls", expandLibcalls},
	passDivide:      {"divide", expandDivisions},
	passIfConvert:   {"ifconvert", convertIfs},
	passRecursion:   {"recursion", loopRecursion},
	passTailCall:    {"tailcall", markTailCalls},
	passCompact:     {"compact", compact},
	passDeadStatics: {"deadstatics", nil}, // works on the module, after each stage
}

// stage is a stretch of the schedule that a function goes through in one go.
type stage uint8

const (
	early   stage = iota // callees first; the result is what gets inlined
	late                 // after all inlining
	lowered              // for the back end, which must not get new kinds of operations
)

// step is a pass, and the levels at which it runs there. A step is skipped if the
// function has not changed since the same pass last ran.
type step struct {
	pass   passID
	levels levelSet
}

var schedule = [...][]step{
	early: {
		{passPrune, onlyO0},
		{passSSA, fromO1},
		{passSimplify, fromO2},
		{passInline, always},
		{passPrune, onlyO0},
		{passCFG, fromO1},
		{passSimplify, fromO1},
		{passLibcalls, fromO1},
		{passDeadCode, fromO1},
		{passInline, fromO1}, // calls that have become direct, or have got constant arguments
		{passSSA, fromO1},    // slots whose address went to a function that is now inlined
		{passCFG, fromO1},
		{passRecursion, fromO2},
		{passThread, fromO2},
		{passSimplify, fromO2},
		{passDeadCode, fromO1},
		{passCFG, fromO1},
		{passCompact, fromO1},
	},
	late: {
		{passSSA, fromO2},
		{passThread, fromO2},
		{passIfConvert, fromO2},
		{passDivide, fromO1},
		{passSimplify, fromO1},
		{passDeadCode, fromO1},
		{passCFG, fromO1},
		{passTailCall, fromO2},
	},
	lowered: {
		{passPrune, onlyO0},
		{passSimplify, fromO1},
		{passCFG, fromO1},
		{passDeadCode, always},
	},
}

// levelSet has a bit for each Level.
type levelSet uint8

const (
	onlyO0 levelSet = 1 << O0
	fromO2 levelSet = 1<<O2 | 1<<O3 | 1<<Os
	fromO1          = fromO2 | 1<<O1
	always          = fromO1 | onlyO0
)

// passSet has a bit for each passID.
type passSet uint64

func (s passSet) has(id passID) bool { return s>>id&1 != 0 }

func passesNamed(names []string) (set passSet) {
	for id, p := range passes {
		if slices.Contains(names, p.name) || slices.Contains(names, "all") {
			set |= 1 << id
		}
	}
	return set
}

// PassNames returns the names that Config.Disabled and Config.Dump understand.
func PassNames() []string {
	var names []string
	for _, p := range passes {
		names = append(names, p.name)
	}
	return names
}
