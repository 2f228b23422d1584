//go:build binconform
// +build binconform

// Go values to and from binconform's notation.
//
// Encode is given nil, bool, int64 (past that uint64, then *big.Int), float64, float32, string,
// []byte, []any, map[string]any for a record or object, Map, Tagged and UTF16. An object that
// a value holds twice is one slice or map.
//
// Decode may answer with those, and with any other number, slice, array, map, pointer, struct
// (a field is named by its `json` tag, if it has one) or time.Time. A string that is not UTF-8 is
// a `$raw`, both ways.

package main

import (
	"encoding/hex"
	"fmt"
	"math/big"
	"reflect"
	"strconv"
	"strings"
	"time"
	"unicode/utf16"
	"unicode/utf8"
)

// Map is a `$map`: keys of any kind, in order.
type Map []Pair

type Pair struct{ Key, Value any }

// Tagged is any other tag, such as Tagged{"$decimal", "1.50"} or Tagged{"$case", []any{"a", 1}}.
type Tagged struct {
	Tag  string
	Body any
}

// UTF16 is text with a lone surrogate, which a string has no standard way to hold.
type UTF16 []uint16

// Plain turns each Map with integer keys into a map[int]any, for a codec that works by reflection.
// It skips the case if the value holds another type that such a codec cannot know.
func Plain(value any) any {
	return makePlain(value, map[objectIdentity]any{})
}

func makePlain(value any, met map[objectIdentity]any) any {
	identity, hasIdentity := identityOf(reflect.ValueOf(value))
	if plain, isMet := met[identity]; hasIdentity && isMet {
		return plain
	}
	switch value := value.(type) {
	case []any:
		items := make([]any, len(value))
		met[identity] = items
		for index, item := range value {
			items[index] = makePlain(item, met)
		}
		return items
	case map[string]any:
		members := make(map[string]any, len(value))
		met[identity] = members
		for key, item := range value {
			members[key] = makePlain(item, met)
		}
		return members
	case Map:
		members := make(map[int]any, len(value))
		met[identity] = members
		for index, pair := range value {
			key, isInteger := pair.Key.(int64)
			members[int(key)] = makePlain(pair.Value, met)
			if !isInteger || int64(int(key)) != key || len(members) <= index {
				panic(Unsupported("no plain Go map has these keys"))
			}
		}
		return members
	case Tagged:
		panic(Unsupported("no plain Go value for " + value.Tag))
	case *big.Int:
		panic(Unsupported("no plain Go value for an integer past 64 bits"))
	case UTF16:
		panic(Unsupported("no plain Go value for a lone surrogate"))
	}
	return value
}

// ---- Reading. encoding/json would replace lone surrogates, and refuse deep nesting. ----

type jsonReader struct {
	text string
	at   int
}

// jsonObject keeps its order, in which a `$shared` comes before its `$ref`.
type jsonObject Map

func (object jsonObject) get(key string) any {
	for _, member := range object {
		if name, _ := member.Key.(string); name == key {
			return member.Value
		}
	}
	return nil
}

func parseJSON(text string) any {
	return (&jsonReader{text: text}).value()
}

func (reader *jsonReader) peek() byte {
	for strings.IndexByte(" ,:\t\r\n", reader.text[reader.at]) >= 0 {
		reader.at++
	}
	return reader.text[reader.at]
}

func (reader *jsonReader) value() any {
	first := reader.peek()
	start := reader.at
	reader.at++
	switch first {
	case '"':
		return reader.quoted()
	case '[':
		items := make([]any, 0, 1) // with no capacity it would have no identity
		for reader.peek() != ']' {
			items = append(items, reader.value())
		}
		reader.at++
		return items
	case '{':
		var members jsonObject
		for reader.peek() != '}' {
			members = append(members, Pair{reader.value(), reader.value()})
		}
		reader.at++
		return members
	}
	for strings.IndexByte(" ,]}\t\r\n", reader.text[reader.at]) < 0 {
		reader.at++
	}
	word := reader.text[start:reader.at]
	switch {
	case word == "null":
		return nil
	case word == "true" || word == "false":
		return word == "true"
	case strings.ContainsAny(word, ".eEIN"):
		return floatOfText(word)
	}
	return integerOfText(word)
}

func (reader *jsonReader) quoted() any {
	rest := reader.text[reader.at:]
	if end := strings.IndexByte(rest, '"'); !strings.Contains(rest[:end], `\`) {
		reader.at += end + 1
		return rest[:end]
	}
	var units UTF16
	for {
		character, size := utf8.DecodeRuneInString(reader.text[reader.at:])
		reader.at += size
		if character == '"' {
			break
		}
		if character == '\\' {
			character = reader.escaped()
		}
		if character > 0xffff {
			units = append(units, utf16.Encode([]rune{character})...)
		} else {
			units = append(units, uint16(character))
		}
	}
	characters := utf16.Decode(units)
	for index, unit := range utf16.Encode(characters) {
		if unit != units[index] {
			return units
		}
	}
	return string(characters)
}

func (reader *jsonReader) escaped() rune {
	letter := reader.text[reader.at]
	reader.at++
	if letter == 'u' {
		reader.at += 4
		unit, _ := strconv.ParseUint(reader.text[reader.at-4:reader.at], 16, 16)
		return rune(unit)
	}
	if index := strings.IndexByte("bfnrt", letter); index >= 0 {
		return rune("\b\f\n\r\t"[index])
	}
	return rune(letter)
}

func integerOfText(text string) any {
	if number, err := strconv.ParseInt(text, 10, 64); err == nil {
		return number
	}
	number, _ := new(big.Int).SetString(text, 0)
	if number.IsUint64() {
		return number.Uint64()
	}
	return number
}

func floatOfText(text string) float64 {
	number, _ := strconv.ParseFloat(text, 64)
	return number
}

// bytesOfHex leaves no spare capacity, which would hide a slice that reaches past the end.
func bytesOfHex(text string) []byte {
	data := make([]byte, len(text)/2)
	if _, err := hex.Decode(data, []byte(text)); err != nil {
		panic(err)
	}
	return data
}

// labelledValues holds each `$shared` value from when it begins, since it may hold itself.
type labelledValues map[any]any

func readNotation(noted any) any {
	return labelledValues{}.read(noted, nil)
}

func (labelled labelledValues) keep(label, value any) any {
	if label != nil {
		labelled[label] = value
	}
	return value
}

func (labelled labelledValues) read(noted, label any) any {
	labelled.keep(label, noted)
	switch noted := noted.(type) {
	case []any:
		for index, item := range noted {
			noted[index] = labelled.read(item, nil)
		}
	case jsonObject:
		for _, member := range noted {
			key, isString := member.Key.(string)
			if !isString {
				panic(Unsupported("no Go value for a key with a lone surrogate"))
			}
			if strings.HasPrefix(key, "$") && !strings.HasPrefix(key, "$$") {
				return labelled.keep(label, labelled.readTag(key, member.Value, label))
			}
		}
		members := make(map[string]any, len(noted))
		labelled.keep(label, members)
		for _, member := range noted {
			members[strings.TrimPrefix(member.Key.(string), "$")] = labelled.read(member.Value, nil)
		}
		return members
	}
	return noted
}

func (labelled labelledValues) readTag(tag string, body, label any) any {
	text, _ := body.(string)
	parts, _ := body.([]any)
	switch tag {
	case "$int":
		return integerOfText(text)
	case "$float":
		return floatOfText(text)
	case "$float32":
		return float32(floatOfText(text))
	case "$bytes":
		return bytesOfHex(text)
	case "$raw":
		return string(bytesOfHex(text))
	case "$shared":
		return labelled.read(parts[1], parts[0])
	case "$ref":
		return labelled[body]
	case "$map":
		pairs := make(Map, len(parts), len(parts)+1)
		labelled.keep(label, pairs)
		for index, pair := range parts {
			sides := pair.([]any)
			pairs[index] = Pair{labelled.read(sides[0], nil), labelled.read(sides[1], nil)}
		}
		return pairs
	}
	labelled.keep(label, Tagged{tag, body}) // a list is read in place
	return Tagged{tag, labelled.read(body, nil)}
}

// ---- Writing. ----

const maxSafeInteger = 1<<53 - 1

type objectIdentity struct {
	kind    reflect.Type
	address uintptr
	length  int
}

var taggedType = reflect.TypeOf(Tagged{})

// identityOf is the same for two values that are one object.
func identityOf(value reflect.Value) (identity objectIdentity, hasIdentity bool) {
	switch value.Kind() {
	case reflect.Slice:
		element := value.Type().Elem()
		isContainer := element.Size() > 0 && element.Kind() != reflect.Uint8
		return objectIdentity{value.Type(), value.Pointer(), value.Len()}, isContainer && value.Cap() > 0
	case reflect.Map:
		return objectIdentity{value.Type(), value.Pointer(), 0}, !value.IsNil()
	case reflect.Pointer:
		return objectIdentity{value.Type(), value.Pointer(), 0}, !value.IsNil() && value.Type().Elem().Size() > 0
	case reflect.Struct:
		if value.Type() == taggedType && value.Field(1).Elem().Kind() == reflect.Slice {
			identity, hasIdentity = identityOf(value.Field(1).Elem())
			identity.kind = taggedType
		}
	}
	return identity, hasIdentity
}

type notationStyle struct {
	hasNoBlobs  bool // so a []uint8 is a list of numbers
	hasInstants bool // a time is an `$instant`, and not a number of milliseconds
}

type notationWriter struct {
	text   []byte
	met    map[objectIdentity]bool
	labels map[objectIdentity]int
	notationStyle
}

// noteValue appends the notation of a value.
func noteValue(text []byte, value any) []byte {
	return noteResult(text, value, notationStyle{})
}

func noteResult(text []byte, value any, style notationStyle) []byte {
	writer := notationWriter{text, map[objectIdentity]bool{}, map[objectIdentity]int{}, style}
	writer.value(reflect.ValueOf(value))
	if len(writer.labels) > 0 { // now that it is known which objects need a label
		writer.text, writer.met = text, map[objectIdentity]bool{}
		writer.value(reflect.ValueOf(value))
	}
	return writer.text
}

func (writer *notationWriter) add(text string) {
	writer.text = append(writer.text, text...)
}

func (writer *notationWriter) tag(tag, body string) {
	writer.add(`{"` + tag + `":`)
	writer.text = append(quoteText(writer.text, body), '}')
}

func (writer *notationWriter) each(open string, count int, write func(int), end string) {
	writer.add(open)
	for index := 0; index < count; index++ {
		if index > 0 {
			writer.add(",")
		}
		write(index)
	}
	writer.add(end)
}

func (writer *notationWriter) value(value reflect.Value) {
	value = unboxed(value)
	identity, hasIdentity := identityOf(value)
	if !hasIdentity {
		writer.unlabelled(value)
		return
	}
	label := writer.labels[identity]
	if writer.met[identity] {
		if label == 0 {
			label = len(writer.labels) + 1
			writer.labels[identity] = label
		}
		writer.add(`{"$ref":` + strconv.Itoa(label) + "}")
		return
	}
	writer.met[identity] = true
	if label > 0 {
		writer.add(`{"$shared":[` + strconv.Itoa(label) + ",")
		defer writer.add("]}")
	}
	writer.unlabelled(value)
}

func unboxed(value reflect.Value) reflect.Value {
	if value.Kind() == reflect.Interface {
		return value.Elem()
	}
	return value
}

func (writer *notationWriter) unlabelled(value reflect.Value) {
	switch kind := value.Kind(); {
	case kind == reflect.Invalid:
		writer.add("null")
	case kind == reflect.Bool:
		writer.add(strconv.FormatBool(value.Bool()))
	case value.CanInt() && -maxSafeInteger <= value.Int() && value.Int() <= maxSafeInteger:
		writer.text = strconv.AppendInt(writer.text, value.Int(), 10)
	case value.CanUint() && value.Uint() <= maxSafeInteger:
		writer.text = strconv.AppendUint(writer.text, value.Uint(), 10)
	case value.CanInt():
		writer.tag("$int", strconv.FormatInt(value.Int(), 10))
	case value.CanUint():
		writer.tag("$int", strconv.FormatUint(value.Uint(), 10))
	case kind == reflect.Float32:
		writer.tag("$float32", strconv.FormatFloat(value.Float(), 'g', -1, 64))
	case kind == reflect.Float64:
		writer.tag("$float", strconv.FormatFloat(value.Float(), 'g', -1, 64))
	case kind == reflect.String && utf8.ValidString(value.String()):
		writer.text = quoteText(writer.text, value.String())
	case kind == reflect.String:
		writer.tag("$raw", hex.EncodeToString([]byte(value.String())))
	case kind == reflect.Pointer:
		writer.value(value.Elem())
	case kind == reflect.Slice || kind == reflect.Array:
		writer.sequence(value)
	case kind == reflect.Map:
		writer.mapping(value)
	case kind == reflect.Struct:
		writer.structure(value)
	default:
		writer.tag("$opaque", value.Type().String())
	}
}

func (writer *notationWriter) sequence(value reflect.Value) {
	switch items := value.Interface().(type) {
	case Map:
		writer.pairs(items)
	case UTF16:
		writer.add(`"`)
		for _, unit := range items {
			writer.text = escapeUnit(writer.text, unit)
		}
		writer.add(`"`)
	default:
		if writer.hasNoBlobs || value.Type().Elem().Kind() != reflect.Uint8 {
			writer.each("[", value.Len(), func(index int) { writer.value(value.Index(index)) }, "]")
		} else {
			writer.tag("$bytes", hex.EncodeToString(bytesIn(value)))
		}
	}
}

func bytesIn(sequence reflect.Value) []byte {
	if sequence.Kind() == reflect.Slice {
		return sequence.Bytes()
	}
	data := make([]byte, sequence.Len())
	for index := range data {
		data[index] = byte(sequence.Index(index).Uint())
	}
	return data
}

func (writer *notationWriter) mapping(value reflect.Value) {
	pairs := make(Map, 0, value.Len())
	isObject := value.Len() > 0 || value.Type().Key().Kind() == reflect.String
	for entry := value.MapRange(); entry.Next(); {
		pairs = append(pairs, Pair{entry.Key().Interface(), entry.Value().Interface()})
		isObject = isObject && unboxed(entry.Key()).Kind() == reflect.String
	}
	if isObject {
		writer.members(pairs)
	} else {
		writer.pairs(pairs)
	}
}

func (writer *notationWriter) pairs(pairs Map) {
	writer.each(`{"$map":[`, len(pairs), func(index int) {
		writer.add("[")
		writer.value(reflect.ValueOf(pairs[index].Key))
		writer.add(",")
		writer.value(reflect.ValueOf(pairs[index].Value))
		writer.add("]")
	}, "]}")
}

func (writer *notationWriter) members(pairs Map) {
	writer.each("{", len(pairs), func(index int) {
		key := reflect.ValueOf(pairs[index].Key).String()
		if strings.HasPrefix(key, "$") {
			key = "$" + key
		}
		writer.text = append(quoteText(writer.text, key), ':')
		writer.value(reflect.ValueOf(pairs[index].Value))
	}, "}")
}

func (writer *notationWriter) structure(value reflect.Value) {
	switch known := value.Interface().(type) {
	case Tagged:
		writer.text = append(quoteText(append(writer.text, '{'), known.Tag), ':')
		if body := reflect.ValueOf(known.Body); body.Kind() == reflect.Slice && known.Tag != "$some" {
			writer.unlabelled(body) // the list of its fields is no object of its own
		} else {
			writer.value(body)
		}
		writer.add("}")
	case big.Int:
		writer.tag("$int", fmt.Sprintf("%#x", &known))
	case time.Time:
		writer.time(known)
	default:
		var fields Map
		for index := 0; index < value.NumField(); index++ {
			field := value.Type().Field(index)
			name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
			if name == "" {
				name = field.Name
			}
			if field.IsExported() && name != "-" {
				fields = append(fields, Pair{name, value.Field(index).Interface()})
			}
		}
		writer.members(fields)
	}
}

func (writer *notationWriter) time(moment time.Time) {
	if !writer.hasInstants {
		writer.value(reflect.ValueOf(moment.UnixMilli()))
		return
	}
	const perSecond = int64(time.Second)
	nanoseconds := new(big.Int).Mul(big.NewInt(moment.Unix()), big.NewInt(perSecond))
	nanoseconds.Add(nanoseconds, big.NewInt(int64(moment.Nanosecond())))
	writer.value(reflect.ValueOf(Tagged{"$instant", []any{nanoseconds, perSecond}}))
}

// quoteText appends a JSON string. A byte that is not UTF-8 becomes a lone surrogate.
func quoteText(json []byte, text string) []byte {
	json = append(json, '"')
	for at := 0; at < len(text); {
		character, size := utf8.DecodeRuneInString(text[at:])
		switch {
		case character == utf8.RuneError && size == 1:
			json = escapeUnit(json, 0xdc00+uint16(text[at]))
		case character < ' ':
			json = escapeUnit(json, uint16(character))
		case character == '"' || character == '\\':
			json = append(json, '\\', text[at])
		default:
			json = append(json, text[at:at+size]...)
		}
		at += size
	}
	return append(json, '"')
}

func escapeUnit(json []byte, unit uint16) []byte {
	const digits = "0123456789abcdef"
	return append(json, '\\', 'u', digits[unit>>12], digits[unit>>8&15], digits[unit>>4&15], digits[unit&15])
}
