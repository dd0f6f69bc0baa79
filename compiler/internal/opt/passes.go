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
	passRotate
	passUnroll
	passHoist
	passIdiom
	passInduction
	passConstants
	passRepack
	passLoads
	passReassociate
	passSink
	passMerge
	passPin
	passSetjmp
	passSelfInline
	passHints
	passTailCall
	passCompact
	passArguments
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
	passRotate:      {"rotate", rotateLoops},
	passUnroll:      {"unroll", unrollLoops},
	passHoist:       {"hoist", hoistInvariants},
	passIdiom:       {"idiom", replaceBlockLoops},
	passInduction:   {"induction", reduceInductions},
	passConstants:   {"constants", propagateConstants},
	passRepack:      {"repack", repack},
	passLoads:       {"loads", joinLoads},
	passReassociate: {"reassociate", reassociate},
	passSink:        {"sink", sinkValues},
	passMerge:       {"merge", mergeBlocks},
	passPin:         {"pin", pinVariables},
	passSetjmp:      {"setjmp", guardSecondReturns},
	passSelfInline:  {"selfinline", inlineRecursion},
	passHints:       {"hints", settleHints},
	passTailCall:    {"tailcall", markTailCalls},
	passCompact:     {"compact", compact},
	passArguments:   {"arguments", nil},   // works on the module, between the stages
	passDeadStatics: {"deadstatics", nil}, // works on the module, after each stage
}

// unaffectedBy lists the passes for which a change by another seldom makes new
// work, so that it is no reason to run them again.
var unaffectedBy = [numPasses]passSet{
	passCFG:         1<<passSimplify | 1<<passSSA,
	passDeadCode:    1 << passSimplify,
	passSink:        ^passSet(1 << passCFG),
	passReassociate: 1 << passCFG,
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
	pass    passID
	at      levelSet
	then    []step // what follows only if the pass changed something
	repeats int    // how often the two may then run again
}

var tidy = []step{{pass: passSimplify, at: fromO1}, {pass: passDeadCode, at: fromO1}}

var schedule = [...][]step{
	early: {
		{pass: passPrune, at: onlyO0},
		{pass: passPin, at: fromO1},
		{pass: passSSA, at: fromO1},
		{pass: passSimplify, at: fromO2},
		{pass: passInline, at: always},
		{pass: passPrune, at: onlyO0},
		{pass: passCFG, at: fromO1},
		{pass: passSimplify, at: fromO1},
		{pass: passLibcalls, at: fromO1},
		{pass: passDeadCode, at: fromO2},
		{pass: passInline, at: fromO2}, // calls that have become direct, or have got constant arguments
		{pass: passSSA, at: fromO1},    // slots whose address went to a function that is now inlined
		{pass: passCFG, at: fromO2},
		{pass: passRecursion, at: fromO2},
		{pass: passThread, at: fromO2},
		{pass: passSimplify, at: fromO2},
		{pass: passDeadCode, at: fromO1},
		{pass: passCFG, at: fromO1},
		{pass: passCompact, at: fromO1},
	},
	late: {
		{pass: passHints, at: fromO1, then: []step{{pass: passSimplify, at: fromO1}, {pass: passDeadCode, at: fromO1}, {pass: passCFG, at: fromO1}}},
		{pass: passSelfInline, at: forSpeed, then: []step{{pass: passCFG, at: fromO2}}},
		{pass: passSSA, at: fromO2},
		{pass: passConstants, at: fromO2},
		{pass: passThread, at: fromO2},
		{pass: passRotate, at: fromO2},
		{pass: passSimplify, at: fromO2},
		{pass: passDeadCode, at: fromO2},
		{pass: passCFG, at: fromO2},
		{pass: passUnroll, at: fromO2, repeats: 2, then: []step{
			{pass: passCFG, at: fromO2},
			{pass: passSimplify, at: fromO2},
			{pass: passDeadCode, at: fromO2},
			{pass: passSSA, at: fromO2, then: tidy}, // arrays whose indexes are now constants
			{pass: passCFG, at: fromO2},
		}},
		{pass: passRepack, at: fromO2, then: []step{{pass: passDeadCode, at: fromO2}}},
		{pass: passIfConvert, at: fromO2, then: []step{{pass: passCFG, at: fromO2}}},
		{pass: passDivide, at: fromO1},
		{pass: passHoist, at: fromO2},
		{pass: passLoads, at: fromO2},
		{pass: passIdiom, at: fromO2, then: tidy},
		{pass: passInduction, at: fromO2, then: []step{{pass: passDeadCode, at: fromO2}}},
		{pass: passReassociate, at: fromO2},
		{pass: passSimplify, at: fromO2},
		{pass: passDeadCode, at: fromO2},
		{pass: passSink, at: fromO2},
		{pass: passCFG, at: fromO2},
		{pass: passMerge, at: fromO2, then: []step{{pass: passCFG, at: fromO2}}},
		{pass: passTailCall, at: fromO2},
		{pass: passSetjmp, at: fromO1},
	},
	lowered: {
		{pass: passPrune, at: onlyO0},
		{pass: passSimplify, at: fromO1},
		{pass: passCFG, at: fromO1},
		{pass: passDeadCode, at: always},
	},
}

// levelSet has a bit for each Level.
type levelSet uint8

const (
	onlyO0   levelSet = 1 << O0
	forSpeed levelSet = 1<<O2 | 1<<O3
	fromO2            = forSpeed | 1<<Os
	fromO1            = fromO2 | 1<<O1
	always            = fromO1 | onlyO0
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
