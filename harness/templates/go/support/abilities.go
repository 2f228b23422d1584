//go:build binconform
// +build binconform

// The protocol's abilities `history` and `usage`.

package main

import (
	"bytes"
	"fmt"
	"reflect"
	"runtime"
)

// heldObject is an argument or a result, and its notation when it changed hands.
type heldObject struct {
	live any
	then []byte
}

var heldObjects map[any]heldObject

func hold(keeps bool, part string, live any) {
	if !keeps {
		return
	}
	if part == "argument" {
		heldObjects = map[any]heldObject{}
	}
	heldObjects[part] = heldObject{live, noteValue(nil, live)}
}

// argumentFor is the value to pass: this one, or the one that was kept, with this one's content.
func argumentFor(message jsonObject, given any) any {
	old, fresh := reflect.ValueOf(heldObjects["argument"].live), reflect.ValueOf(given)
	if message.get("reuse") == true && old.IsValid() && fresh.IsValid() && old.Type() == fresh.Type() {
		switch {
		case old.Kind() == reflect.Slice && old.Len() == fresh.Len():
			reflect.Copy(old, fresh)
			given = old.Interface()
		case old.Kind() == reflect.Map:
			for _, key := range old.MapKeys() {
				old.SetMapIndex(key, reflect.Value{})
			}
			for _, key := range fresh.MapKeys() {
				old.SetMapIndex(key, fresh.MapIndex(key))
			}
			given = old.Interface()
		}
	}
	hold(message.get("keep") == true, "argument", given)
	return given
}

func inputOf(message jsonObject) []byte {
	data := bytesOfHex(message.get("hex").(string))
	if message.get("buffer") != "view" {
		return data
	}
	// Each byte around it is a plausible length. The capacity ends with it, as any input's does.
	const before, after = 7, 9
	end := before + len(data)
	larger := bytes.Repeat([]byte{1}, end+after)
	copy(larger[before:], data)
	return larger[before:end:end]
}

func recall(message jsonObject) []byte {
	answer := noteValue([]byte(`{"id":`), message.get("id"))
	held, isHeld := heldObjects[message.get("part")]
	if !isHeld {
		return append(answer, `,"unsupported":"it was not kept"}`...)
	}
	answer = append(append(answer, `,"value":[`...), held.then...)
	answer = append(noteValue(append(answer, ','), held.live), "]}"...)
	if message.get("change") == true {
		changeAll(reflect.ValueOf(held.live), map[objectIdentity]bool{})
	}
	return answer
}

// changeAll inverts bytes and reverses other slices. Doing it again puts everything back.
func changeAll(value reflect.Value, met map[objectIdentity]bool) {
	value = unboxed(value)
	if identity, hasIdentity := identityOf(value); hasIdentity {
		if met[identity] {
			return
		}
		met[identity] = true
	}
	switch kind := value.Kind(); {
	case kind == reflect.Slice && value.Type().Elem().Kind() == reflect.Uint8:
		for index := range value.Bytes() {
			value.Bytes()[index] ^= 0xff
		}
	case kind == reflect.Slice:
		swap, count := reflect.Swapper(value.Interface()), value.Len()
		for index := 0; index < count; index++ {
			changeAll(value.Index(index), met)
		}
		for index := 0; index < count/2; index++ {
			swap(index, count-1-index)
		}
	case kind == reflect.Map:
		for entry := value.MapRange(); entry.Next(); {
			changeAll(entry.Value(), met)
		}
	case kind == reflect.Pointer:
		changeAll(value.Elem(), met)
	case kind == reflect.Struct:
		for index := 0; index < value.NumField(); index++ {
			if value.Type().Field(index).IsExported() {
				changeAll(value.Field(index), met)
			}
		}
	}
}

// measurement begins before a call. Its result gives the further member of the answer, if any.
func measurement(what any) func() string {
	switch {
	case what == "seconds" && cpuSeconds != nil:
		began := cpuSeconds()
		return func() string { return fmt.Sprintf(`,"seconds":%f`, cpuSeconds()-began) }
	case what == "memory":
		return func() string {
			var memory runtime.MemStats
			runtime.GC()
			runtime.GC() // a sync.Pool is emptied by the second
			runtime.ReadMemStats(&memory)
			return fmt.Sprintf(`,"memory":%d`, memory.HeapAlloc)
		}
	}
	return func() string { return "" }
}

// cpuSeconds is nil unless the build has POSIX calls.
var cpuSeconds func() float64
