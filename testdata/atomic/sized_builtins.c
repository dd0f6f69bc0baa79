// A builtin with a size in its name works on that many bytes, whatever its pointer leads to.
#include "../check.h"

int main(void)
{
    unsigned word = 0, expected = 4;
    void *untyped = &word;
    __atomic_store_4(untyped, 3, __ATOMIC_SEQ_CST);
    CHECK_EQ(__atomic_load_4(untyped, __ATOMIC_SEQ_CST), 3);
    CHECK_EQ(__atomic_exchange_4(&word, 4, __ATOMIC_SEQ_CST), 3);
    CHECK(__atomic_compare_exchange_4(&word, (void *)&expected, 255, 0, __ATOMIC_SEQ_CST, __ATOMIC_SEQ_CST));
    CHECK_EQ(__sync_fetch_and_add_4((char *)&word, 1), 255);
    CHECK_EQ(word, 256);
    return 0;
}
