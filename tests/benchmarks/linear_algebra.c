// Dense float kernels: a matrix product, LU decomposition, a stencil and a fast Fourier transform.
#include "bench.h"
#include <math.h>

enum { N = 96, POINTS = 4096 };

struct matrix { int rows, columns; double *cells; };
struct phasor { double real, imaginary; };

#define AT(m, i, j) ((m)->cells[(i) * (m)->columns + (j)])

static double grid[2][N][N];

static void multiply(struct matrix *c, const struct matrix *a, const struct matrix *b)
{
    for (int i = 0; i < a->rows; i++)
        for (int j = 0; j < b->columns; j++) {
            double sum = 0;
            for (int k = 0; k < a->columns; k++)
                sum += AT(a, i, k) * AT(b, k, j);
            AT(c, i, j) = sum;
        }
}

// Returns the sum of the pivots' sizes.
static double decompose(struct matrix *m)
{
    double sum = 0;
    for (int k = 0; k < m->rows; k++) {
        int pivot = k;
        for (int i = k + 1; i < m->rows; i++)
            if (fabs(AT(m, i, k)) > fabs(AT(m, pivot, k)))
                pivot = i;
        for (int j = 0; j < m->columns; j++) {
            double kept = AT(m, k, j);
            AT(m, k, j) = AT(m, pivot, j);
            AT(m, pivot, j) = kept;
        }
        for (int i = k + 1; i < m->rows; i++) {
            double factor = AT(m, i, k) /= AT(m, k, k);
            for (int j = k + 1; j < m->columns; j++)
                AT(m, i, j) -= factor * AT(m, k, j);
        }
        sum += fabs(AT(m, k, k));
    }
    return sum;
}

static double relax(double to[N][N], double from[N][N])
{
    double largest = 0;
    for (int i = 1; i < N - 1; i++)
        for (int j = 1; j < N - 1; j++) {
            to[i][j] = 0.25 * (from[i - 1][j] + from[i + 1][j] + from[i][j - 1] + from[i][j + 1]);
            double change = fabs(to[i][j] - from[i][j]);
            largest = change > largest ? change : largest;
        }
    return largest;
}

static struct phasor times(struct phasor a, struct phasor b)
{
    return (struct phasor){a.real * b.real - a.imaginary * b.imaginary, a.real * b.imaginary + a.imaginary * b.real};
}

static void transform(struct phasor *x, const struct phasor *roots, int n)
{
    for (int i = 1, j = 0; i < n; i++) {
        int bit = n >> 1;
        for (; j & bit; bit >>= 1)
            j ^= bit;
        j |= bit;
        if (i < j) {
            struct phasor kept = x[i];
            x[i] = x[j], x[j] = kept;
        }
    }
    for (int half = 1; half < n; half *= 2)
        for (int start = 0, stride = n / (2 * half); start < n; start += 2 * half)
            for (int k = 0; k < half; k++) {
                struct phasor even = x[start + k], odd = times(x[start + k + half], roots[k * stride]);
                x[start + k] = (struct phasor){even.real + odd.real, even.imaginary + odd.imaginary};
                x[start + k + half] = (struct phasor){even.real - odd.real, even.imaginary - odd.imaginary};
            }
}

int main(int argc, char **argv)
{
    int rounds = size_argument(argc, argv, 150);
    struct matrix m[3];
    for (int i = 0; i < 3; i++) {
        m[i] = (struct matrix){N + argc, N + argc, allocate((N + argc) * (N + argc), sizeof(double))};
        for (int j = 0; j < m[i].rows * m[i].columns; j++)
            m[i].cells[j] = next_random() % 2000 / 1000.0 - 1;
    }
    static struct phasor signal[POINTS], roots[POINTS / 2] = {{1, 0}};
    for (int i = 1; i < POINTS / 2; i++)
        roots[i] = times(roots[i - 1], (struct phasor){0.9999988234517019, -0.0015339801862847655});
    for (int i = 0; i < N; i++)
        grid[0][0][i] = grid[1][0][i] = i;
    double sum = 0;
    for (int round = 0; round < rounds; round++) {
        multiply(&m[2], &m[0], &m[1]);
        sum += decompose(&m[2]);
        for (int step = 0; step < 20; step++)
            sum += relax(grid[~step & 1], grid[step & 1]);
        for (int repeat = 0; repeat < 4; repeat++) {
            for (int i = 0; i < POINTS; i++)
                signal[i] = (struct phasor){m[2].cells[i], repeat};
            transform(signal, roots, POINTS);
            sum += signal[round % POINTS].real;
        }
    }
    printf("%.6e\n", sum);
    return 0;
}
