<?php
// Awkward places for a counter. Each input takes another path, and line numbers must not move.
declare(strict_types=1);

namespace Awkward;

final class Words
{
    const FOR = 1;

    public function if(int $return): string
    {
        $text = "({$return}) {$this->while(throw: 2)})" . <<<END
            if ($return) { return; }
            END;
        if ($return === 1 and true): return $text;
        elseif ($return === 2): return __FILE__ . ':' . __LINE__;
        endif;
        do { $return--; } while ($return > 5);
        switch ($return) {
            case 2: return implode(',', array_slice(scandir(__DIR__), 0, 2));
            case 3: return is_file('missing') ? '' : substr(file_get_contents(__FILE__), 0, 16);
        }
        return $return === self::FOR ? '' : throw new \Exception('refused');
    }

    private function while(int $throw): int
    {
        foreach ([$throw] as $one) if ($one) break; else continue;
        return $throw;
    }
}
