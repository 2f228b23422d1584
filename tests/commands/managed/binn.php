<?php
// A correct Binn codec on PHP's own strings and arrays. It has no user types.

use Binconform\{Tagged, Unsupported};

const TEXT_KINDS = [0xa1 => 'datetime', 0xa2 => 'date', 0xa3 => 'time', 0xa4 => 'decimal'];
const INTEGER_SIZES = [0x20 => 1, 0x40 => 2, 0x60 => 4, 0x80 => 8];

final class BinnReader
{
    private int $at = 0;

    private function __construct(private string $data)
    {
    }

    public static function read(string $data): mixed
    {
        $reader = new self($data);
        $value = $reader->value(0);
        return $reader->at === strlen($data) ? $value : throw new Exception('bytes after the value');
    }

    private function take(int $size): string
    {
        if ($size > strlen($this->data) - $this->at) {
            throw new Exception('the input ends early');
        }
        return substr($this->data, ($this->at += $size) - $size, $size);
    }

    private function integer(int $size, bool $signed): int|Tagged
    {
        $number = unpack('J', str_pad($this->take($size), 8, "\0", STR_PAD_LEFT))[1];
        if ($signed) {
            return $number << (64 - 8 * $size) >> (64 - 8 * $size);
        }
        return $number < 0 ? new Tagged('$int', sprintf('%u', $number)) : $number;
    }

    private function size(): int
    {
        $first = $this->integer(1, false);
        return $first < 0x80 ? $first : ($first - 0x80) << 24 | $this->integer(3, false);
    }

    private function utf8(int $size): string
    {
        return preg_match('//u', $text = $this->take($size)) ? $text : throw new Exception('not UTF-8');
    }

    private function text(): string
    {
        $text = $this->utf8($this->size());
        return $this->take(1) === "\0" ? $text : throw new Exception('no terminator');
    }

    private function value(int $depth): mixed
    {
        $type = $this->integer(1, false);
        return match (true) {
            $type <= 2 => [null, true, false][$type],
            isset(INTEGER_SIZES[$type & ~1]) => $this->integer(INTEGER_SIZES[$type & ~1], (bool) ($type & 1)),
            $type === 0x62 => unpack('G', $this->take(4))[1],
            $type === 0x82 => unpack('E', $this->take(8))[1],
            $type === 0xa0 => $this->text(),
            isset(TEXT_KINDS[$type]) => new Tagged('$text', [TEXT_KINDS[$type], $this->text()]),
            $type === 0xc0 => $this->take($this->size()),
            $type >= 0xe0 && $type <= 0xe2 => $this->container($type, $depth),
            default => throw new Unsupported('user types'),
        };
    }

    private function container(int $type, int $depth): array
    {
        [$start, $size, $count, $items] = [$this->at - 1, $this->size(), $this->size(), []];
        for ($index = 0; $index < $count; $index++) {
            $key = match ($type) {
                0xe0 => $index,
                0xe1 => $this->integer(4, true),
                0xe2 => $this->utf8($this->integer(1, false)),
            };
            $items[$key] = $depth < 128 ? $this->value($depth + 1) : throw new Exception('too deep');
        }
        return $this->at - $start === $size ? $items : throw new Exception('the size is wrong');
    }
}

function binnSize(int $size): string
{
    return $size < 0x80 ? chr($size) : pack('N', $size | 0x80000000);
}

function binnInteger(int $number): string
{
    foreach (INTEGER_SIZES as $type => $size) {
        if ($size === 8 || ($number < 0 ? $number >> (8 * $size - 1) === -1 : $number >> 8 * $size === 0)) {
            return chr($type + ($number < 0)) . substr(pack('J', $number), -$size);
        }
    }
}

function binnContainer(array $items): string
{
    $isInt32 = fn ($key) => is_int($key) && $key >= -2 ** 31 && $key < 2 ** 31;
    $isMap = count(array_filter(array_keys($items), $isInt32)) === count($items);
    $type = array_is_list($items) ? 0xe0 : ($isMap ? 0xe1 : 0xe2);
    $body = binnSize(count($items));
    foreach ($items as $key => $item) {
        $body .= match ($type) {
            0xe0 => '',
            0xe1 => pack('N', $key),
            0xe2 => strlen($key) < 256 ? chr(strlen($key)) . $key : throw new Exception('a long key'),
        } . binnWrite($item);
    }
    return chr($type) . binnSize(strlen($body) + (strlen($body) < 126 ? 2 : 5)) . $body;
}

function binnWrite(mixed $value): string
{
    return match (true) {
        $value === null, is_bool($value) => chr(array_search($value, [null, true, false], true)),
        is_int($value) => binnInteger($value),
        is_float($value) => "\x82" . pack('E', $value),
        is_array($value) => binnContainer($value),
        $value instanceof Tagged => chr(array_search($value->content[0], TEXT_KINDS))
            . substr(binnWrite($value->content[1]), 1),
        preg_match('//u', $value) === 1 => "\xa0" . binnSize(strlen($value)) . "$value\0",
        default => "\xc0" . binnSize(strlen($value)) . $value,
    };
}
