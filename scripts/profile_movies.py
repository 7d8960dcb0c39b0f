"""Writes the stored profiles of the base movies-profiled: python -m scripts.profile_movies"""

from __future__ import annotations

from sourcewise.config.layout import PROFILES, SHIPPED
from sourcewise.wrappers import open_source
from sourcewise.wrappers.profiling import stored_text


def main() -> None:
    for data in sorted((SHIPPED / "movies" / "data").glob("*.xml")):
        name = f"s_{data.stem}"
        stored = SHIPPED / "movies-profiled" / PROFILES / f"{name}.lp"
        stored.write_text(stored_text(open_source(data), name), encoding="utf-8")


if __name__ == "__main__":
    main()
