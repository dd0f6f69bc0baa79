package diag

// The messages about the command line.
var (
	UnknownOption        = newError("unrecognized command-line option '%s'")
	UnsupportedOption    = newError("option '%s' is not supported")
	OptionNeedsValue     = newError("missing argument to '%s'")
	InvalidOptionValue   = newError("invalid value '%s' for '%s'; expected one of: %s")
	UnknownPass          = newError("there is no pass '%s'; the passes are: %s")
	TooManyResponseFiles = newError("more than %d response files; does '%s' name itself?")
	InvalidSourceDate    = newError("SOURCE_DATE_EPOCH is '%s', and must be a number of seconds from 0 to %d")

	NoTargets     = newError("this compiler was made without any target")
	UnknownTarget = newError("unknown target '%s'; the targets are: %s")
	MachineOption = newError("%v")
	NoTwinTarget  = newError("option '-m%d' does not apply to %s")

	EmptySysroot      = newError("the sysroot '%s' holds neither usr/include nor include")
	SysrootUnreadable = newError("cannot use the sysroot '%s': %v")
	MuslNeedsSysroot  = newError("the bundled headers describe glibc; for musl, name its files with --sysroot")
)

// The messages about inputs and outputs.
var (
	NoInput                = newError("no input files")
	InputUnreadable        = newError("%s: %v")
	NameUnfitForMake       = newError("a make rule cannot name %q, which holds a line break")
	InputIsCpp             = newError("%s: this is C++, and ccc compiles only C (-x c reads it as C)")
	InputUnused            = newWarning(nil, "%s: unused, since nothing is linked (-x c reads it as C)")
	OneOutputForManyInputs = newError("cannot use -o with -c, -S or -E and several input files")
	GeneratedNeedsRuleOnly = newError("-MG works only with -M or -MM")
	OutputIsInput          = newError("the output file '%s' is also an input")

	CppHeader          = newNote("<%s> is a C++ header, and ccc compiles only C")
	HeaderInOtherCase  = newNote("'%s' exists; letter case and the direction of slashes matter")
	FolderNotExposed   = newNote("the folder '%s' is %v")
	OnlyBundledHeaders = newNote("only the bundled headers are searched, unless -I, -isystem or --sysroot names others (--sysroot=/ is this system)")

	InternalFault = newError("internal fault in %s")
)
