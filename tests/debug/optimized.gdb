break leaf
continue
backtrace
#> #0  leaf \(n=<optimized out>\) at optimized.c:[46]
#> #1 .* inner \(value=<optimized out>\) at optimized.c:12
#> #2  outer \(n=<optimized out>\) at optimized.c:17
#> #3  main \(.*\) at optimized.c:23
up
print value
#> = <optimized out>
continue
backtrace
#> #1 .* inner \(.*\) at optimized.c:12
#> #2  outer \(.*\) at optimized.c:18
#> #3  main \(.*\) at optimized.c:23
print value
#> = 5
print seen
#> = 3
