// Pointer chasing: a balanced search tree, and a merge sort of linked lists.
#include "bench.h"

struct node { struct node *left, *right; int key, height; };
struct link { struct link *next; int key; };

static struct node *free_nodes;

static int height(const struct node *n) { return n ? n->height : 0; }

static struct node *measured(struct node *n)
{
    int left = height(n->left), right = height(n->right);
    n->height = 1 + (left > right ? left : right);
    return n;
}

static struct node *rotate_right(struct node *n)
{
    struct node *top = n->left;
    n->left = top->right;
    top->right = measured(n);
    return measured(top);
}

static struct node *rotate_left(struct node *n)
{
    struct node *top = n->right;
    n->right = top->left;
    top->left = measured(n);
    return measured(top);
}

static struct node *balanced(struct node *n)
{
    int tilt = height(n->left) - height(n->right);
    if (tilt > 1) {
        if (height(n->left->left) < height(n->left->right))
            n->left = rotate_left(n->left);
        return rotate_right(n);
    }
    if (tilt < -1) {
        if (height(n->right->right) < height(n->right->left))
            n->right = rotate_right(n->right);
        return rotate_left(n);
    }
    return measured(n);
}

static struct node *insert(struct node *n, int key)
{
    if (!n) {
        if ((n = free_nodes))
            free_nodes = n->left;
        else
            n = allocate(1, sizeof *n);
        *n = (struct node){.key = key, .height = 1};
        return n;
    }
    if (key < n->key)
        n->left = insert(n->left, key);
    else if (key > n->key)
        n->right = insert(n->right, key);
    return balanced(n);
}

static int contains(const struct node *n, int key)
{
    while (n && n->key != key)
        n = key < n->key ? n->left : n->right;
    return n != NULL;
}

static unsigned total(const struct node *n) { return n ? total(n->left) + n->key + total(n->right) : 0; }

static void release(struct node *n)
{
    if (n) {
        release(n->left);
        release(n->right);
        n->left = free_nodes;
        free_nodes = n;
    }
}

static struct link *sort(struct link *list)
{
    if (!list || !list->next)
        return list;
    struct link *slow = list;
    for (struct link *fast = list->next; fast && fast->next; fast = fast->next->next)
        slow = slow->next;
    struct link *b = slow->next, *merged, **end = &merged;
    slow->next = NULL;
    struct link *a = sort(list);
    for (b = sort(b); a && b; end = &(*end)->next)
        if (a->key <= b->key)
            *end = a, a = a->next;
        else
            *end = b, b = b->next;
    *end = a ? a : b;
    return merged;
}

int main(int argc, char **argv)
{
    enum { COUNT = 4000 };
    int rounds = size_argument(argc, argv, 150);
    struct link *links = allocate(COUNT, sizeof *links);
    unsigned sum = 0;
    for (int round = 0; round < rounds; round++) {
        struct node *root = NULL;
        for (int i = 0; i < COUNT; i++) {
            links[i] = (struct link){i + 1 < COUNT ? &links[i + 1] : NULL, next_random() % (4 * COUNT)};
            root = insert(root, links[i].key);
        }
        for (int i = 0; i < 2 * COUNT; i++)
            sum += contains(root, next_random() % (4 * COUNT));
        for (int i = 0; i < 10; i++)
            sum += total(root) >> i;
        for (struct link *l = sort(links); l; l = l->next)
            sum = sum * 3 + l->key;
        release(root);
    }
    printf("%u\n", sum);
    return 0;
}
