// The program that variables.gdb inspects.
#include <stdint.h>

typedef struct point { int x, y; } point;
enum color { red = -1, green, blue = 7 };
struct node {
	struct node *next;
	const char *name;
	unsigned low : 3, : 2, high : 9;
	int negative : 4;
	union { uint32_t word; unsigned char bytes[4]; };
	enum color color;
};
struct big { long values[6]; };
typedef float quad __attribute__((vector_size(16)));
typedef const int constant;
typedef int pair[2];

struct node tail = {0, "tail", 5, 300, -2, {0x01020304}, blue};
static struct node head = {&tail, "head", .color = red};
int grid[2][3] = {{1, 2, 3}, {4, 5, 6}};
volatile constant limit = 9;
struct opaque *hidden;
const pair origin = {1, 2};

static int twice(int n) { return 2 * n; }

long mixed(char c, double d, point p, struct big b, long long wide, long double ld, float f, short last)
{
	b.values[0]++;
	return c + d + p.x + b.values[5] + wide + ld + f + last;
}

int kinds(int rows, int columns)
{
	static int calls = 40;
	_Alignas(64) int aligned[2] = {11, 12};
	int matrix[rows][columns];
	_Complex double z = 1.5 + 2.0i;
	quad lanes = {1, 2, 3, 4};
	int (*function)(int) = twice;
	_Bool flag = 1;
	for (int i = 0; i < rows * columns; i++)
		matrix[i / columns][i % columns] = i;
	calls++;
	{
		int rows = 100;
		static int calls = 3;
		calls += rows; // shadowed
	}
	return matrix[1][1] + aligned[1] + flag + function(lanes[1]) + __real__ z + head.low;
}

int main(void)
{
	struct big b = {{10, 20, 30, 40, 50, 60}};
	point p = {3, -4};
	mixed('a', 2.5, p, b, 1LL << 40, 0.25L, 1.5f, -7);
	kinds(2, 3);
	return 0;
}
