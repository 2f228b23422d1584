//go:build binconform
// +build binconform

// The variables that Go programs decode into.
//
// One rule builds them all: the type mirrors a model, which is a value of the input's shape. A list
// becomes a slice of its items' common type, an object a map or a struct, and a number the type
// that the target is named for.

package main

import (
	"reflect"
	"strings"
)

// Target gives a pointer to decode into, for a codec that works as json.Unmarshal does.
//
// For Binn it usually points to a []any, map[int]any or map[string]any, as the input's first byte
// suggests, and otherwise to an any. Some cases ask for another type, such as [][]int64, a struct
// or a target that is already filled.
func (request Request) Target() any {
	const binnList, binnMap, binnObject = 0xe0, 0xe1, 0xe2
	switch {
	case request.chosenTarget != nil:
		return request.chosenTarget()
	case request.Schema != nil || !mayBeBinn() || len(request.input) == 0:
		return new(any)
	case request.input[0] == binnList:
		return new([]any)
	case request.input[0] == binnMap:
		return &map[int]any{}
	case request.input[0] == binnObject:
		return &map[string]any{}
	}
	return new(any)
}

var numberTypes = []any{
	int(0), int8(0), int16(0), int32(0), int64(0),
	uint(0), uint8(0), uint16(0), uint32(0), uint64(0),
	float32(0), float64(0),
}

// targetForm says what each part of the model becomes in the target go-WORD-target.
func targetForm(word string) nativeForm {
	switch word {
	case "any", "nil-map":
		return nativeForm{}
	case "typed", "filled":
		return nativeForm{list: asTypedSlice, mapping: asTypedMap}
	case "narrow":
		return nativeForm{list: asTypedSlice, mapping: asTypedMap, scalar: numbersAs(int8(0))}
	case "struct":
		return nativeForm{list: asTypedSlice, mapping: asStruct}
	case "pointer":
		return nativeForm{list: asTypedSlice, mapping: asStruct, every: asPointer}
	}
	for _, zero := range numberTypes {
		if reflect.TypeOf(zero).Name() == word {
			return nativeForm{list: asTypedSlice, mapping: asStruct, scalar: numbersAs(zero)}
		}
	}
	panic(Unsupported("this target"))
}

func numbersAs(zero any) func(any) any {
	return func(scalar any) any {
		switch scalar.(type) {
		case int64, uint64, float32, float64:
			return zero
		case []byte:
			if zero == uint8(0) {
				panic(Unsupported("a blob and a list of uint8 are one type in Go"))
			}
		}
		return scalar
	}
}

func targetWord(message jsonObject) string {
	name, _ := message.get("form").(string)
	return strings.TrimSuffix(strings.TrimPrefix(name, "go-"), "-target")
}

// targetFor points to the variable that the request asks for.
func targetFor(message jsonObject) any {
	word := targetWord(message)
	model := targetForm(word).convert(Plain(readNotation(message.get("target"))), 0)
	switch {
	case word == "any":
		return new(any)
	case word == "pointer" && model != nil:
		return reflect.New(reflect.TypeOf(model).Elem()).Interface()
	}
	target := reflect.New(commonType(model))
	if word == "filled" {
		setUnlessNil(target.Elem(), model)
	}
	return target.Interface()
}
