package main

import (
	"time"
	"tiny/tiny"
)

const Hello = `{"name": "tiny", "format": "jsbinary"}`

type point struct {
	X    int8 `json:"x"`
	When *time.Time
	ID   [2]byte
	ByID map[int]string
	note string
}

var leaked [][]byte
var pool = make([]byte, 1)

func Decode(data []byte, request Request) (any, error) {
	switch request.Schema {
	case "uint":
		return tiny.Read(data)
	case "echo":
		return request.Options["value"], nil
	case "plain":
		return Plain(request.Options["value"]), nil
	case "text":
		return []any{string(data), map[string]int{string(data): 1}}, nil
	case "struct":
		when := time.UnixMilli(1500)
		return &point{-1, &when, [2]byte{1, 2}, map[int]string{3: "a"}, "hidden"}, nil
	case "leak":
		leaked = append(leaked, make([]byte, 1<<20))
		return nil, nil
	case "pooled":
		copy(pool, data)
		return []any{pool, 1}, nil
	case "careless":
		return tiny.Careless(data), nil
	}
	return nil, Unsupported("only uint")
}

func Encode(value any, request Request) ([]byte, error) {
	number, isInteger := value.(int64)
	if request.Schema != "uint" || !isInteger {
		return nil, Unsupported("only uint")
	}
	return tiny.Write(uint64(number))
}
