package driver

import (
	"errors"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/ccc/ccc/compiler/diag"
	"github.com/ccc/ccc/compiler/internal/archive"
)

// runArchiver carries out a job for the tool ar or ranlib.
func (j *job) runArchiver(tool string, args []string) {
	args = j.expandResponseFiles(args)
	switch {
	case slices.Contains(args, "--version"):
		j.write("-", []byte("ccc "+tool+" "+Version+"\n"))
	case tool == "ranlib" && len(args) > 0:
		for _, name := range args {
			if name != "-D" && name != "-t" {
				j.archive("s", name, nil)
			}
		}
	default:
		letters := ""
		for len(args) > 0 && (letters == "" || strings.HasPrefix(args[0], "-")) {
			letters, args = letters+strings.TrimPrefix(args[0], "-"), args[1:]
		}
		if len(args) == 0 {
			j.reporter.Report(diag.NoPos, diag.ArchiverUsage)
		} else {
			j.archive(letters, args[0], args[1:])
		}
	}
}

// archive does one operation of ar. Every archive that it writes has an index.
func (j *job) archive(letters, name string, files []string) {
	operation := strings.Trim(letters, "cuvsSDU")
	if len(operation) > 1 || !strings.Contains("rqdtxp", operation) || operation == "" && !strings.Contains(letters, "s") {
		j.reporter.Report(diag.NoPos, diag.ArchiverUsage)
		return
	}
	a := &archive.Archive{}
	data, err := j.files.ReadFile(name)
	if err == nil {
		a, err = archive.Read(data)
	} else if errors.Is(err, fs.ErrNotExist) && (operation == "r" || operation == "q") {
		err = nil
	}
	switch {
	case err != nil:
	case operation == "t" || operation == "x" || operation == "p":
		j.readMembers(operation, name, a.Members, files)
	default:
		members := j.editMembers(operation, name, a.Members, files)
		if data, err = archive.Write(members); err == nil && j.reporter.ErrorCount() == 0 {
			j.write(name, data)
		}
	}
	if err != nil {
		j.reporter.Report(diag.NoPos, diag.DamagedInput, name, withoutPath(err))
	}
}

func (j *job) editMembers(operation, name string, members []archive.Member, files []string) []archive.Member {
	// Each old member is replaced at most once, so files of one name from different folders all stay.
	replaced := make([]bool, len(members))
	for _, file := range files {
		m := archive.Member{Name: path.Base(file)}
		old := 0
		for old < len(replaced) && (replaced[old] || members[old].Name != m.Name) {
			old++
		}
		if operation == "d" {
			if old < len(replaced) {
				members, replaced = slices.Delete(members, old, old+1), replaced[1:]
			} else {
				j.reporter.Report(diag.NoPos, diag.NotInArchive, name, m.Name)
			}
			continue
		}
		var err error
		switch m.Data, err = j.files.ReadFile(file); {
		case err != nil:
			j.reportUnreadable(j.reporter, file, err)
		case operation == "r" && old < len(replaced):
			members[old], replaced[old] = m, true
		default:
			members = append(members, m)
		}
	}
	return members
}

func (j *job) readMembers(operation, name string, members []archive.Member, wanted []string) {
	for _, file := range wanted {
		if !slices.ContainsFunc(members, func(m archive.Member) bool { return m.Name == file }) {
			j.reporter.Report(diag.NoPos, diag.NotInArchive, name, file)
		}
	}
	for _, m := range members {
		switch {
		case len(wanted) > 0 && !slices.Contains(wanted, m.Name):
		case operation == "t":
			j.write("-", []byte(m.Name+"\n"))
		case operation == "p":
			j.write("-", slices.Clone(m.Data))
		case strings.ContainsAny(m.Name, `/\`) || strings.Trim(m.Name, ".-") == "":
			j.reporter.Report(diag.NoPos, diag.UnsafeMemberName, m.Name)
		default:
			j.write(m.Name, slices.Clone(m.Data))
		}
	}
}
