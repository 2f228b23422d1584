//go:build binconform
// +build binconform

// The streams that the adapter's stream functions are given. They are as awkward as the request
// asks, but always within the contracts of io.Reader and io.Writer.

package main

import (
	"errors"
	"io"
	"math"
)

const mostReadsAtEnd = 100_000

var errStreamFailed = errors.New("the stream failed, as binconform arranged")

type scriptedStream struct {
	data                 []byte
	position             int
	most, split, failsAt int
	endsWithData         bool
	readsAtEnd           int
	canSeek              bool

	keptDecoder func(Request) (any, error)
	keptEncoder func(any, Request) error
}

// The last stream of `decode`, and the last of `encode`.
var lastStreams = map[any]*scriptedStream{}

// streamFor is nil unless the request has a stream, or if there is none to continue.
func streamFor(message jsonObject) *scriptedStream {
	if message.get("stream") == nil {
		return nil
	}
	script, operation := message.get("stream").(jsonObject), message.get("op")
	if script.get("continue") == true {
		return lastStreams[operation]
	}
	number := func(key string) int {
		if given, isGiven := script.get(key).(int64); isGiven {
			return int(given)
		}
		return math.MaxInt
	}
	stream := &scriptedStream{most: number("most"), split: number("split"), failsAt: number("fails_at")}
	stream.endsWithData = script.get("end_with_data") == true
	header, isMidway := script.get("after").(string)
	stream.position, stream.canSeek = len(header)/2, isMidway
	input, _ := message.get("hex").(string)
	stream.data = bytesOfHex(header + input)
	lastStreams[operation] = stream
	return stream
}

func (stream *scriptedStream) decode(request Request) (any, error) {
	var reader io.Reader = scriptedReader{stream}
	if stream.canSeek {
		reader = struct {
			scriptedReader
			scriptedSeeker
		}{scriptedReader{stream}, scriptedSeeker{stream}}
	}
	if optionalKeepDecoder == nil {
		return optionalDecodeStream(reader, request)
	}
	if stream.keptDecoder == nil {
		stream.keptDecoder = optionalKeepDecoder(reader, request)
	}
	return stream.keptDecoder(request)
}

func (stream *scriptedStream) encode(value any, request Request) error {
	var writer io.Writer = scriptedWriter{stream}
	if stream.canSeek {
		writer = struct {
			scriptedWriter
			scriptedSeeker
		}{scriptedWriter{stream}, scriptedSeeker{stream}}
	}
	if optionalKeepEncoder == nil {
		return optionalEncodeStream(value, writer, request)
	}
	if stream.keptEncoder == nil {
		stream.keptEncoder = optionalKeepEncoder(writer, request)
	}
	return stream.keptEncoder(value, request)
}

// rest is what has not been read. A seek may have gone past the end.
func (stream *scriptedStream) rest() []byte {
	if stream.position > len(stream.data) {
		return nil
	}
	return stream.data[stream.position:]
}

// failsWithin says whether moving so many bytes is the call that fails.
func (stream *scriptedStream) failsWithin(count int) bool {
	fails := stream.position <= stream.failsAt && stream.failsAt < stream.position+count
	if fails {
		stream.failsAt = math.MaxInt
	}
	return fails
}

func (stream *scriptedStream) isReadForEver() bool {
	return stream != nil && stream.readsAtEnd > mostReadsAtEnd
}

// Each direction is a type of its own, so that a codec finds no other method to use.
type scriptedReader struct{ stream *scriptedStream }
type scriptedWriter struct{ stream *scriptedStream }
type scriptedSeeker struct{ stream *scriptedStream }

func (seeker scriptedSeeker) Seek(offset int64, whence int) (int64, error) {
	stream := seeker.stream
	offset += int64([]int{0, stream.position, len(stream.data)}[whence])
	if offset < 0 {
		return 0, errors.New("a seek before the start of the stream")
	}
	stream.position = int(offset)
	return offset, nil
}

func (reader scriptedReader) Read(buffer []byte) (int, error) {
	stream := reader.stream
	if len(buffer) == 0 {
		return 0, nil
	}
	if len(stream.rest()) == 0 {
		if stream.readsAtEnd++; stream.isReadForEver() {
			panic("it reads on past the end of the stream")
		}
		return 0, io.EOF
	}
	count := len(stream.data) - stream.position
	for _, limit := range []int{len(buffer), stream.most, stream.split - stream.position} {
		if 0 < limit && limit < count {
			count = limit
		}
	}
	if stream.failsWithin(count) {
		return 0, errStreamFailed
	}
	stream.position += copy(buffer[:count], stream.data[stream.position:])
	if stream.endsWithData && stream.position == len(stream.data) {
		return count, io.EOF
	}
	return count, nil
}

// Write ignores `most`, since an io.Writer that takes only a part must also fail.
func (writer scriptedWriter) Write(data []byte) (int, error) {
	stream := writer.stream
	if stream.failsWithin(len(data)) {
		return 0, errStreamFailed
	}
	if missing := stream.position + len(data) - len(stream.data); missing > 0 {
		stream.data = append(stream.data, make([]byte, missing)...)
	}
	stream.position += copy(stream.data[stream.position:], data)
	return len(data), nil
}
