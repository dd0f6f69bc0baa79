// The four kinds of list in <sys/queue.h>.
#include <stddef.h>
#include <sys/queue.h>
#include "../check.h"

static struct item {
    SLIST_ENTRY(item) slist;
    LIST_ENTRY(item) list;
    STAILQ_ENTRY(item) stailq;
    TAILQ_ENTRY(item) tailq;
} items[6];

// The order in which a loop visits the items, as decimal digits.
#define ORDER(loop, ...) ({ int order = 0; struct item *it; loop(it, __VA_ARGS__) order = order * 10 + (it - items); order; })

int main(void)
{
    SLIST_HEAD(, item) s = SLIST_HEAD_INITIALIZER(s);
    SLIST_INSERT_HEAD(&s, &items[1], slist);
    SLIST_INSERT_HEAD(&s, &items[2], slist);
    SLIST_INSERT_AFTER(&items[1], &items[3], slist);
    SLIST_REMOVE(&s, &items[1], item, slist);
    CHECK_EQ(ORDER(SLIST_FOREACH, &s, slist), 23);

    LIST_HEAD(, item) l = LIST_HEAD_INITIALIZER(l);
    LIST_INSERT_HEAD(&l, &items[1], list);
    LIST_INSERT_BEFORE(&items[1], &items[2], list);
    LIST_INSERT_AFTER(&items[2], &items[3], list);
    LIST_REMOVE(&items[2], list);
    CHECK_EQ(ORDER(LIST_FOREACH, &l, list), 31);

    STAILQ_HEAD(, item) q = STAILQ_HEAD_INITIALIZER(q), more = STAILQ_HEAD_INITIALIZER(more);
    STAILQ_INSERT_HEAD(&q, &items[1], stailq);
    STAILQ_INSERT_TAIL(&q, &items[2], stailq);
    STAILQ_REMOVE(&q, &items[2], item, stailq);
    STAILQ_INSERT_TAIL(&more, &items[3], stailq);
    STAILQ_CONCAT(&q, &more);
    STAILQ_INSERT_TAIL(&q, &items[4], stailq);
    STAILQ_REMOVE_HEAD(&q, stailq);
    CHECK(ORDER(STAILQ_FOREACH, &q, stailq) == 34 && STAILQ_EMPTY(&more));

    TAILQ_HEAD(queue, item) t = TAILQ_HEAD_INITIALIZER(t), rest = TAILQ_HEAD_INITIALIZER(rest);
    CHECK(TAILQ_LAST(&t, queue) == NULL);
    TAILQ_INSERT_TAIL(&t, &items[1], tailq);
    TAILQ_INSERT_HEAD(&t, &items[2], tailq);
    TAILQ_INSERT_BEFORE(&items[1], &items[3], tailq);
    TAILQ_INSERT_AFTER(&t, &items[1], &items[4], tailq);
    TAILQ_REMOVE(&t, &items[4], tailq);
    TAILQ_INSERT_TAIL(&rest, &items[5], tailq);
    TAILQ_CONCAT(&t, &rest, tailq);
    CHECK_EQ(ORDER(TAILQ_FOREACH, &t, tailq), 2315);
    CHECK_EQ(ORDER(TAILQ_FOREACH_REVERSE, &t, queue, tailq), 5132);
    return 0;
}
