// Each target has its own way to pass these. See "All targets".
struct point { float x, y; };
struct mixed { long count; double total; };
struct large { long cells[5]; };

struct point midpoint(struct point a, struct point b)
{
    return (struct point){(a.x + b.x) / 2, (a.y + b.y) / 2};
}

double mean(struct mixed m)
{
    return m.total / m.count;
}

long last(struct large row)
{
    return row.cells[4];
}

long double twice(long double x)
{
    return x + x;
}
