// The program that stepping.gdb walks through.
static int total;

static void add(int n)
{
	if (n > 1) {
		total += n;
		return;
	}
	total--;
}

int main(void)
{
	int i = 0;
	while (1) {
		i++;
		if (i == 1)
			continue;
		if (i == 3)
			break;
		add(i);
	}
	for (int k = 0; k < 2; k++)
		add(k);
	switch (i) {
	case 3:
		i = 7;
		break;
	default:
		i = 8;
	}
	do
		i--;
	while (i > 5);
	if (i == 5)
		goto out;
	total = 100;
out:
	return total;
}
