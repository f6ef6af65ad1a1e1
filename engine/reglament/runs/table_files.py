"""Result tables to CSV and Parquet files, piece by piece."""

from __future__ import annotations

import hashlib
import io
from collections.abc import Iterable
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

import polars as pl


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
    with path.open("wb") as file:
        pl.concat(chunks, rechunk=False).write_parquet(file)
