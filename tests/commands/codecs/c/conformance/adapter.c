#include <stdlib.h>

#include "binconform.h"
#include "tiny.h"

const char bc_hello[] = "{\"name\": \"tiny\", \"format\": \"jsbinary\"}";

static bc_value *nested(long depth) {
    bc_value *list = bc_list();
    return depth ? bc_add(list, nested(depth - 1)) : list;
}

bc_value *bc_decode(uint8_t *data, size_t size, const bc_request *request) {
    uint64_t number;
    if (bc_is(request->schema, "uint")) return tiny_read(data, size, &number) ? bc_uint(number) : bc_reject("not a uint");
    if (bc_is(request->schema, "echo")) return bc_get(request->options, "value");
    if (bc_is(request->schema, "scribble")) return bc_int(data[0]++);
    if (bc_is(request->schema, "nested")) return nested(bc_get(request->options, "depth")->integer);
    if (bc_is(request->schema, "leak")) return bc_uint((uintptr_t)malloc(1 << 20));
    if (bc_is(request->schema, "careless")) return bc_int(tiny_careless(data, size));
    if (!bc_is(request->schema, "text")) return bc_unsupported("only uint");
    return bc_add(bc_add(bc_list(), bc_text(data, size)), bc_put(bc_object(), bc_text(data, size), bc_int(1)));
}

bc_value *bc_encode(bc_value *value, const bc_request *request) {
    uint8_t data[8];
    if (!bc_is(request->schema, "uint") || value->kind != BC_INT) return bc_unsupported("only uint");
    size_t size = tiny_write(value->natural, data);
    return size ? bc_bytes(data, size) : bc_reject("too large");
}

bool bc_is_valid(uint8_t *data, size_t size, const bc_request *request) {
    uint64_t number;
    if (!bc_is(request->schema, "uint")) bc_unsupported("only uint");
    return tiny_read(data, size, &number);
}
