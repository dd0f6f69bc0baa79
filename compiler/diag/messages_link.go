package diag

// The messages of the linker and the archiver.
var (
	DamagedInput       = newError("cannot use '%s': %v")
	ForeignInput       = newError("'%s' is for another architecture or ABI than %s")
	NotLinkable        = newError("'%s' is no object, archive, shared library or linker script (-x c reads it as C)")
	SharedInStatic     = newError("the shared library '%s' cannot be part of this kind of output")
	LibraryNotFound    = newError("cannot find -l%s")
	StaticNeedsSysroot = newError("-static needs the C library's own files; name them with --sysroot")
	StartFileNotFound  = newError("the sysroot lacks '%s'")
	UnknownLinkOption  = newError("linker option '%s' is not supported")
	BadScript          = newError("%s: cannot read the script: %v")
	UnsupportedSection = newError("section '%s' of '%s' is not supported: it lists constructors in the old way, or is both writable and code")
	OutputTooLarge     = newError("the program has more than the limit of %s")

	UndefinedSymbol   = newError("undefined reference to '%s', %s")
	DuplicateSymbol   = newError("'%s' is defined in both '%s' and '%s'")
	NoEntryPoint      = newError("the entry point '%s' is not defined")
	UnknownVersion    = newError("symbol '%s' has a version that no version script defines")
	UnknownRelocation = newError("'%s' has a relocation of type %d, which is not supported, in section '%s'")
	BadRelocation     = newError("the reference to '%s' %s, %s")
	NeedsPIC          = newError("the address of '%s' cannot be fixed when linking, %s; compile with %s")
	OutOfReach        = newError("'%s' is out of reach, or not aligned, %s")
	MixedThreadLocal  = newError("'%s' is thread-local in one place and not in another, %s")

	LibrarySupplies = newNote("-l%s supplies it")
	LibrariesOnHost = newNote("only the folders of -L and --sysroot are searched (--sysroot=/ is this system)")

	ArchiverUsage    = newError("usage: ccc ar {r|q|d|t|x|p|s}[cuvD] ARCHIVE [FILE...], or ccc ranlib ARCHIVE...")
	NotInArchive     = newError("'%s' has no member '%s'")
	UnsafeMemberName = newError("the member '%s' would be written outside the working folder")
)
