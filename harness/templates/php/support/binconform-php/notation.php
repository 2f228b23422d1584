<?php
// PHP values to and from binconform's notation. Neither way changes a value: what cannot be given
// as it is, is Unsupported, and what cannot be said is $opaque.

namespace Binconform;

final class Unsupported extends \Error
{
}

// A value that PHP has no type for, such as new Tagged('$text', ['date', '2024-02-29']).
final class Tagged
{
    public function __construct(public string $tag, public mixed $content = null)
    {
    }
}

// A tag's content with its values converted. A schema is not a value, and stays as it is.
function convertContent(string $tag, mixed $content, callable $convert): mixed
{
    return match ($tag) {
        '$datatype' => $content,
        '$variant' => [$content[0], $convert($content[1])],
        default => $convert($content),
    };
}

final class Reader
{
    private array $labelled = [];

    public function __construct(private array $tags)
    {
    }

    public function read(mixed $noted, mixed $label = null): mixed
    {
        if (!is_array($noted)) {
            return $noted;
        }
        $value = [];
        foreach ($noted as $key => $item) {
            if (is_string($key) && str_starts_with($key, '$')) {
                if (!str_starts_with($key, '$$')) {
                    return $this->readTag($key, $item, $label);
                }
                $key = substr($key, 1);
            }
            $value[$key] = $this->read($item);
        }
        return $value;
    }

    private function readTag(string $tag, mixed $content, mixed $label): mixed
    {
        if ($tag === '$int' && (string) (int) $content === $content) {
            return (int) $content;
        }
        if (in_array($tag, $this->tags, true)) {
            $tagged = new Tagged($tag);
            if ($label !== null) {
                $this->labelled[$label] = $tagged; // while still empty, since it may hold itself
            }
            $tagged->content = convertContent($tag, $content, $this->read(...));
            return $tagged;
        }
        return match ($tag) {
            '$float' => ['nan' => NAN, 'inf' => INF, '-inf' => -INF][$content] ?? (float) $content,
            '$bytes' => function_exists('blobForCodec') ? \blobForCodec(hex2bin($content)) : hex2bin($content),
            '$raw' => hex2bin($content),
            '$map' => $this->readMap($content),
            '$shared' => $this->read($content[1], $content[0]),
            '$ref' => $this->labelled[$content] ?? throw new Unsupported('a PHP array has no identity'),
            default => throw new Unsupported("$tag is not connected: add it to TAGS"),
        };
    }

    private function readMap(array $pairs): array
    {
        $map = [];
        foreach ($pairs as [$key, $item]) {
            $key = $this->read($key);
            if (!(is_int($key) || is_string($key)) || array_key_exists($key, $map)) {
                throw new Unsupported('a PHP array cannot hold these keys');
            }
            $map[$key] = $this->read($item);
        }
        return $map;
    }
}

final class Writer
{
    private const MAX_SAFE_INTEGER = 2 ** 53 - 1;
    private const MAX_DEPTH = 1000; // json_encode has only the C stack

    private array $met = [];
    private array $labels = []; // of the objects that occur twice

    public static function write(mixed $value): mixed
    {
        $writer = new self();
        try {
            $noted = $writer->note($value, 0);
            $writer->met = [];
            return $writer->labels ? $writer->note($value, 0) : $noted;
        } catch (\OverflowException) {
            return ['$opaque' => 'a value nested too deeply to carry'];
        }
    }

    private function note(mixed $value, int $depth): mixed
    {
        return match (true) {
            $depth > self::MAX_DEPTH => throw new \OverflowException(),
            $value === null, is_bool($value) => $value,
            is_int($value) => abs($value) <= self::MAX_SAFE_INTEGER ? $value : ['$int' => "$value"],
            is_float($value) => ['$float' => var_export($value, true)],
            is_string($value) => self::isText($value) ? $value : ['$bytes' => bin2hex($value)],
            is_resource($value) => ['$bytes' => bin2hex(self::contents($value))],
            is_array($value) => $this->noteArray($value, $depth + 1),
            $value instanceof Tagged, $value instanceof \stdClass => $this->noteObject($value, $depth + 1),
            $value instanceof \DateTimeInterface =>
                $this->note($value->getTimestamp() * 1000 + (int) $value->format('u') / 1000, $depth),
            default => ['$opaque' => get_debug_type($value)],
        };
    }

    private function noteArray(array $array, int $depth): mixed
    {
        if (!array_is_list($array)) {
            return $this->noteMembers($array, $depth, false);
        }
        $items = [];
        foreach ($array as $item) {
            $items[] = $this->note($item, $depth);
        }
        return $items;
    }

    private function noteMembers(array $members, int $depth, bool $named): mixed
    {
        $isObject = true;
        foreach ($members as $key => $_) {
            $isObject = $isObject && is_string($key) && self::isText($key);
        }
        $noted = [];
        foreach ($members as $key => $item) {
            if ($isObject) {
                $noted[str_starts_with($key, '$') ? "\$$key" : $key] = $this->note($item, $depth);
            } else {
                $noted[] = [$this->note($named ? "$key" : $key, $depth), $this->note($item, $depth)];
            }
        }
        return $isObject ? ($noted ?: new \stdClass()) : ['$map' => $noted];
    }

    private function noteObject(object $object, int $depth): mixed
    {
        $id = spl_object_id($object);
        if (isset($this->met[$id])) {
            return ['$ref' => $this->labels[$id] ??= count($this->labels) + 1];
        }
        $this->met[$id] = true;
        $note = fn ($content) => $this->note($content, $depth);
        $noted = $object instanceof Tagged
            ? [$object->tag => convertContent($object->tag, $object->content, $note)]
            : $this->noteMembers((array) $object, $depth, true);
        return isset($this->labels[$id]) ? ['$shared' => [$this->labels[$id], $noted]] : $noted;
    }

    // All that a stream holds, wherever the codec left its position.
    private static function contents(mixed $stream): string
    {
        return stream_get_contents($stream, null, stream_get_meta_data($stream)['seekable'] ? 0 : -1);
    }

    private static function isText(string $bytes): bool
    {
        return preg_match('//u', $bytes) === 1;
    }
}
