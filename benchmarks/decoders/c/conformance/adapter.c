/* js-binary's arrays of strings, with one planted bug behind nine branches. */
#include <stdlib.h>

#include "binconform.h"

const char bc_hello[] = "{\"name\": \"c\", \"format\": \"jsbinary\"}";

/* The length at *at, or -1. */
static long read_length(const uint8_t **at, const uint8_t *end) {
    if (*at == end) return -1;
    long first = *(*at)++;
    if (first < 0x80) return first;
    int more = first < 0xc0 ? 1 : 3;
    if (first >= 0xe0 || end - *at < more) return -1;
    long length = first & (more > 1 ? 0x1f : 0x3f), least = more > 1 ? 0x4000 : 0x80;
    while (more--) length = length << 8 | *(*at)++;
    return length < least ? -1 : length;
}

static bool is_trap(const uint8_t *text, long size) {
    return size > 8 && text[0] == 'Q' && text[1] == '7' && text[2] == '#' && text[3] == 'k' &&
           text[4] == 'z' && text[5] == '_' && text[6] == 'W' && text[7] == '2' && text[8] == '!';
}

bc_value *bc_decode(uint8_t *data, size_t size, const bc_request *request) {
    if (!bc_is(bc_get(request->schema, "array"), "string")) return bc_unsupported("only arrays of strings");
    const uint8_t *at = data, *end = data + size;
    bc_value *texts = bc_list();
    long count = read_length(&at, end);
    if (count < 0) return bc_reject("a bad count");
    while (count--) {
        long length = read_length(&at, end);
        if (length < 0 || length > end - at) return bc_reject("a bad length");
        if (is_trap(at, length)) abort();
        bc_add(texts, bc_text(at, length));
        at += length;
    }
    return at == end ? texts : bc_reject("bytes follow the value");
}

bc_value *bc_encode(bc_value *value, const bc_request *request) {
    return bc_unsupported("it only decodes");
}
