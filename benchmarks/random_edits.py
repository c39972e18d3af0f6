"""Counts what becomes of callouts in random edits of plates with many like features.

python3 scripts/in_freecad.py benchmarks/random_edits.py [FIRST_SEED [SEEDS]]
"""

import sys
from collections import Counter
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "tests"))

from support.freecad import VERSION
from support.random_parts import series

first, seeds = (*map(int, sys.argv[1:]), *(0, 60)[len(sys.argv) - 1 :])
total: Counter[str] = Counter()
for seed in range(first, first + seeds):
    counts, wrong = series(seed)
    total += counts
    if wrong or counts["flagged"]:
        print(f"Seed {seed}:", dict(counts), *wrong[:2])
print(f"FreeCAD {VERSION}, {seeds} plates:", dict(total))
sys.exit(bool(total["wrong"]))
