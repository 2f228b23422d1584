// Package tiny reads and writes js-binary's uint, and has a bug to be found.
package tiny

import (
	"encoding/binary"
	"errors"
	"fmt"
)

var rows = []struct {
	size, bits int
	prefix     uint64
}{{1, 7, 0}, {2, 14, 2}, {4, 29, 6}, {8, 61, 7}}

func Write(number uint64) ([]byte, error) {
	for _, row := range rows {
		if number>>row.bits == 0 {
			return binary.BigEndian.AppendUint64(nil, row.prefix<<row.bits|number)[8-row.size:], nil
		}
	}
	return nil, errors.New("too large")
}

func Read(data []byte) (uint64, error) {
	var word uint64
	for _, next := range data {
		word = word<<8 | uint64(next)
	}
	least := uint64(0)
	for _, row := range rows {
		if number := word & (1<<row.bits - 1); len(data) == row.size && word>>row.bits == row.prefix && number >= least {
			return number, nil
		}
		least = 1 << row.bits
	}
	return 0, errors.New("not a uint")
}

func Careless(data []byte) uint32 {
	fmt.Println("noise")
	if len(data) == 0 {
		return binary.BigEndian.Uint32(data) // fails inside the standard library
	}
	return uint32(data[:4][3]) // reads past the end
}
