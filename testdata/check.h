/* The checks shared by the test programs. A failed check prints its place and exits with 1.
   No libc header is included, so that a program tests only what it names. */
#ifndef CHECK_H
#define CHECK_H

int printf(const char *, ...);
void exit(int);

#define CHECK(condition) \
    ((condition) ? (void)0 : (printf("%s:%d: failed: %s\n", __FILE__, __LINE__, #condition), exit(1)))

/* Compares two integers as long long, evaluating each once, and prints both if they differ. */
#define CHECK_EQ(got, want) check_equal((long long)(got), (long long)(want), #got, __FILE__, __LINE__)

static __inline__ void check_equal(long long got, long long want, const char *text, const char *file, int line)
{
    if (got != want) {
        printf("%s:%d: %s is %lld, want %lld\n", file, line, text, got, want);
        exit(1);
    }
}

/* A value that the optimizer cannot see, so that the operation on it happens at run time. */
#define OPAQUE(type, value) (*(type volatile *)&(type){value})

#define NOINLINE __attribute__((noinline))
#define COUNT(array) ((int)(sizeof(array) / sizeof((array)[0])))

#endif
