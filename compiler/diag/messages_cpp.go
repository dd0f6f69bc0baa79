package diag

// The warning options of the preprocessor.
var (
	WCpp = newDefaultFlag("cpp")
)

// The messages of the preprocessor.
var (
	WarningDirective = newWarning(WCpp, "#warning %s")
)
