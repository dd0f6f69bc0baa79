version: "2"

run:
  tests: true
  allow-parallel-runners: true

linters:
  default: standard # errcheck, govet, ineffassign, staticcheck, unused
  settings:
    errcheck:
      exclude-functions:
        # A command has nowhere to report that its report cannot be printed. Files are written whole, and checked.
        - fmt.Fprint
        - fmt.Fprintf
        - fmt.Fprintln
        # Only scratch folders are removed in this way.
        - os.RemoveAll

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
