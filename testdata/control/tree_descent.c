// The step down a search tree takes no branch, and sees a store to either child.
// asm x86_64 i686: \bcmov
// asm aarch64: \bcsel\b
#include "../check.h"

struct node { struct node *left, *right; int key; };

NOINLINE static struct node *step(struct node *n, struct node *edited, struct node *child, int key)
{
    edited->left = child;
    edited->right = child + 1;
    struct node *next = key < n->key ? n->left : n->right;
    edited->left = edited->right = 0;
    return next;
}

int main(void)
{
    static struct node nodes[3] = {{.key = 5}};
    struct node *root = OPAQUE(struct node *, nodes), *same = OPAQUE(struct node *, nodes);
    CHECK(step(root, same, root + 1, OPAQUE(int, 4)) == &nodes[1]);
    CHECK(step(root, same, root + 1, OPAQUE(int, 5)) == &nodes[2]);
    return 0;
}
