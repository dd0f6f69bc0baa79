// Package token defines what the preprocessor hands to the parser: tokens, and
// the table that interns their spellings.
package token

import "github.com/ccc/ccc/compiler/diag"

// Token is a preprocessing token (C17 6.4).
type Token struct {
	Kind  Kind
	Flags Flags
	Name  Name // the raw spelling of an Ident, Number, Char, String or Other
	Pos   diag.Pos
}

// Flags tell how a token was written. They concern only the preprocessor.
type Flags uint8

// The flags of a token.
const (
	SpaceBefore Flags = 1 << iota
	LineStart         // the first token of its line
	Digraph           // a punctuator in its other spelling, such as <%
	NoExpand          // a macro's name met within that macro's expansion
	Stringize         // in a macro's body: the operand of #
	PasteNext         // in a macro's body: the left operand of ##
)

// Kind classifies a token. Keywords are identifiers.
type Kind uint8

// The kinds of token.
const (
	EOF    Kind = iota
	Ident       // universal character names are replaced by UTF-8
	Number      // a preprocessing number, which may be no valid constant
	Char        // with prefix and quotes; escapes are not decoded
	String      // likewise; adjacent strings are not joined

	// Pragma starts a pragma that concerns the parser. The tokens after the
	// word "pragma" follow, and then PragmaEnd.
	Pragma
	PragmaEnd

	LParen    // (
	RParen    // )
	LBracket  // [
	RBracket  // ]
	LBrace    // {
	RBrace    // }
	Dot       // .
	Arrow     // ->
	Inc       // ++
	Dec       // --
	Amp       // &
	Star      // *
	Plus      // +
	Minus     // -
	Tilde     // ~
	Not       // !
	Slash     // /
	Percent   // %
	Shl       // <<
	Shr       // >>
	Less      // <
	Greater   // >
	LessEq    // <=
	GreaterEq // >=
	Eq        // ==
	NotEq     // !=
	Caret     // ^
	Pipe      // |
	AndAnd    // &&
	OrOr      // ||
	Question  // ?
	Colon     // :  (the :: of attributes is two of these)
	Semicolon // ;
	Ellipsis  // ...
	Comma     // ,

	Assign        // =
	StarAssign    // *=
	SlashAssign   // /=
	PercentAssign // %=
	PlusAssign    // +=
	MinusAssign   // -=
	ShlAssign     // <<=
	ShrAssign     // >>=
	AmpAssign     // &=
	CaretAssign   // ^=
	PipeAssign    // |=

	// The parser never sees the remaining kinds: the preprocessor reports
	// and drops them.

	Hash     // #
	HashHash // ##
	Other    // a character that starts no token, or an unterminated literal

	// NumKinds is the size of a table indexed by Kind.
	NumKinds
)

var kindNames = [NumKinds]string{
	EOF: "end of input", Ident: "identifier", Number: "number", Char: "character constant",
	String: "string literal", Pragma: "#pragma", PragmaEnd: "end of line", Other: "stray character",

	LParen: "(", RParen: ")", LBracket: "[", RBracket: "]", LBrace: "{", RBrace: "}",
	Dot: ".", Arrow: "->", Inc: "++", Dec: "--", Amp: "&", Star: "*", Plus: "+", Minus: "-",
	Tilde: "~", Not: "!", Slash: "/", Percent: "%", Shl: "<<", Shr: ">>",
	Less: "<", Greater: ">", LessEq: "<=", GreaterEq: ">=", Eq: "==", NotEq: "!=",
	Caret: "^", Pipe: "|", AndAnd: "&&", OrOr: "||", Question: "?", Colon: ":",
	Semicolon: ";", Ellipsis: "...", Comma: ",", Hash: "#", HashHash: "##",

	Assign: "=", StarAssign: "*=", SlashAssign: "/=", PercentAssign: "%=", PlusAssign: "+=",
	MinusAssign: "-=", ShlAssign: "<<=", ShrAssign: ">>=", AmpAssign: "&=", CaretAssign: "^=",
	PipeAssign: "|=",
}

var digraphs = [NumKinds]string{
	LBracket: "<:", RBracket: ":>", LBrace: "<%", RBrace: "%>", Hash: "%:", HashHash: "%:%:",
}

// String returns a punctuator's spelling, or a description of another kind.
func (k Kind) String() string { return kindNames[k] }

// Spelling returns the token as it was written.
func (t Token) Spelling(names *Names) string {
	switch {
	case t.Name != NoName:
		return names.Text(t.Name)
	case t.Flags&Digraph != 0:
		return digraphs[t.Kind]
	}
	return kindNames[t.Kind]
}
