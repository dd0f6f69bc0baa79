// The program that threads.gdb inspects.
_Thread_local int shared = 77;
static _Thread_local long own[2] = {1, 2};

int main(void)
{
	static _Thread_local short inner = 5;
	return shared + own[1] + inner;
}
