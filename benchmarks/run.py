"""Every target as a ratio, from one run: `make bench`, or `make bench ARGS="small large"` for some parts."""

import argparse
import sys
import tempfile
from pathlib import Path

from almanac.support.words import columns
from desk import desk
from growth import growth
from large import hundred_million, large, million
from reading import reading
from small import small

PARTS = {"small": small, "projecting": million, "large": large, "growth": growth, "reading": reading, "desk": desk}
# It needs about 40 GB of disk in the temporary folder.
ON_REQUEST = {"hundred-million": hundred_million}


def main() -> None:
    parts = PARTS | ON_REQUEST
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=", ".join(parts))
    asked = parser.parse_args().parts or list(PARTS)
    if unknown := set(asked) - set(parts):
        parser.error(f"no such part: {', '.join(sorted(unknown))}")
    rows = []
    for name in asked:
        with tempfile.TemporaryDirectory(prefix="almanac-bench-") as folder:
            for each in parts[name](Path(folder)):
                print(*each, sep="; ", file=sys.stderr, flush=True)
                rows.append(each)
    print(columns([["Work", "Times", "Ratio", "Target", ""], *rows], 2))


if __name__ == "__main__":
    main()
