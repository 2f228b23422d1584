#!/bin/sh
# Cargo runs this in place of rustc. Build scripts and macros are compiled without --target.
for word; do
    if [ "$word" = --target ]; then
        set -- "$@" -Cpasses=sancov-module -Cllvm-args=-sanitizer-coverage-level=3 \
            -Cllvm-args=-sanitizer-coverage-inline-8bit-counters -Ccodegen-units=1
    fi
done
exec ${BINCONFORM_NEXT_WRAPPER:+"$BINCONFORM_NEXT_WRAPPER"} "$@"
