typedef int V __attribute__((vector_size(16)));
_Atomic long counter;
_Complex double z = 1.0 + 2.0i;
long double l = 0x1.8p3L / 3;
V lanes(V a, V b) { a[1] = 2; return (a + b * 3 > b) >> 1; }
_Bool f(unsigned long long a, signed char b, float c)
{
    counter *= b;
    z = z * c - __real__ z;
    return __builtin_mul_overflow(a % 10, ~b, &b) || (a >> b, l++) >= __builtin_clz('a') / -c;
}
