// Command flow prints a line for each way in which control can enter or leave the
// middle of a function.
package main

import (
	"fmt"
	"runtime"
	"slices"
)

func main() {
	fmt.Println("switches", switches(), "growth", growth(), "recovery", recovery())
	fmt.Println("tangle", tangle(0), tangle(1), "ranges", ranges(), "collection", collection())
}

// switches leaves and resumes three nested loops, at each depth.
func switches() (sum int) {
	numbers := make(chan int)
	go func() {
		for i := 0; ; i++ {
			numbers <- i
		}
	}()
outer:
	for a := range 5 {
		sum += <-numbers
		for b := range 5 {
			for c := range 5 {
				switch n := <-numbers; {
				case n%23 == 0:
					continue outer
				case n%3 == 0:
					sum = sum*3%1009 + a*b + c
				}
			}
			runtime.Gosched()
		}
	}
	return sum
}

// growth moves the stack while loops are in progress.
func growth() (sum int) {
	for i := range 12 {
		sum += descend(1 << (i / 2))
	}
	return sum
}

func descend(depth int) int {
	var frame [900]int
	for i := 0; i < 3 && depth > 0; i++ {
		if frame[i*depth%len(frame)] += depth; i == 1 {
			frame[7] = descend(depth - 1)
		}
	}
	return frame[7] + frame[0] + 1
}

func recovery() (outcomes []string) {
	for _, fail := range []func(int) int{
		func(i int) int { return []int{1, 2}[i] },
		func(i int) int { return 6 / (2 - i) },
		func(i int) int { return *[]*int{&i, &i, nil}[i] },
	} {
		outcomes = append(outcomes, attempt(fail))
	}
	return outcomes
}

func attempt(fail func(int) int) (outcome string) {
	for i := 0; ; i++ {
		defer func() { outcome += fmt.Sprint(i, recover() != nil) }()
		outcome += fmt.Sprint(fail(i))
	}
}

// tangle has a loop with two entries, within another.
func tangle(n int) int {
	for round := range 4 {
		if (n+round)%2 == 1 {
			goto second
		}
	first:
		n += 3
		runtime.Gosched()
	second:
		if n = n * 5 % 101; n%4 != 0 {
			goto first
		}
	}
	return n
}

func ranges() (sum int) {
	for chunk := range slices.Chunk([]int{5, 3, 8, 1, 9, 2, 7}, 2) {
		for _, n := range slices.Backward(chunk) {
			if sum = sum*10 + n; n == 9 {
				return sum
			}
		}
	}
	return -1
}

func collection() (sum int) {
	type link struct {
		next  *link
		value [16]int
	}
	var list *link
	for i := range 200_000 {
		if list = (&link{list, [16]int{i}}); i%1000 == 0 {
			list.next = nil
		}
	}
	for ; list != nil; list = list.next {
		sum += list.value[0]
	}
	return sum
}
