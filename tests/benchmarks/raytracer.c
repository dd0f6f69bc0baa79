// A ray tracer over spheres, with small structs passed by value.
#include "bench.h"
#include <math.h>

typedef struct { float x, y, z; } vector;
typedef struct { vector origin, direction; } ray;
typedef struct { vector centre, colour; float radius, shine; } sphere;

enum { SPHERES = 24 };
static sphere scene[SPHERES];

static vector add(vector a, vector b) { return (vector){a.x + b.x, a.y + b.y, a.z + b.z}; }
static vector subtract(vector a, vector b) { return (vector){a.x - b.x, a.y - b.y, a.z - b.z}; }
static vector scale(vector a, float k) { return (vector){a.x * k, a.y * k, a.z * k}; }
static float dot(vector a, vector b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
static vector unit(vector a) { return scale(a, 1 / sqrtf(dot(a, a))); }

static const sphere *nearest(const ray *r, float *distance)
{
    const sphere *found = NULL;
    *distance = 1e30f;
    for (int i = 0; i < SPHERES; i++) {
        vector offset = subtract(scene[i].centre, r->origin);
        float along = dot(offset, r->direction);
        float discriminant = along * along - dot(offset, offset) + scene[i].radius * scene[i].radius;
        if (discriminant < 0)
            continue;
        float t = along - sqrtf(discriminant);
        if (t > 1e-3f && t < *distance)
            *distance = t, found = &scene[i];
    }
    return found;
}

static vector trace(ray r, int depth)
{
    float distance;
    const sphere *hit = nearest(&r, &distance);
    if (!hit)
        return scale((vector){0.3f, 0.5f, 0.9f}, 0.5f + 0.5f * r.direction.y);
    vector point = add(r.origin, scale(r.direction, distance)), normal = unit(subtract(point, hit->centre));
    ray to_light = {point, unit(subtract((vector){10, 20, -5}, point))};
    float light = nearest(&to_light, &distance) ? 0 : dot(normal, to_light.direction);
    vector colour = scale(hit->colour, 0.1f + (light > 0 ? light : 0));
    if (depth == 0)
        return colour;
    ray bounced = {point, subtract(r.direction, scale(normal, 2 * dot(r.direction, normal)))};
    return add(colour, scale(trace(bounced, depth - 1), hit->shine));
}

static float between(float low, float high) { return low + (high - low) * (next_random() % 1024) / 1024; }

int main(int argc, char **argv)
{
    int rows = size_argument(argc, argv, 1000), columns = 1000;
    for (sphere *s = scene; s < scene + SPHERES; s++) {
        s->centre.x = between(-6, 6), s->centre.y = between(-6, 6), s->centre.z = between(8, 16);
        s->colour.x = between(0, 1), s->colour.y = between(0, 1), s->colour.z = between(0, 1);
        s->radius = between(0.6f, 1.8f), s->shine = between(0, 0.8f);
    }
    unsigned long long sum = 0;
    for (int y = 0; y < rows; y++)
        for (int x = 0; x < columns; x++) {
            vector c = trace((ray){{0, 0, 0}, unit((vector){(float)x / columns - 0.5f, 0.5f - (float)y / rows, 1})}, 4);
            sum += (int)(255 * (c.x < 1 ? c.x : 1)) + (int)(255 * (c.y < 1 ? c.y : 1)) + (int)(255 * (c.z < 1 ? c.z : 1));
        }
    printf("%llu\n", sum);
    return 0;
}
