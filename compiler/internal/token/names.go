package token

// Name is an interned spelling. Names are dense and count from 1 in the order
// of interning, so they index side arrays.
type Name uint32

// NoName is the name of the empty spelling.
const NoName Name = 0

// Names interns the spellings of one translation unit.
type Names struct {
	texts []string
	slots []slot // open-addressed, a power of two long, at most half full
}

type slot struct {
	hash uint32
	name Name
}

// NewNames returns a table that holds only NoName.
func NewNames() *Names {
	return &Names{texts: make([]string, 1, 2048), slots: make([]slot, 4096)}
}

// Len returns one more than the greatest Name. It grows while tokens are read.
func (n *Names) Len() int { return len(n.texts) }

// Text returns the spelling of name.
func (n *Names) Text(name Name) string { return n.texts[name] }

// HashByte extends the hash of a spelling, which starts at 0, by one byte. It
// lets the lexer hash an identifier as it scans it.
func HashByte(hash uint32, c byte) uint32 { return (hash ^ uint32(c)) * 0x01000193 }

// Intern returns the name of text. The table keeps text and does not copy it.
func (n *Names) Intern(text string) Name {
	if text == "" {
		return NoName
	}
	var hash uint32
	for i := range len(text) {
		hash = HashByte(hash, text[i])
	}
	return n.InternHashed(text, hash)
}

// InternHashed is Intern for a text that is not empty and has the given hash.
func (n *Names) InternHashed(text string, hash uint32) Name {
	hash ^= hash >> 15
	mask := uint32(len(n.slots) - 1)
	i := hash & mask
	for ; n.slots[i].name != NoName; i = (i + 1) & mask {
		if s := n.slots[i]; s.hash == hash && n.texts[s.name] == text {
			return s.name
		}
	}
	name := Name(len(n.texts))
	n.texts = append(n.texts, text)
	n.slots[i] = slot{hash, name}
	if 2*len(n.texts) > len(n.slots) {
		n.grow()
	}
	return name
}

func (n *Names) grow() {
	old := n.slots
	n.slots = make([]slot, 4*len(old))
	mask := uint32(len(n.slots) - 1)
	for _, s := range old {
		if s.name == NoName {
			continue
		}
		i := s.hash & mask
		for n.slots[i].name != NoName {
			i = (i + 1) & mask
		}
		n.slots[i] = s
	}
}
