//go:build binconform
// +build binconform

// Values in the types that Go programs really hold them in.

package main

import (
	"go/token"
	"math"
	"reflect"
	"sort"
)

// nativeForm says what each kind of part becomes. A part with no function stays as it is.
type nativeForm struct {
	list    func([]any) any
	mapping func(keyType reflect.Type, keys []reflect.Value, items []any) any
	scalar  func(any) any
	every   func(any) any
}

var nativeForms = map[any]nativeForm{
	"go-typed-slice":    {list: asTypedSlice},
	"go-array":          {list: asTypedArray},
	"go-typed-map":      {mapping: asTypedMap},
	"go-struct":         {mapping: asStruct},
	"go-pointer":        {every: asPointer},
	"go-named-type":     {scalar: asNamedType},
	"go-narrow-integer": {scalar: asNarrowestInteger},
}

var anyType = reflect.TypeOf(new(any)).Elem()

func inNativeForm(name, noted any) any {
	form, isKnown := nativeForms[name]
	if !isKnown {
		panic(Unsupported("this native form"))
	}
	return form.convert(Plain(readNotation(noted)), 0)
}

func (form nativeForm) convert(value any, depth int) any {
	const maxDepth = 100 // each level is a new type, and a value may hold itself
	if depth > maxDepth {
		panic(Unsupported("a native form of so deep a value"))
	}
	switch plain := value.(type) {
	case nil:
		return nil
	case []any:
		items := make([]any, len(plain))
		for index, item := range plain {
			items[index] = form.convert(item, depth+1)
		}
		if value = items; form.list != nil {
			value = form.list(items)
		}
	case map[string]any, map[int]any:
		value = form.convertMap(reflect.ValueOf(plain), depth)
	default:
		if form.scalar != nil {
			value = form.scalar(value)
		}
	}
	if form.every != nil {
		return form.every(value)
	}
	return value
}

func (form nativeForm) convertMap(plain reflect.Value, depth int) any {
	keys, keyType := plain.MapKeys(), plain.Type().Key()
	sort.Slice(keys, func(a, b int) bool { return keys[a].String() < keys[b].String() })
	items := make([]any, len(keys))
	for index, key := range keys {
		items[index] = form.convert(plain.MapIndex(key).Interface(), depth+1)
	}
	if form.mapping != nil {
		return form.mapping(keyType, keys, items)
	}
	return filledMap(plain.Type(), keys, items)
}

// commonType is the type that all these have, or else any. A nil fits any pointer type.
func commonType(items ...any) reflect.Type {
	var common reflect.Type
	hasNil := false
	for _, item := range items {
		switch {
		case item == nil:
			hasNil = true
		case common == nil:
			common = reflect.TypeOf(item)
		case common != reflect.TypeOf(item):
			return anyType
		}
	}
	if common == nil || (hasNil && common.Kind() != reflect.Pointer) {
		return anyType
	}
	return common
}

func setUnlessNil(place reflect.Value, item any) {
	if item != nil {
		place.Set(reflect.ValueOf(item))
	}
}

func filledSequence(sequence reflect.Value, items []any) any {
	for index, item := range items {
		setUnlessNil(sequence.Index(index), item)
	}
	return sequence.Interface()
}

func filledMap(mapType reflect.Type, keys []reflect.Value, items []any) any {
	members := reflect.MakeMap(mapType)
	for index, key := range keys {
		item := reflect.New(mapType.Elem()).Elem()
		setUnlessNil(item, items[index])
		members.SetMapIndex(key, item)
	}
	return members.Interface()
}

func asTypedSlice(items []any) any {
	return filledSequence(reflect.MakeSlice(reflect.SliceOf(commonType(items...)), len(items), len(items)), items)
}

func asTypedArray(items []any) any {
	return filledSequence(reflect.New(reflect.ArrayOf(len(items), commonType(items...))).Elem(), items)
}

func asTypedMap(keyType reflect.Type, keys []reflect.Value, items []any) any {
	return filledMap(reflect.MapOf(keyType, commonType(items...)), keys, items)
}

// asStruct leaves a map whose keys cannot all be the names of exported fields.
func asStruct(keyType reflect.Type, keys []reflect.Value, items []any) any {
	var fields []reflect.StructField
	for index, key := range keys {
		if name, isText := key.Interface().(string); isText && token.IsIdentifier(name) && token.IsExported(name) {
			fields = append(fields, reflect.StructField{Name: name, Type: commonType(items[index])})
		}
	}
	if len(fields) < len(keys) || keyType.Kind() != reflect.String {
		return asTypedMap(keyType, keys, items)
	}
	record := reflect.New(reflect.StructOf(fields)).Elem()
	for index, item := range items {
		setUnlessNil(record.Field(index), item)
	}
	return record.Interface()
}

func asPointer(value any) any {
	pointer := reflect.New(reflect.TypeOf(value))
	pointer.Elem().Set(reflect.ValueOf(value))
	return pointer.Interface()
}

func asNamedType(value any) any {
	type (
		Flag   bool
		ID     int64
		Amount float64
		Label  string
	)
	switch value := value.(type) {
	case bool:
		return Flag(value)
	case int64:
		return ID(value)
	case float64:
		return Amount(value)
	case string:
		return Label(value)
	}
	return value
}

// asNarrowestInteger never gives a uint8, since to Go that is a byte.
func asNarrowestInteger(value any) any {
	number, isInteger := value.(int64)
	switch {
	case !isInteger:
		return value
	case int64(int8(number)) == number:
		return int8(number)
	case int64(int16(number)) == number:
		return int16(number)
	case 0 <= number && number <= math.MaxUint16:
		return uint16(number)
	case int64(int32(number)) == number:
		return int32(number)
	case 0 <= number && number <= math.MaxUint32:
		return uint32(number)
	}
	return value
}
