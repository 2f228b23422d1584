<?php
// Gives back the last value that it was given, unless its input asks for something else.

function probeEncode(mixed $value): mixed
{
    echo "chatter\n";
    $GLOBALS['kept'] = $value;
    return $value === 'not bytes' ? null : '';
}

function probeDecode(string $data): mixed
{
    return match ($data) {
        '' => $GLOBALS['kept'],
        "\1" => throw new Exception("refused \xff"), // refusal
        "\2" => intdiv(1, 0), // bug
        "\3" => array_reduce(range(1, 5000), fn ($inner) => [$inner]),
        "\4" => [new ArrayObject()],
        "\5" => $data[9], // warning
        "\7" => strlen($GLOBALS['leaked'][] = random_bytes(1 << 20)),
        "\10" => fopen('data:,a%00', 'r'),
        "\6" => ["\xff" => new DateTime('@1.5'), 'a' => (object) ['0' => "\xfe"]],
    };
}
