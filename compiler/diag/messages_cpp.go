package diag

// The warning options of the preprocessor.
var (
	WBuiltinMacroRedefined = newDefaultFlag("builtin-macro-redefined")
	WComment               = newFlag("comment", WAll)
	WCpp                   = newDefaultFlag("cpp")
	WEndifLabels           = newDefaultFlag("endif-labels")
	WMacroRedefined        = newDefaultFlag("macro-redefined")
	WPragmas               = newDefaultFlag("pragmas")
	WUndef                 = newFlag("undef")
	WUnknownPragmas        = newFlag("unknown-pragmas", WAll)
)

// The messages about characters and tokens.
var (
	UnterminatedComment = newError("unterminated comment")
	NestedComment       = newWarning(WComment, "'/*' within a comment")
	UnterminatedLiteral = newError("missing terminating %c character")
	StrayCharacter      = newError("stray '%s' in program")
	looksLikeCpp        = newNote("this looks like C++, and ccc compiles only C")
	LookalikeCharacter  = newError("%U is %s; write %s instead")
)

// The messages about directives.
var (
	UnknownDirective    = newError("invalid preprocessing directive #%s")
	MeantInstead        = newNote("did you mean '%s'?")
	ExpectedInDirective = newError("expected %s, found %s")
	ExtraTokens         = newPedantic(WEndifLabels, "extra tokens at end of #%s directive")
	ErrorDirective      = newError("#error %s")
	WarningDirective    = newWarning(WCpp, "#warning %s")

	EmptyHeaderName       = newError("empty file name")
	HeaderNotFound        = newFatal("%s: No such file or directory")
	HeaderUnreadable      = newFatal("%v")
	IncludesTooDeep       = newFatal("#include is nested deeper than the limit of %d; does a header include itself?")
	TooManyInclusions     = newFatal("files are included more often than the limit of %d times")
	UnitTooLarge          = newFatal("the translation unit is larger than the limit of 1 GB")
	EmbedTooLarge         = newFatal("the embedded files pass the limit of %d MiB; the assembler's '.incbin' takes larger ones")
	UnknownEmbedParameter = newError("unsupported or incomplete parameter '%s' of #embed")

	PragmaMessage     = newNote("#pragma message: %s")
	PragmaWarning     = newWarning(nil, "%s")
	PragmaError       = newError("%s")
	AfterPragma       = newWarning(WPragmas, "ignoring the extra tokens after '#pragma %s'")
	MalformedPragma   = newWarning(WPragmas, "ignoring '#pragma %s', which takes %s")
	UnknownPragma     = newWarning(WUnknownPragmas, "ignoring '#pragma %s'")
	UnsupportedPragma = newError("'#pragma %s' is not supported")
	PoisonedName      = newError("attempt to use poisoned '%s'")
)

// The messages about conditional inclusion.
var (
	DirectiveWithoutIf        = newError("#%s without #if")
	DirectiveAfterElse        = newError("#%s after #else")
	ConditionStartsHere       = newNote("the conditional began here")
	UnterminatedCondition     = newError("#%s has no matching #endif")
	ConditionNeedsInteger     = newError("%s is not a valid integer constant in a preprocessor expression")
	ConditionConstantTooLarge = newError("integer constant %s does not fit in 64 bits")
	ConditionDividesByZero    = newError("division by zero in a preprocessor expression")
	ConditionTooDeep          = newError("preprocessor expression is nested deeper than the limit of %d")
	UndefinedInCondition      = newWarning(WUndef, "'%s' is not defined, and counts as 0")
	UndefinedFunctionMacro    = newError("function-like macro '%s' is not defined")
)

// The messages about macros.
var (
	ExpectedMacroName       = newError("expected a macro name after #%s, found %s")
	DefinedAsMacroName      = newError("'defined' cannot be used as a macro name")
	MacroRedefined          = newPedantic(WMacroRedefined, "macro '%s' redefined")
	BuiltinMacroRedefined   = newWarning(WBuiltinMacroRedefined, "built-in macro '%s' redefined")
	MacroDefinedHere        = newNote("macro '%s' was defined here")
	DuplicateMacroParameter = newError("duplicate macro parameter '%s'")
	PasteAtEnd              = newError("'##' cannot appear at either end of a replacement list")
	StringizeNeedsParameter = newError("'#' is not followed by a macro parameter")
	StringizedStray         = newError("'#' makes no valid string of an argument with a stray quote or backslash")
	NotVariadicMacro        = newPedantic(nil, "%s has a meaning only in a macro whose last parameter is '...'")
	NestedVaOpt             = newError("__VA_OPT__ cannot appear within __VA_OPT__")

	UnterminatedMacroCall = newError("unterminated argument list of macro '%s'")
	MacroArgumentCount    = newError("macro '%s' takes %d argument(s), but is given %d")
	TooFewMacroArguments  = newError("macro '%s' takes at least %d argument(s), but is given %d")
	InvalidPaste          = newError("pasting '%s' and '%s' does not give a valid preprocessing token")
	StringizedBackslash   = newWarning(nil, "invalid string literal; ignoring its final '\\'")
	MacroCallsTooDeep     = newFatal("macro calls are nested deeper than the limit of %d")
	ExpansionTooLarge     = newFatal("the expansion of '%s' passes the limit of %d tokens")
)

// The messages about the contents of literals.
var (
	EscapeUnknown          = newPedantic(nil, "unknown escape sequence '\\%c'")
	EscapeTooLarge         = newPedantic(nil, "escape sequence is out of range for its type")
	EscapeWithoutDigits    = newError("'\\x' has no hexadecimal digits after it")
	EscapeNamesNoCharacter = newError("'%s' is not a valid universal character name")
	WideLiteralNotUTF8     = newError("byte %#x in a wide literal is not UTF-8")
)
