//go:build binconform

package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"os"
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
	case "into-json":
		target := request.Target()
		before := fmt.Sprintf("%T %[1]v", target)
		return []any{before, target}, json.Unmarshal(data, target)
	case "json":
		target := request.Target()
		return target, json.Unmarshal(data, target)
	case nil:
		return []any{fmt.Sprintf("%T", request.Target()), time.UnixMilli(-1500)}, nil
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
	if request.Schema == "type" {
		text, err := json.Marshal(Plain(value))
		return fmt.Appendf(nil, "%T %s", value, text), err
	}
	if request.Schema == "part-type" {
		return fmt.Appendf(nil, "%T", value.([]any)[0]), nil
	}
	number, isInteger := value.(int64)
	if request.Schema != "uint" || !isInteger {
		return nil, Unsupported("only uint")
	}
	return tiny.Write(uint64(number))
}

func IsValid(data []byte, request Request) bool {
	if request.Schema != "uint" {
		panic(Unsupported("only uint"))
	}
	_, err := tiny.Read(data)
	return err == nil
}

// STREAMS chooses how the next two work: plainly, `buffered`, or `careless` of what a call returns.
var streams = os.Getenv("STREAMS")

func DecodeStream(stream io.Reader, request Request) (any, error) {
	for request.Schema == "endless" {
		_, _ = stream.Read(make([]byte, 1))
	}
	if request.Schema == "rewinding" {
		_, _ = stream.(io.Seeker).Seek(0, io.SeekStart)
		request.Schema = "uint"
	}
	if request.Schema != "uint" {
		return nil, Unsupported("only uint")
	}
	if streams == "buffered" {
		stream = bufio.NewReader(stream)
	}
	data := make([]byte, 8)
	if _, err := io.ReadFull(stream, data[:1]); err != nil {
		return nil, err
	}
	data = data[:[]int{1, 1, 1, 1, 2, 2, 4, 8}[data[0]>>5]]
	var err error
	if streams == "careless" {
		_, err = stream.Read(data[1:])
	} else {
		_, err = io.ReadFull(stream, data[1:])
	}
	if err != nil {
		return nil, err
	}
	return tiny.Read(data)
}

func EncodeStream(value any, stream io.Writer, request Request) error {
	data, err := Encode(value, request)
	if err != nil {
		return err
	}
	if streams == "buffered" {
		buffered := bufio.NewWriter(stream)
		_, _ = buffered.Write(data)
		return buffered.Flush()
	}
	if _, err = stream.Write(data); streams == "careless" {
		return nil
	}
	return err
}
