// The additions of C23. gcc 12 lacks most of them.
// flags: -std=c2x
#include "../check.h"

constexpr int size = 1'000 / 0b1010;
constexpr struct { int low, high; } bounds = {2, size};
enum byte : unsigned char { TOP = 255 };
static_assert(sizeof(enum byte) == 1 && sizeof TOP == 1);
static_assert(bounds.high == 100 && alignof(char) == 1);

[[nodiscard]] static int first(int a, [[maybe_unused]] int) { return a; }

int main()
{
    int array[size] = {};
    auto pointer = array;
    const auto half = 0.5;
    typeof_unqual(half) copy = half;
    typeof(nullptr) null = nullptr;
    bool present = pointer;

    copy += 1;
    CHECK(sizeof array == 400 && pointer[99] == 0 && copy == 1.5);
    CHECK(present == true && !null && pointer != nullptr && (int *)null == 0);
    switch (first(2, 0)) {
    case bounds.low:
        int declared = u8'a';
        CHECK_EQ(declared, 97);
        [[fallthrough]];
    default:
    }
    return 0;
}
