"""Result tables to CSV and Parquet files, piece by piece."""

from __future__ import annotations

import hashlib
import io
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from itertools import chain, islice
from pathlib import Path

import polars as pl
from polars.io.plugins import register_io_source


def write_csv(chunks: Iterable[pl.DataFrame], path: Path) -> str:
    """Returns the file's SHA-256. One piece is hashed and written while the next is being formatted."""
    digest = hashlib.sha256()
    with path.open("wb") as file, ThreadPoolExecutor(1) as writer:

        def store(content: memoryview) -> None:
            digest.update(content)
            file.write(content)

        pending: Future[None] | None = None
        for chunk in chunks:
            buffer = io.BytesIO()
            chunk.write_csv(buffer, include_header=pending is None)
            if pending:
                pending.result()
            pending = writer.submit(store, buffer.getbuffer())
        if pending:
            pending.result()
    return digest.hexdigest()


def write_parquet(chunks: Iterable[pl.DataFrame], path: Path) -> None:
    """A long table is never in memory whole."""
    rest = iter(chunks)
    first = list(islice(rest, 2))
    with path.open("wb") as file:
        if len(first) == 1:
            first[0].write_parquet(file)
            return
        # polars would wrap what the pieces raise, such as a request to stop, in an error of its own.
        raised: list[BaseException] = []

        def pieces(*_: object) -> Iterator[pl.DataFrame]:
            try:
                yield from chain(first, rest)
            except BaseException as fault:
                raised.append(fault)

        register_io_source(pieces, schema=first[0].schema).sink_parquet(file)
        if raised:
            raise raised[0]
