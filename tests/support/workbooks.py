"""Small workbooks, laid out as Excel and LibreOffice write them."""

import zipfile
from datetime import date
from html import escape
from typing import NamedTuple, Optional


class Percent(float):
    """A fraction that is shown as a percentage."""


class Formula(NamedTuple):
    text: str
    result: Optional[float] = None


def workbook(path, **sheets):
    """Each sheet is a list of rows."""
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as book:
        for name, text in (_ods if str(path).endswith(".ods") else _xlsx)(sheets).items():
            book.writestr(name, text)
    return path


def _letters(column):
    return chr(64 + column // 26) * (column > 25) + chr(65 + column % 26)


def _xlsx(sheets):
    main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
    strings = []

    def cell(place, value):
        if value is None:
            return f'<c r="{place}" s="1"/>'
        if isinstance(value, str):
            strings.append(f"<si><t>{escape(value)}</t></si>")
            return f'<c r="{place}" t="s"><v>{len(strings) - 1}</v></c>'
        if isinstance(value, Formula):
            return f'<c r="{place}"><f>{value.text}</f><v>{value.result or ""}</v></c>'
        if isinstance(value, date):
            return f'<c r="{place}" s="2"><v>{(value - date(1899, 12, 30)).days}</v></c>'
        return f'<c r="{place}" s="{int(isinstance(value, Percent))}"><v>{value:.17g}</v></c>'

    parts, listed, links = {}, "", ""
    for k, (name, rows) in enumerate(sheets.items(), 1):
        body = "".join(
            f'<row r="{line}">{"".join(cell(f"{_letters(at)}{line}", value) for at, value in enumerate(row))}</row>'
            for line, row in enumerate(rows, 1)
        )
        parts[f"xl/worksheets/sheet{k}.xml"] = f"<worksheet {main}><sheetData>{body}</sheetData></worksheet>"
        listed += f'<sheet name="{name}" sheetId="{k}" r:id="rId{k}"/>'
        links += f'<Relationship Id="rId{k}" Type="relationships/worksheet" Target="worksheets/sheet{k}.xml"/>'
    kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
    formats = '<xf numFmtId="0"/><xf numFmtId="9"/><xf numFmtId="14"/>'
    return {
        "[Content_Types].xml": f'<Types><Override PartName="/xl/worksheets/sheet1.xml" ContentType="{kind}"/></Types>',
        "xl/workbook.xml": f'<workbook {main} xmlns:r="r"><sheets>{listed}</sheets></workbook>',
        "xl/_rels/workbook.xml.rels": f"<Relationships>{links}</Relationships>",
        "xl/styles.xml": f"<styleSheet {main}><cellXfs>{formats}</cellXfs></styleSheet>",
        "xl/sharedStrings.xml": f"<sst {main}>{''.join(strings)}</sst>",
        **parts,
    }


def _ods(sheets):
    def cell(value):
        if value is None:
            return "<table:table-cell/>"
        if isinstance(value, str):
            kind = 'office:value-type="string"'
        elif isinstance(value, Formula):
            kind = f'table:formula="of:={value.text}" office:value-type="float" office:value="{value.result}"'
        elif isinstance(value, date):
            kind = f'office:value-type="date" office:date-value="{value}"'
        else:
            kind = (
                f'office:value-type="{"percentage" if isinstance(value, Percent) else "float"}" office:value="{value}"'
            )
        return f"<table:table-cell {kind}><text:p>{escape(str(value))}</text:p></table:table-cell>"

    rest = '<table:table-cell table:number-columns-repeated="16000"/>'
    foot = f'<table:table-row table:number-rows-repeated="1048000">{rest}</table:table-row>'
    body = ""
    for name, rows in sheets.items():
        lines = "".join(f"<table:table-row>{''.join(map(cell, row))}{rest}</table:table-row>" for row in rows)
        body += f'<table:table table:name="{name}">{lines}{foot}</table:table>'
    spaces = " ".join(f'xmlns:{x}="urn:oasis:names:tc:opendocument:xmlns:{x}:1.0"' for x in ("office", "table", "text"))
    return {
        "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
        "content.xml": f'<?xml version="1.0" encoding="UTF-8"?><office:document-content {spaces}><office:body>'
        f"<office:spreadsheet>{body}</office:spreadsheet></office:body></office:document-content>",
    }
