// The program that optimized.gdb inspects.
int value = 5, seen;

__attribute__((noinline)) int leaf(int n)
{
	seen += n;
	return seen;
}

static inline int inner(int value)
{
	return leaf(value * 3) + 1;
}

static inline int outer(int n)
{
	int first = inner(n);
	return first * inner(first);
}

int main(int argc, char **argv)
{
	int result = outer(argc);
	return result == value;
}
