/* Reads and writes js-binary's uint, and has a bug to be found. */
#include "tiny.h"

#include <stdio.h>
#include <string.h>

static const struct { size_t size, bits; uint64_t prefix; } rows[] = {{1, 7, 0}, {2, 14, 2}, {4, 29, 6}, {8, 61, 7}};

size_t tiny_write(uint64_t number, uint8_t data[8]) {
    for (int row = 0; row < 4; row++) {
        if (number >> rows[row].bits) continue;
        number |= rows[row].prefix << rows[row].bits;
        for (size_t at = rows[row].size; at--; number >>= 8) data[at] = (uint8_t)number;
        return rows[row].size;
    }
    return 0;
}

size_t tiny_read(const uint8_t *data, size_t size, uint64_t *number) {
    uint64_t word = 0, least = 0;
    for (size_t at = 0; at < size; at++) word = word << 8 | data[at];
    for (int row = 0; row < 4; least = UINT64_C(1) << rows[row++].bits) {
        *number = word & ((UINT64_C(1) << rows[row].bits) - 1);
        if (size == rows[row].size && word >> rows[row].bits == rows[row].prefix && *number >= least) return size;
    }
    return 0;
}

int tiny_careless(const uint8_t *data, size_t size) {
    puts("noise");
    fflush(stdout);
    if (!size) return memcmp(data, "abcdefghijklmnopqrst", size + 20); /* fails inside the standard library */
    return data[3]; /* reads past the end */
}
