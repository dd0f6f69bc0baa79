break one_line
break old_style
break sized
break empty
continue
#> one_line \(x=1\)
continue
info locals
#> c = 97 'a'
#> f = 2.5
continue
print *matrix@2
#> = {{1, 2}, {3, 4}}
print s.first
#> = 7
next
#> ^14\t
next
#> ^15\t
# The array is freed at its declaration, and not at the statement that was skipped.
next
#> \A.*\n14\t
continue
#> empty \(unused=4\)
