// Package archive reads and writes static libraries in the format of GNU ar.
package archive

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/ccc/ccc/compiler/asm"
	"github.com/ccc/ccc/compiler/internal/elf"
)

const (
	magic      = "!<arch>\n"
	thinMagic  = "!<thin>\n"
	headerSize = 60
	nameSize   = 16
	headerEnd  = "`\n"
)

// Member is a file in an archive.
type Member struct {
	Name string
	Data []byte
}

// Entry says that a member, by its index, defines a symbol.
type Entry struct {
	Symbol string
	Member int
}

// Archive is a static library.
type Archive struct {
	Members []Member

	index   []byte      // as stored; nil if there is none
	offsets map[int]int // from a member's place in the file to its index
}

// Is reports whether data starts like an archive.
func Is(data []byte) bool {
	return bytes.HasPrefix(data, []byte(magic)) || bytes.HasPrefix(data, []byte(thinMagic))
}

// Read takes an archive apart. The members' Data are parts of data.
func Read(data []byte) (*Archive, error) {
	if bytes.HasPrefix(data, []byte(thinMagic)) {
		return nil, errors.New("it is a thin archive, which is not supported")
	}
	if !Is(data) {
		return nil, errors.New("it is no archive")
	}
	a := &Archive{offsets: map[int]int{}}
	var longNames string
	for offset := len(magic); offset < len(data); {
		if len(data)-offset < headerSize || string(data[offset+headerSize-2:offset+headerSize]) != headerEnd {
			return nil, fmt.Errorf("there is no member's header at offset %d", offset)
		}
		header, start := string(data[offset:offset+headerSize]), offset+headerSize
		size, err := strconv.Atoi(strings.TrimSpace(header[48:58]))
		if err != nil || size < 0 || size > len(data)-start {
			return nil, errors.New("it is cut short")
		}
		body := data[start : start+size : start+size]
		switch name := strings.TrimRight(header[:nameSize], " "); name {
		case "/":
			a.index = body
		case "/SYM64/":
		case "//":
			longNames = string(body)
		default:
			if at, err := strconv.Atoi(strings.TrimPrefix(name, "/")); err == nil && name[0] == '/' && at >= 0 && at < len(longNames) {
				name, _, _ = strings.Cut(longNames[at:], "\n")
			}
			a.offsets[offset] = len(a.Members)
			a.Members = append(a.Members, Member{strings.TrimSuffix(name, "/"), body})
		}
		offset = start + size + size%2
	}
	return a, nil
}

// Symbols lists what the members define, from the archive's index if it has one.
func (a *Archive) Symbols() ([]Entry, error) {
	if a.index == nil {
		return definitions(a.Members)
	}
	damaged := errors.New("its index of symbols is damaged")
	if len(a.index) < 4 || int64(binary.BigEndian.Uint32(a.index)) > int64(len(a.index)/4-1) {
		return nil, damaged
	}
	entries := make([]Entry, binary.BigEndian.Uint32(a.index))
	names := string(a.index[4+4*len(entries):])
	for i := range entries {
		member, known := a.offsets[int(binary.BigEndian.Uint32(a.index[4+4*i:]))]
		name, rest, ended := strings.Cut(names, "\x00")
		if !known || !ended {
			return nil, damaged
		}
		entries[i], names = Entry{name, member}, rest
	}
	return entries, nil
}

func definitions(members []Member) (entries []Entry, err error) {
	for i, m := range members {
		if !elf.IsELF(m.Data) {
			continue
		}
		file, err := elf.Read(m.Data)
		if err != nil {
			return nil, fmt.Errorf("in its member '%s', %w", m.Name, err)
		}
		for _, s := range file.Symbols {
			if s.Binding != asm.Local && s.Section != asm.UndefinedSection {
				entries = append(entries, Entry{s.Name, i})
			}
		}
	}
	return entries, nil
}

// Write returns an archive of the members, with an index. It holds no times or owners.
func Write(members []Member) ([]byte, error) {
	entries, err := definitions(members)
	if err != nil {
		return nil, err
	}
	var longNames, body []byte
	offsets := make([]int, len(members))
	for i, m := range members {
		name := m.Name + "/"
		if len(name) > nameSize {
			name, longNames = "/"+strconv.Itoa(len(longNames)), append(longNames, name+"\n"...)
		}
		offsets[i], body = len(body), appendMember(body, name, "644", m.Data)
	}
	if longNames != nil {
		longNames = appendMember(nil, "//", "", append(longNames, "\n"[:len(longNames)%2]...))
	}
	file := []byte(magic)
	if len(entries) > 0 {
		start := len(appendMember(file, "/", "0", encodeIndex(entries, offsets, 0))) + len(longNames)
		file = appendMember(file, "/", "0", encodeIndex(entries, offsets, start))
	}
	return append(append(file, longNames...), body...), nil
}

func encodeIndex(entries []Entry, offsets []int, start int) []byte {
	index := binary.BigEndian.AppendUint32(nil, uint32(len(entries)))
	for _, e := range entries {
		index = binary.BigEndian.AppendUint32(index, uint32(start+offsets[e.Member]))
	}
	for _, e := range entries {
		index = append(append(index, e.Symbol...), 0)
	}
	return append(index, make([]byte, len(index)%2)...)
}

func appendMember(b []byte, name, mode string, data []byte) []byte {
	zero := "0"[:min(len(mode), 1)] // the table of names has no time, owner or mode
	b = append(append(b, name...), strings.Repeat(" ", nameSize-len(name))...)
	b = fmt.Appendf(b, "%-12s%-6s%-6s%-8s%-10d%s", zero, zero, zero, mode, len(data), headerEnd)
	return append(append(b, data...), "\n"[:len(data)%2]...)
}
