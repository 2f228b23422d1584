// clang-format off
/* The values of binconform's notation.
 *
 * Every value is freed after its request, and each function here copies what it is given. */
#ifndef BINCONFORM_H
#define BINCONFORM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    BC_NULL,
    BC_BOOL,    /* integer: 0 or 1 */
    BC_INT,     /* integer */
    BC_UINT,    /* natural: only past INT64_MAX. Past 64 bits it is the tag $int */
    BC_FLOAT,   /* real */
    BC_FLOAT32, /* real */
    BC_TEXT,    /* size bytes of data, and then a NUL. If they are not UTF-8, it is a $raw */
    BC_UTF16,   /* size units: text with a lone surrogate */
    BC_BYTES,   /* size bytes of data */
    BC_LIST,    /* size items */
    BC_OBJECT,  /* size keys, each a text, and as many items; a record too */
    BC_MAP,     /* size keys and items */
    BC_TAGGED   /* any other tag, such as "$decimal" or "$shared", and its body */
} bc_kind;

typedef struct bc_value {
    bc_kind kind;
    size_t size;
    union {
        int64_t integer;
        uint64_t natural;
        double real;
        char *data;
        uint16_t *units;
        struct bc_value **items;
        struct bc_value *body;
    };
    union {
        struct bc_value **keys;
        const char *tag;
    };
} bc_value;

typedef struct {
    bc_value *schema;
    bc_value *options;   /* an object of those that are not the default */
    const char *dialect; /* empty for the spec */
} bc_request;

/* What adapter.c defines. The input is a block of exactly `size` bytes. */
extern const char bc_hello[];
bc_value *bc_decode(uint8_t *data, size_t size, const bc_request *request);
bc_value *bc_encode(bc_value *value, const bc_request *request);
bool bc_is_valid(uint8_t *data, size_t size, const bc_request *request); /* optional */

bc_value *bc_null(void);
bc_value *bc_bool(bool truth);
bc_value *bc_int(int64_t number);
bc_value *bc_uint(uint64_t number);
bc_value *bc_float(double number);
bc_value *bc_float32(float number);
bc_value *bc_text(const void *data, size_t size);
bc_value *bc_string(const char *terminated);
bc_value *bc_utf16(const uint16_t *units, size_t count);
bc_value *bc_bytes(const void *data, size_t size);
bc_value *bc_list(void);
bc_value *bc_object(void);
bc_value *bc_map(void);
bc_value *bc_tagged(const char *tag, bc_value *body);
/* A tag with two fields, such as bc_tagged_pair("$case", bc_string("a"), bc_int(1)). */
bc_value *bc_tagged_pair(const char *tag, bc_value *first, bc_value *second);

/* Add to a list, or to an object or map, and return it. Given NULL, they return NULL. */
bc_value *bc_add(bc_value *list, bc_value *item);
bc_value *bc_put(bc_value *container, bc_value *key, bc_value *item);

/* The member of an object, such as bc_get(schema, "array"), or NULL. */
bc_value *bc_get(const bc_value *object, const char *key);
/* Whether it is this text, or has this tag. */
bool bc_is(const bc_value *value, const char *text);

/* These return NULL. The first one called is the answer, whatever is returned afterwards. */
bc_value *bc_refuse(const char *kind, const char *text, const char *file, int line);
#define bc_reject(why) bc_refuse("rejected", why, NULL, 0)            /* in the documented way */
#define bc_error(what) bc_refuse("error", what, __FILE__, __LINE__)   /* in some other way */
#define bc_unsupported(what) bc_refuse("unsupported", what, NULL, 0)  /* the case is skipped */

#ifdef __cplusplus
}
#endif
#endif
