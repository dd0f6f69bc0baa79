// Command cgo calls C, which calls back.
package main

/*
#cgo LDFLAGS: -lm
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define LIMIT 40
enum kind { SMALL = 3 };
typedef struct { char tag; double weight; } item;

int twice(int);

static double heavier(item *it) { return it->weight + cbrt(it->tag) + twice(LIMIT); }
*/
import "C"

import (
	"fmt"
	"unsafe"
)

//export twice
func twice(n C.int) C.int { return 2 * n }

func main() {
	text := C.CString("seven..")
	defer C.free(unsafe.Pointer(text))
	fmt.Println(C.strlen(text), C.heavier(&C.item{tag: 8, weight: 0.5}), C.LIMIT, C.SMALL)
}
