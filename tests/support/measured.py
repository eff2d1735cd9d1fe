"""Reading back what the measuring tools write."""

from maps import read_rows


def table(path="table.csv"):
    return {(row["map"], row["measure"]): float(row["value"]) if row["value"] else None for row in read_rows(path)}


def figures(work):
    return (work / "report.html").read_text(encoding="utf-8").count("<img")
