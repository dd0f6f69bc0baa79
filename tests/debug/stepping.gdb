break main
continue
#> ^15\t
next
#> ^17\t
next
#> ^18\t
next
#> ^19\t
next
#> ^17\t
next
#> ^18\t
next
#> ^20\t
next
#> ^22\t
step
#> ^6\t
step
#> ^7\t
step
#> ^8\t
step
#> ^17\t
next
#> ^18\t
next
#> ^20\t
next
#> ^21\t
next
#> ^24\t
next
#> ^25\t
step
#> ^6\t
step
#> ^10\t
step
#> ^11\t
step
#> ^24\t
next
#> ^25\t
next
#> ^24\t
next
#> ^26\t
next
#> ^28\t
next
#> ^29\t
next
#> ^34\t
next
#> ^35\t
next
#> ^34\t
next
#> ^35\t
next
#> ^36\t
next
#> ^37\t
next
#> ^40\t
