// flags: -std=c2x
int none();
constexpr int size = 4;
constexpr int missing; // error: needs an initializer
enum small : unsigned char { FITS = 255, SPILLS = 256 }; // error: outside the range
enum real : float { HALF }; // error: cannot be the underlying type
[[nodiscard]] int must(void);
[[vendor::thing(1, +)]] int other; // warning: unknown attribute
_BitInt(7) odd; // error: not supported

void use(void)
{
    none(1); // error: too many arguments
    must(); // warning: is ignored
    int n = nullptr; // error: incompatible types
    auto unknown; // error: inferred type needs
    size = 5; // error: read-only
}
