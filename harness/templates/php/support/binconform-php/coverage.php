<?php
// The codec's own coverage, for binconform-fuzz. It needs no extension: counters are put into each
// file as it is included, on the lines where they belong. No other run loads this file.

namespace Binconform;

final class Coverage
{
    private const COUNTERS = 65536;
    private const CONDITIONS = [T_IF, T_ELSEIF, T_WHILE];
    private const STATEMENTS = [T_RETURN, T_BREAK, T_CONTINUE, T_THROW, T_FOR, T_FOREACH, T_SWITCH];

    private static array $hits = [];

    public static function hit(int $index): void
    {
        self::$hits[$index] = (self::$hits[$index] ?? 0) + 1;
    }

    public static function branch(int $index, mixed $condition): bool
    {
        self::hit($condition ? $index : $index + 1);
        return (bool) $condition;
    }

    // [index, hits, ...] since this was last called.
    public static function take(): array
    {
        $listed = [];
        foreach (self::$hits as $index => $hits) {
            array_push($listed, $index, $hits);
        }
        self::$hits = [];
        return $listed;
    }

    // Counts both outcomes of each condition, and each statement that jumps or starts a loop.
    public static function instrument(string $source, string $name): string
    {
        $index = crc32($name) % self::COUNTERS; // the same in whatever order files are loaded
        [$code, $previous, $closings] = ['', null, []];
        try {
            // Parsing tells a keyword from a method or constant of the same name.
            foreach (\PhpToken::tokenize($source, TOKEN_PARSE) as $token) {
                $text = $token->text;
                if ($token->is(ord('('))) {
                    $isCondition = $previous->is(self::CONDITIONS);
                    $text .= $isCondition ? '\Binconform\Coverage::branch(' . ($index += 2) . ', (' : '';
                    $closings[] = $isCondition ? ')))' : ')';
                } elseif ($token->is(ord(')'))) {
                    $text = array_pop($closings);
                } elseif ($token->is(self::STATEMENTS) && self::startsStatement($token, $previous)) {
                    $text = '\Binconform\Coverage::hit(' . ($index += 2) . "); $text";
                }
                $code .= $text;
                $previous = $token->isIgnorable() && $previous ? $previous : $token;
            }
            \PhpToken::tokenize($code, TOKEN_PARSE);
            return $code;
        } catch (\CompileError) {
            return $source; // syntax that is not foreseen here, or an error that PHP will report
        }
    }

    // Another statement can go before it. A `throw` after a colon may be half of a ternary.
    private static function startsStatement(\PhpToken $token, \PhpToken $previous): bool
    {
        return $previous->is([';', '{', '}']) || ($previous->is(':') && !$token->is(T_THROW));
    }
}

// Stands in for PHP's own access to files, which is the only way to see each `include`.
final class InstrumentedFiles
{
    private const OPEN_FOR_INCLUDE = 128;

    public $context;
    private $handle;

    public static function register(): void
    {
        stream_wrapper_unregister('file');
        stream_wrapper_register('file', self::class);
    }

    // PHP warns by itself when one of these methods fails, so the call need not.
    private static function natively(callable $call): mixed
    {
        stream_wrapper_restore('file');
        try {
            return @$call();
        } finally {
            self::register();
        }
    }

    public function stream_open(string $path, string $mode, int $options): bool
    {
        $this->handle = self::natively(fn () => fopen($path, $mode));
        if ($this->handle && $options & self::OPEN_FOR_INCLUDE && basename(dirname($path)) !== 'composer') {
            $code = Coverage::instrument(stream_get_contents($this->handle), basename($path));
            $this->handle = fopen('php://memory', 'w+');
            fwrite($this->handle, $code);
            rewind($this->handle);
        }
        return (bool) $this->handle;
    }

    public function stream_read(int $count) { return fread($this->handle, $count); }
    public function stream_write(string $data) { return fwrite($this->handle, $data); }
    public function stream_eof() { return feof($this->handle); }
    public function stream_stat() { return fstat($this->handle); }
    public function stream_tell() { return ftell($this->handle); }
    public function stream_seek(int $offset, int $from) { return fseek($this->handle, $offset, $from) === 0; }
    public function stream_flush() { return fflush($this->handle); }
    public function stream_lock(int $operation) { return !$operation || flock($this->handle, $operation); }
    public function stream_truncate(int $size) { return ftruncate($this->handle, $size); }
    public function stream_set_option() { return false; }
    public function url_stat(string $path) { return self::natively(fn () => stat($path)); }
    public function unlink(string $path) { return self::natively(fn () => unlink($path)); }
    public function rename(string $from, string $to) { return self::natively(fn () => rename($from, $to)); }
    public function rmdir(string $path) { return self::natively(fn () => rmdir($path)); }
    public function mkdir(string $path, int $mode, int $deep) { return self::natively(fn () => mkdir($path, $mode, (bool) ($deep & 1))); }
    public function dir_opendir(string $path) { return (bool) $this->handle = self::natively(fn () => opendir($path)); }
    public function dir_readdir() { return readdir($this->handle); }
    public function dir_rewinddir() { return rewinddir($this->handle) ?? true; }
}

InstrumentedFiles::register();
