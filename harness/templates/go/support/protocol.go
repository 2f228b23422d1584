//go:build binconform
// +build binconform

// The binconform protocol: one line of JSON in, one out.

package main

import (
	"bufio"
	"encoding/hex"
	"errors"
	"fmt"
	"os"
	"path"
	"runtime"
	"strings"
)

// Request is what comes with an input. Schema is plain JSON: text, []any and map[string]any.
type Request struct {
	Schema  any
	Options map[string]any // those that are not the default
	Dialect string         // empty for the spec

	input        []byte     // what is still to be decoded
	chosenTarget func() any // nil unless the case asks for a certain type
}

// Unsupported skips the case, whether it is returned as an error or given to panic.
type Unsupported string

func (lack Unsupported) Error() string { return string(lack) }

func main() {
	answers := takeStdout()
	requests := bufio.NewReaderSize(os.Stdin, 1<<16)
	hasCoverage := openCoverage()
	for {
		line, err := requests.ReadString('\n')
		if err != nil {
			return
		}
		message := parseJSON(line).(jsonObject)
		var answer []byte
		if message.get("op") == "hello" {
			answer = noteValue(nil, helloAnswer(hasCoverage))
		} else {
			answer = answerTo(message)
		}
		if _, err := answers.Write(append(reportCoverage(answer), '\n')); err != nil {
			return
		}
	}
}

// takeStdout keeps it for answers. What the codec prints goes to stderr.
var takeStdout = func() *os.File {
	answers := *os.Stdout
	*os.Stdout = *os.Stderr // in place, since a logger may have the pointer already
	return &answers
}

var declaredFormat = parseJSON(Hello).(jsonObject).get("format")

// mayBeBinn is true of an adapter that leaves its format to --format, too.
func mayBeBinn() bool {
	return declaredFormat == nil || declaredFormat == "binn"
}

func helloAnswer(hasCoverage bool) map[string]any {
	answer := readNotation(parseJSON(Hello)).(map[string]any)
	answer["protocol"] = 1
	abilities := []string{"history", "usage", "go-forms", "go-targets", "strict-streams"}
	if optionalDecodeStream != nil || optionalKeepDecoder != nil {
		abilities = append(abilities, "read-stream", "read-midway")
	}
	if optionalKeepDecoder != nil {
		abilities = append(abilities, "kept-decoder")
	}
	if optionalEncodeStream != nil || optionalKeepEncoder != nil {
		abilities = append(abilities, "write-stream", "write-midway")
	}
	if optionalIsValid != nil {
		abilities = append(abilities, "validate")
	}
	if hasCoverage {
		abilities = append(abilities, "coverage")
	}
	answer["abilities"] = abilities
	return answer
}

// targetType is the Go type that the request being served has the codec decode into, if any.
var targetType string

func answerTo(message jsonObject) []byte {
	if message.get("op") == "recall" {
		return recall(message)
	}
	measure := measurement(message.get("measure"))
	stream := streamFor(message)
	targetType = ""
	kind, content, where := callCodec(message, stream)
	answer := noteValue([]byte(`{"id":`), message.get("id"))
	answer = append(answer, measure()...)
	if stream != nil {
		answer = noteValue(append(answer, `,"position":`...), stream.position)
	}
	if stream.isReadForEver() {
		return append(answer, `,"hang":true,"crash":"it reads on past the end of the stream"}`...)
	}
	if targetType != "" {
		answer = quoteText(append(answer, `,"target":`...), targetType)
	}
	if where != "" {
		answer = quoteText(append(answer, `,"where":`...), where)
	}
	answer = append(answer, `,"`+kind+`":`...)
	if kind == "value" {
		style := notationStyle{
			hasNoBlobs:  targetWord(message) == "uint8",
			hasInstants: message.get("schema") == nil && !mayBeBinn(),
		}
		return append(noteResult(answer, content, style), '}')
	}
	return append(quoteText(answer, content.(string)), '}')
}

func callCodec(message jsonObject, stream *scriptedStream) (kind string, content any, where string) {
	defer func() {
		if kind != "" {
			return
		}
		problem := recover()
		if lack, is := problem.(Unsupported); is {
			kind, content = "unsupported", string(lack)
		} else {
			kind, content, where = "error", fmt.Sprint("panic: ", problem), panickingLine()
		}
	}()
	request := Request{Schema: readNotation(message.get("schema"))}
	request.Options, _ = readNotation(message.get("options")).(map[string]any)
	request.Dialect, _ = message.get("dialect").(string)
	var result any
	var err error
	switch {
	case message.get("stream") != nil && stream == nil:
		return "unsupported", "there is no stream to continue", ""
	case message.get("op") == "decode":
		result, err = callDecoder(message, stream, request)
	case message.get("op") == "encode":
		result, err = callEncoder(message, stream, request)
	default:
		return "unsupported", fmt.Sprint("the operation ", message.get("op")), ""
	}
	hold(message.get("keep") == true && err == nil, "result", result)
	var lack Unsupported
	switch {
	case errors.As(err, &lack):
		return "unsupported", err.Error(), ""
	case err != nil:
		return "rejected", err.Error(), ""
	case message.get("op") == "encode":
		return "hex", hex.EncodeToString(result.([]byte)), ""
	}
	return "value", result, ""
}

func callDecoder(message jsonObject, stream *scriptedStream, request Request) (any, error) {
	if stream != nil {
		// A kept decoder may have read ahead, so the request says which bytes come next.
		request.input = bytesOfHex(message.get("hex").(string))
		if len(request.input) == 0 {
			request.input = stream.rest()
		}
		return stream.decode(request)
	}
	request.input = argumentFor(message, inputOf(message)).([]byte)
	if message.get("validate") == true {
		if !optionalIsValid(request.input, request) {
			return nil, errors.New("IsValid is false")
		}
		return true, nil
	}
	if message.get("form") == nil {
		return Decode(request.input, request)
	}
	target, isUsed := targetFor(message), false
	targetType = fmt.Sprintf("%T", target)[1:] // without the pointer's star
	request.chosenTarget = func() any {
		isUsed = true
		return target
	}
	result, err := Decode(request.input, request)
	if !isUsed && err == nil {
		return nil, Unsupported("Decode does not use request.Target()")
	}
	return result, err
}

func callEncoder(message jsonObject, stream *scriptedStream, request Request) ([]byte, error) {
	var value any
	if form := message.get("form"); form != nil {
		value = inNativeForm(form, message.get("value"))
	} else {
		value = argumentFor(message, readNotation(message.get("value")))
	}
	if stream == nil {
		return Encode(value, request)
	}
	err := stream.encode(value, request)
	return stream.data, err
}

// panickingLine is the innermost one outside the standard library. It must be called while panicking.
func panickingLine() string {
	callers := make([]uintptr, 64)
	frames := runtime.CallersFrames(callers[:runtime.Callers(0, callers)])
	first, more := frames.Next()
	library := strings.TrimSuffix(path.Dir(first.File), "runtime") // empty under -trimpath
	isPastPanic := false
	for more {
		var frame runtime.Frame
		frame, more = frames.Next()
		isStandard := strings.HasPrefix(frame.File, library)
		if library == "" {
			isStandard = !strings.Contains(strings.Split(frame.File, "/")[0], ".")
		}
		if isPastPanic && !isStandard {
			return fmt.Sprintf("%s:%d", path.Base(frame.File), frame.Line)
		}
		isPastPanic = isPastPanic || frame.Function == "runtime.gopanic"
	}
	return ""
}
