// Writes a JSON document, parses it by recursive descent, and interns its strings in a hash table.
#include "bench.h"

struct buffer { char *bytes; size_t length, capacity; };
struct parser { const char *at; int line, failed; unsigned long long sum; };
struct name { char text[24]; int uses; };

enum { NAMES = 4096 };
static struct name names[NAMES];

static void put(struct buffer *b, char c)
{
    if (b->length == b->capacity && !(b->bytes = realloc(b->bytes, b->capacity = 2 * b->capacity + 64)))
        exit(1);
    b->bytes[b->length++] = c;
}

static void put_text(struct buffer *b, const char *text)
{
    while (*text)
        put(b, *text++);
}

static void put_number(struct buffer *b, unsigned n)
{
    char digits[10];
    int count = 0;
    do
        digits[count++] = '0' + n % 10;
    while (n /= 10);
    while (count)
        put(b, digits[--count]);
}

static void write_value(struct buffer *b, int depth)
{
    static const char *const keys[] = {"identifier", "name", "position", "tab\\tstop", "children", "x"};
    switch (depth == 0 ? next_random() % 3 : 3 + depth % 2) {
    case 0: put_number(b, next_random() >> 8); break;
    case 1: put_text(b, "\"entry number "), put_number(b, next_random() % 999), put(b, '"'); break;
    case 2: put_text(b, next_random() & 1 ? "true" : "null"); break;
    default:
        put(b, "{["[depth % 2]);
        for (int i = 0; i < 6; i++) {
            put_text(b, i ? ",\n    " : " ");
            if (depth % 2 == 0)
                put(b, '"'), put_text(b, keys[i]), put_text(b, "\": ");
            write_value(b, depth - 1);
        }
        put(b, "}]"[depth % 2]);
    }
}

static int intern(const char *text)
{
    unsigned hash = 5381;
    for (const char *p = text; *p; p++)
        hash = hash * 33 + (unsigned char)*p;
    struct name *name;
    while ((name = &names[hash % NAMES])->uses && strcmp(name->text, text) != 0)
        hash++;
    if (name->uses++ == 0)
        strcpy(name->text, text);
    return name - names;
}

static int accept(struct parser *p, char c)
{
    while (*p->at == ' ' || *p->at == '\t' || *p->at == '\n' || *p->at == '\r')
        if (*p->at++ == '\n')
            p->line++;
    return *p->at == c ? p->at++, 1 : 0;
}

static void parse_string(struct parser *p)
{
    char text[24];
    size_t n = 0;
    for (char c; (c = *p->at++) != '"';) {
        if (c == '\\')
            c = (c = *p->at++) == 't' ? '\t' : c == 'n' ? '\n' : c;
        if (n < sizeof text - 1)
            text[n++] = c;
    }
    text[n] = 0;
    p->sum += intern(text);
}

static void parse_value(struct parser *p)
{
    if (accept(p, '"')) {
        parse_string(p);
    } else if (accept(p, '[')) {
        do
            parse_value(p);
        while (accept(p, ','));
        p->failed |= !accept(p, ']');
    } else if (accept(p, '{')) {
        do {
            parse_value(p);
            p->failed |= !accept(p, ':');
            parse_value(p);
        } while (accept(p, ','));
        p->failed |= !accept(p, '}');
    } else if (memcmp(p->at, "true", 4) == 0 || memcmp(p->at, "null", 4) == 0) {
        p->sum += *p->at, p->at += 4;
    } else {
        unsigned n = 0;
        while (*p->at >= '0' && *p->at <= '9')
            n = n * 10 + (*p->at++ - '0');
        p->sum += n;
    }
}

int main(int argc, char **argv)
{
    int rounds = size_argument(argc, argv, 220);
    struct buffer document = {0};
    struct parser p = {0};
    for (int round = 0; round < rounds; round++) {
        document.length = 0;
        write_value(&document, 5);
        for (int i = 0; i < 4; i++)
            put(&document, 0);
        p.at = document.bytes;
        parse_value(&p);
    }
    printf("%llu %d\n", p.sum, p.line);
    return p.failed;
}
