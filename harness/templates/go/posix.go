// What needs POSIX calls. binconform adds this file to the build on every system but Windows.

package main

import (
	"os"
	"syscall"
)

func init() {
	takeStdout, cpuSeconds, mapShared = takeStdoutDescriptor, rusageSeconds, mmapShared
}

// takeStdoutDescriptor also diverts what C code and child processes print.
func takeStdoutDescriptor() *os.File {
	answers, err := syscall.Dup(1)
	if err != nil {
		panic(err)
	}
	syscall.CloseOnExec(answers)
	_ = syscall.Close(1)
	_, _ = syscall.Dup(2) // takes the lowest free number; not every system has Dup2
	return os.NewFile(uintptr(answers), "answers")
}

func rusageSeconds() float64 {
	var usage syscall.Rusage
	_ = syscall.Getrusage(syscall.RUSAGE_SELF, &usage)
	return float64(usage.Utime.Nano()+usage.Stime.Nano()) / 1e9
}

func mmapShared(name string, size int) []byte {
	file, err := os.OpenFile(name, os.O_RDWR, 0)
	if err != nil {
		panic(err)
	}
	defer file.Close()
	access := syscall.PROT_READ | syscall.PROT_WRITE
	memory, err := syscall.Mmap(int(file.Fd()), 0, size, access, syscall.MAP_SHARED)
	if err != nil {
		panic(err)
	}
	return memory
}
