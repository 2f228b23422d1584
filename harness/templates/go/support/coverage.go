//go:build binconform
// +build binconform

// The codec's own coverage, for binconform-fuzz.
//
// Its build counts each branch as `go test -fuzz` does. The linker gathers the counters between
// two symbols, and the compiler also calls the hooks below, for which there is no use here.

package main

import (
	"os"
	"strconv"
	"unsafe"
)

const sharedCounterCount = 1 << 16

//go:linkname countersStart internal/fuzz._counters
var countersStart [0]byte

//go:linkname countersEnd internal/fuzz._ecounters
var countersEnd [0]byte

var ownCounters, sharedCounters []byte

// mapShared is nil unless the build has POSIX calls.
var mapShared func(name string, size int) []byte

func openCoverage() bool {
	start := unsafe.Pointer(&countersStart)
	count := int(uintptr(unsafe.Pointer(&countersEnd)) - uintptr(start))
	name := os.Getenv("BINCONFORM_COVERAGE")
	if name == "" || count <= 0 {
		return false
	}
	if mapShared != nil {
		sharedCounters = mapShared(name, sharedCounterCount)
	}
	ownCounters = unsafe.Slice((*byte)(start), count)
	for index := range ownCounters {
		ownCounters[index] = 0 // what ran at start-up belongs to no input
	}
	return true
}

// reportCoverage adds the last call's hits to the shared counters, or else to its answer.
func reportCoverage(answer []byte) []byte {
	var listed []byte
	for index, hits := range ownCounters {
		if hits == 0 {
			continue
		}
		ownCounters[index] = 0
		if sharedCounters == nil {
			listed = append(listed, ","+strconv.Itoa(index)+","+strconv.Itoa(int(hits))...)
			continue
		}
		shared := &sharedCounters[index%sharedCounterCount]
		if *shared += hits; *shared < hits {
			*shared = 255
		}
	}
	if listed == nil {
		return answer
	}
	answer = append(answer[:len(answer)-1], `,"coverage":[`...)
	return append(append(answer, listed[1:]...), "]}"...)
}

//go:linkname traceCmp1 runtime.libfuzzerTraceCmp1
func traceCmp1(_, _ uint8, _ uint) {}

//go:linkname traceCmp2 runtime.libfuzzerTraceCmp2
func traceCmp2(_, _ uint16, _ uint) {}

//go:linkname traceCmp4 runtime.libfuzzerTraceCmp4
func traceCmp4(_, _ uint32, _ uint) {}

//go:linkname traceCmp8 runtime.libfuzzerTraceCmp8
func traceCmp8(_, _ uint64, _ uint) {}

//go:linkname traceConstCmp1 runtime.libfuzzerTraceConstCmp1
func traceConstCmp1(_, _ uint8, _ uint) {}

//go:linkname traceConstCmp2 runtime.libfuzzerTraceConstCmp2
func traceConstCmp2(_, _ uint16, _ uint) {}

//go:linkname traceConstCmp4 runtime.libfuzzerTraceConstCmp4
func traceConstCmp4(_, _ uint32, _ uint) {}

//go:linkname traceConstCmp8 runtime.libfuzzerTraceConstCmp8
func traceConstCmp8(_, _ uint64, _ uint) {}

//go:linkname hookStrCmp runtime.libfuzzerHookStrCmp
func hookStrCmp(_, _ string, _ uint) {}

//go:linkname hookEqualFold runtime.libfuzzerHookEqualFold
func hookEqualFold(_, _ string, _ uint) {}
