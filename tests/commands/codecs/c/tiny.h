#include <stddef.h>
#include <stdint.h>

/* Each gives the number of bytes, or 0 for a refusal. */
size_t tiny_write(uint64_t number, uint8_t data[8]);
size_t tiny_read(const uint8_t *data, size_t size, uint64_t *number);
int tiny_careless(const uint8_t *data, size_t size);
