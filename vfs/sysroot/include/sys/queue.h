/* Intrusive lists. Members have BSD's names, which programs use directly. */
#ifndef _SYS_QUEUE_H
#define _SYS_QUEUE_H 1

/* Singly linked lists. */
#define SLIST_HEAD(name, type) struct name { struct type *slh_first; }
#define SLIST_HEAD_INITIALIZER(head) {0}
#define SLIST_ENTRY(type) struct { struct type *sle_next; }
#define SLIST_FIRST(head) ((head)->slh_first)
#define SLIST_NEXT(item, link) ((item)->link.sle_next)
#define SLIST_EMPTY(head) (!SLIST_FIRST(head))
#define SLIST_FOREACH(item, head, link) for ((item) = SLIST_FIRST(head); (item); (item) = SLIST_NEXT(item, link))
#define SLIST_INIT(head) ((void)(SLIST_FIRST(head) = 0))
#define __SLIST_PUT(slot, item, link) ((void)(SLIST_NEXT(item, link) = (slot), (slot) = (item)))
#define SLIST_INSERT_HEAD(head, item, link) __SLIST_PUT(SLIST_FIRST(head), item, link)
#define SLIST_INSERT_AFTER(at, item, link) __SLIST_PUT(SLIST_NEXT(at, link), item, link)
#define SLIST_REMOVE_HEAD(head, link) ((void)(SLIST_FIRST(head) = SLIST_NEXT(SLIST_FIRST(head), link)))
#define SLIST_REMOVE(head, item, type, link) do { \
	struct type **__slot = &SLIST_FIRST(head); \
	while (*__slot != (item)) \
		__slot = &SLIST_NEXT(*__slot, link); \
	*__slot = SLIST_NEXT(*__slot, link); \
} while (0)

/* Doubly linked lists. An item knows the pointer that points to it. */
#define LIST_HEAD(name, type) struct name { struct type *lh_first; }
#define LIST_HEAD_INITIALIZER(head) {0}
#define LIST_ENTRY(type) struct { struct type *le_next, **le_prev; }
#define LIST_FIRST(head) ((head)->lh_first)
#define LIST_NEXT(item, link) ((item)->link.le_next)
#define LIST_EMPTY(head) (!LIST_FIRST(head))
#define LIST_FOREACH(item, head, link) for ((item) = LIST_FIRST(head); (item); (item) = LIST_NEXT(item, link))
#define LIST_INIT(head) ((void)(LIST_FIRST(head) = 0))
#define __LIST_PUT(slot, item, link) do { \
	__typeof__(slot) __slot = (slot); \
	__typeof__(*__slot) __item = (item); \
	if ((LIST_NEXT(__item, link) = *__slot) != 0) \
		(*__slot)->link.le_prev = &LIST_NEXT(__item, link); \
	__item->link.le_prev = __slot; \
	*__slot = __item; \
} while (0)
#define LIST_INSERT_HEAD(head, item, link) __LIST_PUT(&LIST_FIRST(head), item, link)
#define LIST_INSERT_AFTER(at, item, link) __LIST_PUT(&LIST_NEXT(at, link), item, link)
#define LIST_INSERT_BEFORE(at, item, link) __LIST_PUT((at)->link.le_prev, item, link)
#define LIST_REMOVE(item, link) do { \
	__typeof__(&*(item)) __item = (item); \
	if ((*__item->link.le_prev = LIST_NEXT(__item, link)) != 0) \
		LIST_NEXT(__item, link)->link.le_prev = __item->link.le_prev; \
} while (0)

/* Singly linked queues. The head knows the null pointer that ends the queue. */
#define STAILQ_HEAD(name, type) struct name { struct type *stqh_first, **stqh_last; }
#define STAILQ_HEAD_INITIALIZER(head) {0, &(head).stqh_first}
#define STAILQ_ENTRY(type) struct { struct type *stqe_next; }
#define STAILQ_FIRST(head) ((head)->stqh_first)
#define STAILQ_NEXT(item, link) ((item)->link.stqe_next)
#define STAILQ_EMPTY(head) (!STAILQ_FIRST(head))
#define STAILQ_FOREACH(item, head, link) for ((item) = STAILQ_FIRST(head); (item); (item) = STAILQ_NEXT(item, link))
#define STAILQ_INIT(head) ((void)(STAILQ_FIRST(head) = 0, (head)->stqh_last = &STAILQ_FIRST(head)))
#define STAILQ_INSERT_HEAD(head, item, link) __STAILQ_PUT(head, &STAILQ_FIRST(head), item, link)
#define STAILQ_INSERT_TAIL(head, item, link) __STAILQ_PUT(head, (head)->stqh_last, item, link)
#define STAILQ_INSERT_AFTER(head, at, item, link) __STAILQ_PUT(head, &STAILQ_NEXT(at, link), item, link)
#define __STAILQ_PUT(head, slot, item, link) do { \
	__typeof__(slot) __slot = (slot); \
	__typeof__(*__slot) __item = (item); \
	if (!(STAILQ_NEXT(__item, link) = *__slot)) \
		(head)->stqh_last = &STAILQ_NEXT(__item, link); \
	*__slot = __item; \
} while (0)
#define STAILQ_REMOVE_HEAD(head, link) do { \
	if (!(STAILQ_FIRST(head) = STAILQ_NEXT(STAILQ_FIRST(head), link))) \
		STAILQ_INIT(head); \
} while (0)
#define STAILQ_REMOVE(head, item, type, link) do { \
	struct type **__slot = &STAILQ_FIRST(head); \
	while (*__slot != (item)) \
		__slot = &STAILQ_NEXT(*__slot, link); \
	if (!(*__slot = STAILQ_NEXT(*__slot, link))) \
		(head)->stqh_last = __slot; \
} while (0)
#define STAILQ_CONCAT(to, from) do { \
	if ((*(to)->stqh_last = STAILQ_FIRST(from)) != 0) \
		(to)->stqh_last = (from)->stqh_last; \
	STAILQ_INIT(from); \
} while (0)

/* Doubly linked queues. */
#define TAILQ_HEAD(name, type) struct name { struct type *tqh_first, **tqh_last; }
#define TAILQ_HEAD_INITIALIZER(head) {0, &(head).tqh_first}
#define TAILQ_ENTRY(type) struct { struct type *tqe_next, **tqe_prev; }
#define TAILQ_FIRST(head) ((head)->tqh_first)
#define TAILQ_NEXT(item, link) ((item)->link.tqe_next)
#define TAILQ_EMPTY(head) (!TAILQ_FIRST(head))
#define TAILQ_FOREACH(item, head, link) for ((item) = TAILQ_FIRST(head); (item); (item) = TAILQ_NEXT(item, link))
#define TAILQ_INIT(head) ((void)(TAILQ_FIRST(head) = 0, (head)->tqh_last = &TAILQ_FIRST(head)))
#define TAILQ_INSERT_HEAD(head, item, link) __TAILQ_PUT(head, &TAILQ_FIRST(head), item, link)
#define TAILQ_INSERT_TAIL(head, item, link) __TAILQ_PUT(head, (head)->tqh_last, item, link)
#define TAILQ_INSERT_AFTER(head, at, item, link) __TAILQ_PUT(head, &TAILQ_NEXT(at, link), item, link)
#define __TAILQ_PUT(head, slot, item, link) do { \
	__typeof__(slot) __slot = (slot); \
	__typeof__(*__slot) __item = (item); \
	TAILQ_NEXT(__item, link) = *__slot; \
	*(*__slot ? &(*__slot)->link.tqe_prev : &(head)->tqh_last) = &TAILQ_NEXT(__item, link); \
	__item->link.tqe_prev = __slot; \
	*__slot = __item; \
} while (0)
#define TAILQ_INSERT_BEFORE(at, item, link) do { \
	__typeof__(&*(at)) __at = (at), __item = (item); \
	__item->link = __at->link; \
	TAILQ_NEXT(__item, link) = __at; \
	*__item->link.tqe_prev = __item; \
	__at->link.tqe_prev = &TAILQ_NEXT(__item, link); \
} while (0)
#define TAILQ_REMOVE(head, item, link) do { \
	__typeof__(&*(item)) __item = (item), __next = TAILQ_NEXT(__item, link); \
	*(__next ? &__next->link.tqe_prev : &(head)->tqh_last) = __item->link.tqe_prev; \
	*__item->link.tqe_prev = __next; \
} while (0)
#define TAILQ_CONCAT(to, from, link) do { \
	if ((*(to)->tqh_last = TAILQ_FIRST(from)) != 0) { \
		TAILQ_FIRST(from)->link.tqe_prev = (to)->tqh_last; \
		(to)->tqh_last = (from)->tqh_last; \
	} \
	TAILQ_INIT(from); \
} while (0)

/* In a head and an entry alike, the word after the forward pointer leads back
   to a pointer to the item that holds it, or to the last item. */
#define __TAILQ_OWNER(slot) (*((__typeof__(slot) *)(slot))[1])
#define TAILQ_LAST(head, name) __TAILQ_OWNER((head)->tqh_last)
#define TAILQ_PREV(item, name, link) __TAILQ_OWNER((item)->link.tqe_prev)
#define TAILQ_FOREACH_REVERSE(item, head, name, link) \
	for ((item) = TAILQ_LAST(head, name); (item); (item) = TAILQ_PREV(item, name, link))

#endif
