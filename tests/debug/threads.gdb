break main
continue
print shared
#> = 77
print own
#> = {1, 2}
print inner
#> = 5
