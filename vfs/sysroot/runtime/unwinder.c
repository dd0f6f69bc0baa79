// provides: _Unwind_* __gcc_personality_v0
//
// A static glibc names the unwinder, which it uses to cancel threads and for backtrace.
// ccc has none. A sysroot with gcc's libgcc_eh.a supplies the real one.

#pragma GCC visibility push(default)
long write(int, const void *, unsigned long);
_Noreturn void abort(void);
#pragma GCC visibility pop

static void unavailable(void)
{
    static const char text[] = "this program was linked without an unwinder, such as libgcc_eh.a\n";
    write(2, text, sizeof text - 1);
    abort();
}

#define UNAVAILABLE(name) void name(void) __attribute__((alias("unavailable")))

UNAVAILABLE(_Unwind_Resume);
UNAVAILABLE(_Unwind_ForcedUnwind);
UNAVAILABLE(_Unwind_Backtrace);
UNAVAILABLE(_Unwind_GetCFA);
UNAVAILABLE(_Unwind_GetIP);
UNAVAILABLE(_Unwind_GetGR);
UNAVAILABLE(__gcc_personality_v0);
