package arm64

import (
	"fmt"
	"strconv"
)

// nameTable gives the words that stand for an immediate.
type nameTable []struct {
	name  string
	value int64
}

func (t *nameTable) nameOf(value int64) string {
	for _, entry := range *t {
		if entry.value == value {
			return entry.name
		}
	}
	if t == &systemRegisters && value>>15 == 1 {
		return fmt.Sprintf(systemRegisterPattern, value>>14, value>>11&7, value>>7&15, value>>3&15, value&7)
	}
	return ""
}

// spell falls back on the number.
func (t *nameTable) spell(value int64) string {
	if name := t.nameOf(value); name != "" {
		return name
	}
	return strconv.FormatInt(value, 10)
}

func (t *nameTable) valueOf(name string) (value int64, ok bool) {
	for _, entry := range *t {
		if entry.name == name {
			return entry.value, true
		}
	}
	if t != &systemRegisters {
		return 0, false
	}
	var op0, op1, crn, crm, op2 int64
	_, err := fmt.Sscanf(name, systemRegisterPattern, &op0, &op1, &crn, &crm, &op2)
	value = op0<<14 | op1<<11 | crn<<7 | crm<<3 | op2
	return value, err == nil && op0 >= 2 && op0 <= 3 && (op1|op2)>>3 == 0 && (crn|crm)>>4 == 0
}

// systemRegisterPattern spells any system register by its five fields.
const systemRegisterPattern = "s%d_%d_c%d_c%d_%d"

// systemRegisters are those that Linux lets a program read, and the first that a kernel needs.
var systemRegisters = nameTable{
	{"nzcv", 0xda10}, {"daif", 0xda11}, {"dit", 0xda15}, {"ssbs", 0xda16},
	{"tco", 0xda17}, {"fpcr", 0xda20}, {"fpsr", 0xda21}, {"ctr_el0", 0xd801},
	{"dczid_el0", 0xd807}, {"rndr", 0xd920}, {"rndrrs", 0xd921}, {"tpidr_el0", 0xde82},
	{"tpidrro_el0", 0xde83}, {"cntfrq_el0", 0xdf00}, {"cntpct_el0", 0xdf01}, {"cntvct_el0", 0xdf02},
	{"cntp_tval_el0", 0xdf10}, {"cntp_ctl_el0", 0xdf11}, {"cntp_cval_el0", 0xdf12}, {"cntv_tval_el0", 0xdf18},
	{"cntv_ctl_el0", 0xdf19}, {"cntv_cval_el0", 0xdf1a}, {"pmcr_el0", 0xdce0}, {"pmcntenset_el0", 0xdce1},
	{"pmcntenclr_el0", 0xdce2}, {"pmselr_el0", 0xdce5}, {"pmccntr_el0", 0xdce8}, {"pmxevcntr_el0", 0xdcea},
	{"pmuserenr_el0", 0xdcf0}, {"midr_el1", 0xc000}, {"mpidr_el1", 0xc005}, {"revidr_el1", 0xc006},
	{"id_aa64pfr0_el1", 0xc020}, {"id_aa64pfr1_el1", 0xc021}, {"id_aa64dfr0_el1", 0xc028}, {"id_aa64isar0_el1", 0xc030},
	{"id_aa64isar1_el1", 0xc031}, {"id_aa64mmfr0_el1", 0xc038}, {"id_aa64mmfr1_el1", 0xc039}, {"id_aa64mmfr2_el1", 0xc03a},
	{"currentel", 0xc212}, {"sctlr_el1", 0xc080}, {"cpacr_el1", 0xc082}, {"ttbr0_el1", 0xc100},
	{"ttbr1_el1", 0xc101}, {"tcr_el1", 0xc102}, {"spsr_el1", 0xc200}, {"elr_el1", 0xc201},
	{"sp_el0", 0xc208}, {"esr_el1", 0xc290}, {"far_el1", 0xc300}, {"mair_el1", 0xc510},
	{"vbar_el1", 0xc600}, {"tpidr_el1", 0xc684},
}

var barrierNames = nameTable{
	{"oshld", 1}, {"oshst", 2}, {"osh", 3}, {"nshld", 5}, {"nshst", 6}, {"nsh", 7},
	{"ishld", barrierLoads}, {"ishst", 10}, {"ish", barrierAll}, {"ld", 13}, {"st", 14}, {"sy", 15},
}

var prefetchNames = nameTable{
	{"pldl1keep", 0}, {"pldl1strm", 1}, {"pldl2keep", 2}, {"pldl2strm", 3}, {"pldl3keep", 4}, {"pldl3strm", 5},
	{"plil1keep", 8}, {"plil1strm", 9}, {"plil2keep", 10}, {"plil2strm", 11}, {"plil3keep", 12}, {"plil3strm", 13},
	{"pstl1keep", 16}, {"pstl1strm", 17}, {"pstl2keep", 18}, {"pstl2strm", 19}, {"pstl3keep", 20}, {"pstl3strm", 21},
}

var hints = nameTable{
	{"nop", 0}, {"yield", 1}, {"wfe", 2}, {"wfi", 3}, {"sev", 4}, {"sevl", 5},
	{"dgh", 6}, {"xpaclri", 7}, {"pacia1716", 8}, {"pacib1716", 10}, {"autia1716", 12}, {"autib1716", 14},
	{"esb", 16}, {"csdb", 20}, {"paciaz", 24}, {"paciasp", 25}, {"pacibz", 26}, {"pacibsp", 27},
	{"autiaz", 28}, {"autiasp", 29}, {"autibz", 30}, {"autibsp", 31}, {"bti", 32},
}

// The operations of dc and ic, as the fields op1, CRn, CRm and op2.
var (
	dataCacheOperations = nameTable{
		{"zva", 0x1ba1}, {"cvac", 0x1bd1}, {"cvau", 0x1bd9}, {"cvap", 0x1be1}, {"cvadp", 0x1be9}, {"civac", 0x1bf1},
		{"gva", 0x1ba3}, {"gzva", 0x1ba4}, {"ivac", 0x3b1}, {"isw", 0x3b2}, {"csw", 0x3d2}, {"cisw", 0x3f2},
	}
	codeCacheOperations = nameTable{{"ivau", 0x1ba9}}
)

func systemForms() []form {
	const hint = 0xd503201f
	rows := []form{
		row("hint", format{immediate(unsigned, 5, 7)}, hint, 0),
		row("bti", format{oneOf(&nameTable{{"c", 34}, {"j", 36}, {"jc", 38}}, 5, 0)}, hint, 0),
		row("dsb", fmtBarrier, 0xd503309f, 0),
		row("isb", format{oneOf(&nameTable{{"sy", 15}}, 8, 4)}, 0xd50330df, 0),
		row("isb", fmtPlain, 0xd5033fdf, 0),
		row("sb", fmtPlain, 0xd50330ff, 0),
		row("ssbb", fmtPlain, 0xd503309f, 0),
		row("pssbb", fmtPlain, 0xd503349f, 0),
		row("clrex", fmtPlain, 0xd5033f5f, 0),
		row("clrex", format{immediate(unsigned, 8, 4)}, 0xd503305f, 0),
		row("svc", fmtTrap, 0xd4000001, 0),
		row("hvc", fmtTrap, 0xd4000002, 0),
		row("smc", fmtTrap, 0xd4000003, 0),
		row("hlt", fmtTrap, 0xd4400000, 0),
		row("udf", format{immediate(unsigned, 0, 16)}, 0, 0),
		row("eret", fmtPlain, 0xd69f03e0, 0),
		row("retaa", fmtPlain, 0xd65f0bff, 0),
		row("retab", fmtPlain, 0xd65f0fff, 0),
		row("mrs", format{rd(always64), oneOf(&systemRegisters, 5, 0)}, 0xd5200000, 0),
		row("msr", format{oneOf(&systemRegisters, 5, 0), rt(always64)}, 0xd5000000, 0),
		row("msr", format{oneOf(&nameTable{{"daifset", 6}, {"daifclr", 7}}, 5, 0), small(immediate(unsigned, 8, 4))}, 0xd503401f, 0),
		row("dc", format{oneOf(&dataCacheOperations, 5, 0), rt(always64)}, 0xd5080000, 0),
		row("ic", format{oneOf(&codeCacheOperations, 5, 0), rt(always64)}, 0xd5080000, 0),
	}
	for _, h := range hints {
		rows = append(rows, row(h.name, fmtPlain, hint|uint32(h.value)<<5, 0))
	}
	return rows
}
