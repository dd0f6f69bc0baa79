// The program that entry.gdb inspects: functions whose parameters take work to set up.
struct aligned { _Alignas(32) int first; int rest[20]; };

int one_line(int x) { return x + 1; }

int old_style(c, f) char c; float f;
{
	return c + f;
}

int sized(int n, int matrix[n][n], struct aligned s)
{
	for (int i = 0; i < 1; i++) {
		int row[n];
		if ((row[0] = matrix[1][1]) > 9)
			s.first++;
	}
	return s.first;
}

void empty(int unused)
{
}

int main(void)
{
	one_line(1);
	old_style('a', 2.5);
	sized(2, (int[2][2]){{1, 2}, {3, 4}}, (struct aligned){7});
	empty(4);
	return 0;
}
