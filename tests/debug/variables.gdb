break mixed
continue
#> mixed \(c=97 'a', d=2.5, p=..., b=..., wide=1099511627776, ld=0.25, f=1.5, last=-7\)
#> b.values\[0\]\+\+;
print p
#> = {x = 3, y = -4}
next
print b
#> = {values = {11, 20, 30, 40, 50, 60}}
backtrace
#> #0  mixed
#> #1 .* in main \(\) at variables.c:58
up
print b.values[0]
#> = 10
print *head.next
#> = {next = 0x0, name = 0x\w+ "tail", low = 5, high = 300, negative = -2, {word = 16909060, bytes = "\\004\\003\\002\\001"}, color = blue}
print head.color
#> = red
print grid
#> = {{1, 2, 3}, {4, 5, 6}}
whatis limit
#> type = volatile constant
ptype limit
#> type = const volatile int
whatis origin
#> type = const pair
whatis tail.word
#> type = uint32_t
print *hidden
#> = <incomplete type>
break variables.c:49
continue
print rows
#> = 100
print calls
#> = 3
next
print rows
#> = 2
print calls
#> = 41
info locals
#> aligned = {11, 12}
#> matrix = {{0, 1, 2}, {3, 4, 5}}
#> z = 1.5 \+ 2i
#> lanes = {1, 2, 3, 4}
#> function = 0x\w+ <twice>
#> flag = true
whatis function
#> type = int \(\*\)\(int\)
step
#> twice \(n=2\)
finish
#> Value returned is \$\d+ = 4
