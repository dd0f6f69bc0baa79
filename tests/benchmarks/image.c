// Filters on 8-bit images: conversion to grey, convolution, edges, a histogram and dithering.
#include "bench.h"

struct image { int width, height; unsigned char *pixels; };
struct colour { unsigned char red, green, blue; };

static struct image new_image(int width, int height)
{
    return (struct image){width, height, allocate(width, height)};
}

static int clamp(int value) { return value < 0 ? 0 : value > 255 ? 255 : value; }

static int pixel(const struct image *image, int x, int y) { return image->pixels[y * image->width + x]; }

static void to_grey(struct image *out, const struct colour *in)
{
    for (int i = 0; i < out->width * out->height; i++)
        out->pixels[i] = (77 * in[i].red + 150 * in[i].green + 29 * in[i].blue) >> 8;
}

static void convolve(struct image *out, const struct image *in, const int kernel[3][3], int shift)
{
    for (int y = 1; y < in->height - 1; y++)
        for (int x = 1; x < in->width - 1; x++) {
            int sum = 0;
            for (int dy = -1; dy <= 1; dy++)
                for (int dx = -1; dx <= 1; dx++)
                    sum += kernel[dy + 1][dx + 1] * pixel(in, x + dx, y + dy);
            out->pixels[y * out->width + x] = clamp(sum >> shift);
        }
}

static void edges(unsigned char *restrict out, const unsigned char *restrict in, int width, int height)
{
    for (int y = 1; y < height - 1; y++) {
        const unsigned char *up = in + (y - 1) * width, *row = up + width, *down = row + width;
        for (int x = 1; x < width - 1; x++) {
            int across = up[x + 1] + 2 * row[x + 1] + down[x + 1] - up[x - 1] - 2 * row[x - 1] - down[x - 1];
            int along = down[x - 1] + 2 * down[x] + down[x + 1] - up[x - 1] - 2 * up[x] - up[x + 1];
            out[y * width + x] = clamp(abs(across) + abs(along));
        }
    }
}

static void equalize(struct image *image)
{
    int histogram[256] = {0}, count = image->width * image->height, seen = 0;
    unsigned char map[256];
    for (int i = 0; i < count; i++)
        histogram[image->pixels[i]]++;
    for (int level = 0; level < 256; level++)
        map[level] = (seen += histogram[level]) * 255 / count;
    for (int i = 0; i < count; i++)
        image->pixels[i] = map[image->pixels[i]];
}

static unsigned dither(const struct image *image)
{
    unsigned hash = 0;
    for (int y = 0; y < image->height; y++) {
        int error = 0;
        for (int x = 0; x < image->width; x++) {
            int wanted = pixel(image, x, y) + error * 7 / 8, shown = clamp(wanted) & 0xc0;
            error = wanted - shown;
            hash = hash * 31 + shown;
        }
    }
    return hash;
}

int main(int argc, char **argv)
{
    static const int blur[3][3] = {{1, 2, 1}, {2, 4, 2}, {1, 2, 1}}, sharpen[3][3] = {{-1, -1, -1}, {-1, 12, -1}, {-1, -1, -1}};
    int rounds = size_argument(argc, argv, 45), width = 400 + argc, height = 300;
    struct colour *photo = allocate(width * height, sizeof *photo);
    struct image a = new_image(width, height), b = new_image(width, height);
    for (int i = 0; i < width * height; i++)
        photo[i] = (struct colour){i % width / 2, i / width + next_random() % 16, next_random() % 64};
    unsigned sum = 0;
    for (int round = 0; round < rounds; round++) {
        to_grey(&a, photo);
        convolve(&b, &a, blur, 4);
        convolve(&a, &b, sharpen, 2);
        edges(b.pixels, a.pixels, width, height);
        equalize(&b);
        sum += dither(&b);
        photo[sum % (width * height)].green++;
    }
    printf("%u\n", sum);
    return 0;
}
