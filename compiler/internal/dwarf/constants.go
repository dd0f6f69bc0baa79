package dwarf

// The numbers of DWARF 4, chapter 7, as far as ccc writes them. Importing debug/dwarf
// for some of them would add its tables to ccc.wasm.

type tag uint8

const (
	tagArray          tag = 0x01
	tagEnumeration    tag = 0x04
	tagParameter      tag = 0x05
	tagBlock          tag = 0x0b
	tagMember         tag = 0x0d
	tagPointer        tag = 0x0f
	tagUnit           tag = 0x11
	tagStruct         tag = 0x13
	tagFunctionType   tag = 0x15
	tagTypedef        tag = 0x16
	tagUnion          tag = 0x17
	tagMoreParameters tag = 0x18
	tagInlinedCall    tag = 0x1d
	tagSubrange       tag = 0x21
	tagBase           tag = 0x24
	tagConst          tag = 0x26
	tagEnumerator     tag = 0x28
	tagFunction       tag = 0x2e
	tagVariable       tag = 0x34
	tagVolatile       tag = 0x35
	tagRestrict       tag = 0x37
)

type attribute uint16

const (
	atLocation       attribute = 0x02
	atName           attribute = 0x03
	atByteSize       attribute = 0x0b
	atBitSize        attribute = 0x0d
	atLineTable      attribute = 0x10
	atLowPC          attribute = 0x11
	atHighPC         attribute = 0x12
	atLanguage       attribute = 0x13
	atFolder         attribute = 0x1b
	atConstValue     attribute = 0x1c
	atInline         attribute = 0x20
	atProducer       attribute = 0x25
	atPrototyped     attribute = 0x27
	atUpperBound     attribute = 0x2f
	atAbstractOrigin attribute = 0x31
	atCount          attribute = 0x37
	atMemberOffset   attribute = 0x38
	atDeclFile       attribute = 0x3a
	atDeclLine       attribute = 0x3b
	atDeclaration    attribute = 0x3c
	atEncoding       attribute = 0x3e
	atExternal       attribute = 0x3f
	atFrameBase      attribute = 0x40
	atType           attribute = 0x49
	atRanges         attribute = 0x55
	atCallFile       attribute = 0x58
	atCallLine       attribute = 0x59
	atBitOffset      attribute = 0x6b
	atVector         attribute = 0x2107 // GNU
)

type form uint8

const (
	formAddress       form = 0x01
	formData4         form = 0x06
	formString        form = 0x08
	formSigned        form = 0x0d
	formStringOffset  form = 0x0e
	formUnsigned      form = 0x0f
	formReference     form = 0x13
	formSectionOffset form = 0x17
	formExpression    form = 0x18
	formFlagPresent   form = 0x19
)

// The operations of expressions.
const (
	opAddress       = 0x03
	opDeref         = 0x06
	opConst4        = 0x0c
	opConstSigned   = 0x11
	opAnd           = 0x1a
	opDiv           = 0x1b
	opMinus         = 0x1c
	opOne           = 0x31
	opFromFrameBase = 0x91
	opFrameAddress  = 0x9c
	opThreadAddress = 0xe0 // GNU
)

// The encodings of base types.
const (
	encodingBool           = 0x02
	encodingComplex        = 0x03
	encodingFloat          = 0x04
	encodingSigned         = 0x05
	encodingSignedChar     = 0x06
	encodingUnsigned       = 0x07
	encodingUnsignedChar   = 0x08
	encodingComplexInteger = 0x80 // GNU
)

const (
	version     = 4
	languageC99 = 0x0c // the newest C that this version names
	wasInlined  = 1    // a value of atInline
)
