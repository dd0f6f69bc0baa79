double scale(double x, float y, long long n) { return x * 1.5 + y / n; }
int pick(int k, const short *p, unsigned n)
{
    int sum = 0;
    for (unsigned i = 0; i < n; i++)
        switch (p[i]) {
        case 0: sum += k; break;
        case 1: sum ^= 0x12345; continue;
        case 2: sum <<= k;
        case 3 ... 5: sum /= 7; break;
        case 6: return -1;
        default: sum = scale(sum, 2, n);
        }
    return __atomic_fetch_add(&k, sum, 5);
}
