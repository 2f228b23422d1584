<?php
// The binconform protocol for PHP 8.1 and later: requests in, answers out. Load it before the codec.

namespace Binconform;

require __DIR__ . '/notation.php';

define('Binconform\HAS_COVERAGE', getenv('BINCONFORM_COVERAGE') && extension_loaded('tokenizer'));
if (HAS_COVERAGE) {
    require __DIR__ . '/coverage.php';
}

const JSON_DEPTH = 10000;
const JSON_FLAGS = JSON_UNESCAPED_UNICODE | JSON_INVALID_UTF8_SUBSTITUTE | JSON_THROW_ON_ERROR;

// stdout carries only answers.
ini_set('display_errors', 'stderr');
ob_start(function (string $printed): string {
    fwrite(STDERR, $printed);
    return '';
}, 1);
ini_set('memory_limit', '-1'); // the harness has its own
ini_set('serialize_precision', '-1');
error_reporting(E_ALL & ~E_DEPRECATED & ~E_USER_DEPRECATED);

function serve(array $hello, array $tags, callable $decode, callable $encode, callable $isRejection): void
{
    $call = fn (array $request) => match (empty($request['validate']) ? $request['op'] : 'validate') {
        'validate' => \isValid(hex2bin($request['hex']), $request['schema'], $request['options'])
            ? ['value' => true]
            : ['rejected' => 'isValid is false'],
        'decode' => ['value' => Writer::write(
            $decode(hex2bin($request['hex']), $request['schema'], $request['options'])
        )],
        'encode' => ['hex' => writtenHex(
            $encode((new Reader($tags))->read($request['value']), $request['schema'], $request['options'])
        )],
        default => throw new Unsupported("the operation {$request['op']}"),
    };
    // Not `history`: PHP copies strings and arrays as they change hands.
    $abilities = ['usage', ...function_exists('isValid') ? ['validate'] : [], ...HAS_COVERAGE ? ['coverage'] : []];
    stream_set_chunk_size(STDIN, 1 << 20);
    while (($line = fgets(STDIN)) !== false) {
        $request = json_decode($line, true, JSON_DEPTH);
        if (json_last_error() === JSON_ERROR_UTF16) {
            $request = json_decode(str_ireplace('\ud', '\u0', $line), true, JSON_DEPTH); // for its id
            $answer = ['unsupported' => 'PHP has no text with a lone surrogate'];
        } elseif ($request['op'] === 'hello') {
            $answer = ['protocol' => 1] + $hello + ['abilities' => $abilities];
        } else {
            $answer = measured(fn () => answer($call, $request, $isRejection), $request['measure'] ?? '');
        }
        $answer += HAS_COVERAGE ? ['coverage' => Coverage::take()] : []; // the hello takes that of start-up
        fwrite(STDOUT, json_encode(['id' => $request['id'] ?? null] + $answer, JSON_FLAGS, JSON_DEPTH) . "\n");
    }
}

function measured(callable $answer, string $what): array
{
    $began = $what === 'seconds' ? cpuSeconds() : 0;
    $answered = $answer();
    if ($what === 'memory') {
        gc_collect_cycles();
        return $answered + ['memory' => memory_get_usage()];
    }
    return $what === 'seconds' ? $answered + ['seconds' => cpuSeconds() - $began] : $answered;
}

function cpuSeconds(): float
{
    $used = getrusage();
    $microseconds = $used['ru_utime.tv_usec'] + $used['ru_stime.tv_usec'];
    return $used['ru_utime.tv_sec'] + $used['ru_stime.tv_sec'] + $microseconds / 1e6;
}

function writtenHex(mixed $written): string
{
    return is_string($written) ? bin2hex($written) : 'not bytes, but ' . get_debug_type($written);
}

// The first warning makes the answer an error. It is noted and not thrown, so that the codec goes
// on as it would for its users, into a hang if there is one.
function answer(callable $call, array $request, callable $isRejection): array
{
    $warning = null;
    set_error_handler(function (int $level, string $message, string $file, int $line) use (&$warning) {
        if (error_reporting() & $level) {
            $warning ??= ['error' => "Warning: $message", 'where' => basename($file) . ":$line"];
        }
    });
    try {
        $answer = $call($request);
    } catch (Unsupported $unsupported) {
        return ['unsupported' => $unsupported->getMessage()];
    } catch (\Throwable $error) {
        $text = get_class($error) . ': ' . $error->getMessage();
        $answer = [$isRejection($error) ? 'rejected' : 'error' => $text, 'where' => origin($error)];
        $answer['classes'] = [get_class($error), ...array_values(class_parents($error))]; // for --rejects
    } finally {
        restore_error_handler();
    }
    return $warning ?? $answer;
}

function origin(\Throwable $error): string
{
    while ($error->getPrevious()) {
        $error = $error->getPrevious();
    }
    return basename($error->getFile()) . ':' . $error->getLine();
}
