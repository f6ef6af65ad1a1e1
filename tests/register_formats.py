"""Rows of cells saved in each of the formats that an export may come in."""

import csv
import io
import struct
import zipfile
from email.message import EmailMessage
from html import escape

import xlsxwriter


def shown(cell, mark="."):
    return "" if cell is None else cell if isinstance(cell, str) else f"{cell:.15g}".replace(".", mark)


def as_csv(rows, delimiter=";", encoding="utf-8"):
    text, width = io.StringIO(), max(map(len, rows))
    padded = ([shown(cell, "," if delimiter == ";" else ".") for cell in row] for row in rows)
    csv.writer(text, delimiter=delimiter).writerows(row + [""] * (width - len(row)) for row in padded)
    return text.getvalue().encode(encoding)


def as_xlsx(sheets):
    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"in_memory": True}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return data.getvalue()


def as_html(rows):
    lines = ("".join(f"<td>{escape(shown(cell, ','))}</td>" for cell in row) for row in rows)
    return "<html><body><table>" + "".join(f"<tr>{line}</tr>\n" for line in lines) + "</table></body></html>"


def as_mhtml(sheets):
    message = EmailMessage()
    listed = "".join(
        f'<x:ExcelWorksheet><x:Name>{escape(name)}</x:Name><x:WorksheetSource HRef="f/sheet{number}.htm"/>'
        for number, name in enumerate(sheets)
    )
    message.set_content(f"<html><xml>{listed}</xml><frameset></frameset></html>", "html")
    for number, rows in enumerate(sheets.values()):
        where = [f"Content-Location: file:///C:/f/sheet{number}.htm"]
        message.add_related(as_html(rows), "html", charset="cp1251", cte="quoted-printable", headers=where)
    message.set_boundary("part")
    return message.as_bytes()


def as_xml_2003(sheets):
    def cells(row):
        for index, cell in enumerate(row, 1):
            if cell is not None:
                kind = "String" if isinstance(cell, str) else "Number"
                yield f'<Cell ss:Index="{index}"><Data ss:Type="{kind}">{escape(shown(cell))}</Data></Cell>'

    tables = "".join(
        f'<Worksheet ss:Name="{escape(name)}"><Table>'
        + "".join(f"<Row>{''.join(cells(row))}</Row>" for row in rows)
        + "</Table></Worksheet>"
        for name, rows in sheets.items()
    )
    space = "urn:schemas-microsoft-com:office:spreadsheet"
    return f'<?xml version="1.0"?><Workbook xmlns="{space}" xmlns:ss="{space}">{tables}</Workbook>'.encode()


def record(kind, body=b""):
    def varying(number):
        return bytes([number]) if number < 128 else bytes([number & 127 | 128]) + varying(number >> 7)

    return varying(kind) + varying(len(body)) + body


def wide(text):
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")


def as_xlsb(sheets):
    """A cell may be (kind of record, style, value's bytes). Style 1 is a percentage, 2 a date, 3 struck."""
    strings = []

    def cell_record(column, cell):
        if isinstance(cell, str):
            strings.append(cell)
            cell = (7, 0, struct.pack("<I", len(strings) - 1))
        kind, style, value = cell if isinstance(cell, tuple) else (5, 0, struct.pack("<d", cell))
        return record(kind, struct.pack("<II", column, style) + value)

    parts, listed, links = {}, b"", ""
    for number, (name, rows) in enumerate(sheets.items(), 1):
        body = b"".join(
            record(0, struct.pack("<IIHHBI", at, 0, 300, 0, 0, 0))
            + b"".join(cell_record(column, cell) for column, cell in enumerate(row) if cell is not None)
            for at, row in enumerate(rows)
        )
        size = record(148, struct.pack("<4I", 0, len(rows), 0, 20))
        parts[f"xl/worksheets/sheet{number}.bin"] = record(129) + size + record(145) + body + record(146)
        listed += record(156, struct.pack("<II", 0, number) + wide(f"rId{number}") + wide(name))
        kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet"
        links += f'<Relationship Id="rId{number}" Type="{kind}" Target="worksheets/sheet{number}.bin"/>'
    parts["xl/workbook.bin"] = record(131) + record(143) + listed + record(144) + record(157, bytes(26))
    parts["xl/_rels/workbook.bin.rels"] = f"<Relationships>{links}</Relationships>"
    texts = b"".join(record(19, b"\0" + wide(text)) for text in strings)
    parts["xl/sharedStrings.bin"] = record(159, struct.pack("<II", *[len(strings)] * 2)) + texts + record(160)
    fonts = b"".join(record(43, struct.pack("<HH", 220, flags) + bytes(21)) for flags in (0, 8))
    styles = [struct.pack("<3H", 0, *style) + bytes(10) for style in ((0, 0), (10, 0), (14, 0), (0, 1))]
    parts["xl/styles.bin"] = (
        fonts + record(617, struct.pack("<I", 4)) + b"".join(record(47, s) for s in styles)
    )
    return zipped(parts)


def zipped(parts):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, content in parts.items():
            item = zipfile.ZipInfo()
            item.filename = name
            archive.writestr(item, content)
    return data.getvalue()


def unzipped(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}
