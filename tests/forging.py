"""Alterations of a run folder, made as a careful forger would."""

import zipfile

from reglament.runs import run_json as records


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8", newline="")


def edit_archive(path, part, old, new):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    name = next(name for name in parts if part in name and old.encode() in parts[name])
    parts[name] = parts[name].replace(old.encode(), new.encode(), 1)
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)


def cover_tracks(folder, **fields):
    """Bring every hash of the record up to date. A mapping among the fields is merged into the record's."""
    record = records.parse_record(folder)
    for name, value in fields.items():
        record[name] = record[name] | value if isinstance(value, dict) else value
    for group in ("inputs", "outputs", "files"):
        names = (name for name in record[group] if (folder / name).exists())
        record[group] = {name: records.file_hash(folder / name) for name in names}
    records.write_record(record, folder)


def complaints(cli, folder):
    done = cli("verify", folder)
    assert done.status == 1, done.text
    return done.out


def verdict(cli, folder):
    done = cli("verify", folder)
    assert done.status == 0, done.text
    return done.out
