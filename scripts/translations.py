"""Write the translators' template, and bring each language's file up to date with it.

python scripts/translations.py [--folder FOLDER] [LANGUAGE ...]

A LANGUAGE, like de or pt_BR, starts a new file. Qt's pylupdate cannot do this job, as most of the text is in the
tools' declarations.
"""

from __future__ import annotations

import argparse
import ast
import sys
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from xml.etree import ElementTree as xml

ROOT = Path(__file__).resolve().parent.parent
CONTEXT = "UrbanGrowth"


def declared_texts() -> Iterator[str]:
    sys.path.insert(0, str(ROOT.parent))
    for tool in import_module(f"{ROOT.name}.core.tools").built_in().values():
        yield from (tool.group, tool.title, tool.summary, tool.help, *tool.tags)
        for item in (*tool.parameters, *tool.outputs, *tool.returns):
            yield from (getattr(item, part, "") for part in ("label", "help", "unit", "filter"))


def marked_texts() -> Iterator[str]:
    """What the code gives to `tr` or `translatable` as it stands."""
    for file in sorted([*ROOT.glob("processing/**/*.py"), *ROOT.glob("ui/**/*.py")]):
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("tr", "translatable"):
                yield from (str(text.value) for text in node.args if isinstance(text, ast.Constant))


def workflow_texts() -> Iterator[str]:
    for file in sorted(ROOT.glob("processing/models/*.model3")):
        yield from (option.get("value", "") for option in xml.parse(file).findall("Option[@name='model_name']"))


def update(file: Path, texts: list[str]) -> None:
    """Keeps each translation. One whose English has gone is marked so, and stays for the translator to reuse."""
    old = xml.parse(file).iter("message") if file.exists() else ()
    known = {message.findtext("source"): message for message in old}
    language = file.stem.partition("urban_growth_")[2]
    root = xml.Element("TS", {"language": language} if language else {}, version="2.1", sourcelanguage="en_GB")
    context = xml.SubElement(root, "context")
    xml.SubElement(context, "name").text = CONTEXT
    for text in texts:
        message = known.pop(text, None)
        if message is None:
            message = xml.Element("message")
            xml.SubElement(message, "source").text = text
            xml.SubElement(message, "translation", type="unfinished")
        for returned in message.findall("translation[@type='vanished']"):
            returned.set("type", "unfinished")
        context.append(message)
    for message in known.values():
        for translation in message.findall("translation"):
            if translation.text:
                translation.set("type", "vanished")
                context.append(message)
    xml.indent(root)
    opening = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    file.write_text(opening + xml.tostring(root, encoding="unicode") + "\n", encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("languages", nargs="*", metavar="LANGUAGE")
    parser.add_argument("--folder", type=Path, default=ROOT / "i18n")
    options = parser.parse_args()
    texts = list(dict.fromkeys(filter(None, [*marked_texts(), *workflow_texts(), *declared_texts()])))
    options.folder.mkdir(parents=True, exist_ok=True)
    named = ["urban_growth.ts", *(f"urban_growth_{language}.ts" for language in options.languages)]
    for file in sorted({*options.folder.glob("urban_growth_*.ts"), *(options.folder / name for name in named)}):
        update(file, texts)
        print(f"{file}: {len(texts)} texts")


if __name__ == "__main__":
    main()
