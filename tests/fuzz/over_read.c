/* A C extension that skims a Binn list, with a planted bug: it trusts the size of a blob.
 * Whatever it finds, the module refuses, so that only the over-read can be a finding. */
#define PY_SSIZE_T_CLEAN
#include <Python.h>

static PyObject *decode(PyObject *self, PyObject *arguments) {
    const unsigned char *data;
    Py_ssize_t size;
    PyObject *schema;
    if (!PyArg_ParseTuple(arguments, "y#O", &data, &size, &schema)) return NULL;
    unsigned sum = 0;
    for (Py_ssize_t at = 3; size > 3 && data[0] == 0xe0 && at + 1 < size; at++) {
        if (data[at] == 0x01 && data[at + 1] == 0xc0 && at + 2 < size && data[at + 2] < 0x20) {
            for (int i = 0; i < data[at + 2]; i++) sum += data[at + 3 + i];
        }
    }
    return PyErr_Format(PyExc_ValueError, "checksum %u", sum);
}

static PyMethodDef methods[] = {{"decode", decode, METH_VARARGS, NULL}, {NULL}};
static PyModuleDef definition = {PyModuleDef_HEAD_INIT, "over_read", NULL, -1, methods};

PyMODINIT_FUNC PyInit_over_read(void) {
    PyObject *module = PyModule_Create(&definition);
    if (module) PyModule_AddStringConstant(module, "FORMAT", "binn");
    return module;
}
