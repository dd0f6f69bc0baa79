// Shortest paths with a binary heap, breadth-first search, union-find and Floyd-Warshall.
#include "bench.h"
#include <limits.h>

enum { VERTICES = 5000, DEGREE = 8, DENSE = 80 };

struct edge { int to, weight; };
struct entry { int distance, vertex; };

static struct edge edges[VERTICES * DEGREE];
static int first_edge[VERTICES + 1], distance[VERTICES], parent[VERTICES], table[DENSE][DENSE];
static struct entry heap[VERTICES * DEGREE];
static int heap_size;
static long relaxations;

static void push(struct entry e)
{
    int i = heap_size++;
    for (; i > 0 && heap[(i - 1) / 2].distance > e.distance; i = (i - 1) / 2)
        heap[i] = heap[(i - 1) / 2];
    heap[i] = e;
}

static struct entry pop(void)
{
    struct entry top = heap[0], last = heap[--heap_size];
    int i = 0;
    for (int child; (child = 2 * i + 1) < heap_size; i = child) {
        if (child + 1 < heap_size && heap[child + 1].distance < heap[child].distance)
            child++;
        if (last.distance <= heap[child].distance)
            break;
        heap[i] = heap[child];
    }
    heap[i] = last;
    return top;
}

static void shortest_paths(int source)
{
    for (int v = 0; v < VERTICES; v++)
        distance[v] = INT_MAX;
    push((struct entry){distance[source] = 0, source});
    while (heap_size > 0) {
        struct entry e = pop();
        if (e.distance > distance[e.vertex])
            continue;
        for (int i = first_edge[e.vertex]; i < first_edge[e.vertex + 1]; i++) {
            relaxations++;
            if (e.distance + edges[i].weight < distance[edges[i].to])
                push((struct entry){distance[edges[i].to] = e.distance + edges[i].weight, edges[i].to});
        }
    }
}

static int farthest(int source)
{
    static int queue[VERTICES];
    char seen[VERTICES] = {0};
    int head = 0, tail = 0;
    seen[queue[tail++] = source] = 1;
    while (head < tail) {
        int v = queue[head++];
        for (int i = first_edge[v]; i < first_edge[v + 1]; i++)
            if (!seen[edges[i].to])
                seen[queue[tail++] = edges[i].to] = 1;
    }
    return queue[tail - 1];
}

static int find(int v) { return parent[v] == v ? v : (parent[v] = find(parent[v])); }

static int components(int heaviest)
{
    int count = VERTICES;
    for (int v = 0; v < VERTICES; v++)
        parent[v] = v;
    for (int v = 0; v < VERTICES; v++)
        for (int i = first_edge[v]; i < first_edge[v + 1]; i++)
            if (edges[i].weight <= heaviest) {
                int a = find(v), b = find(edges[i].to);
                if (a != b)
                    parent[a] = b, count--;
            }
    return count;
}

static int all_pairs(int seed)
{
    for (int i = 0; i < DENSE; i++)
        for (int j = 0; j < DENSE; j++)
            table[i][j] = edges[seed + i * DENSE + j].weight;
    for (int k = 0; k < DENSE; k++)
        for (int i = 0; i < DENSE; i++)
            for (int j = 0; j < DENSE; j++)
                if (table[i][k] + table[k][j] < table[i][j])
                    table[i][j] = table[i][k] + table[k][j];
    return table[1][DENSE - 1];
}

int main(int argc, char **argv)
{
    int rounds = size_argument(argc, argv, 80), count = 0;
    for (int v = 0; v < VERTICES; v++) {
        for (int n = 1 + next_random() % DEGREE; n > 0; n--, count++)
            edges[count].to = next_random() % VERTICES, edges[count].weight = 1 + next_random() % 100;
        first_edge[v + 1] = count;
    }
    unsigned sum = 0;
    for (int round = 0; round < rounds; round++) {
        shortest_paths(round % VERTICES);
        sum += (unsigned)distance[farthest(round % VERTICES)] + components(round % 50) + all_pairs(round % 1000);
    }
    printf("%u %ld\n", sum, relaxations);
    return 0;
}
