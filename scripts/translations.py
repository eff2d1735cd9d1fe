"""Bring each language's file up to date with the code.

python scripts/translations.py [--folder FOLDER] [--everything] [LANGUAGE ...]

A LANGUAGE, like de or pt_BR, starts a new file. With --everything, the files also list the help and the labels of
every tool. Qt's pylupdate cannot do this job, as much of the text is in the tools' declarations.
"""

from __future__ import annotations

import argparse
import ast
import re
import sys
from collections.abc import Collection, Iterator, Sequence
from importlib import import_module
from pathlib import Path
from typing import Any
from xml.etree import ElementTree as xml

ROOT = Path(__file__).resolve().parent.parent
CONTEXT = "UrbanGrowth"
STUDY_TOOLS = ("demo", "get_data", "prepare", "forecast", "land_change", "compare")


def _core(module: str) -> Any:
    sys.path.insert(0, str(ROOT.parent))
    return import_module(f"{ROOT.name}.core.{module}")


def declared_texts(everything: bool) -> Iterator[str]:
    """The names of all tools, and the labels of those that a study uses. `everything` adds the rest, with all help."""
    for tool in _core("tools").built_in().values():
        yield from (tool.group, tool.title, *[tool.help, *tool.tags] * everything)
        if everything or tool.name in STUDY_TOOLS:
            parts = ("label", "unit", "filter", *["help"] * everything)
            yield tool.summary
            yield from (
                getattr(one, part, "") for one in (*tool.parameters, *tool.outputs, *tool.returns) for part in parts
            )


def marked_texts() -> Iterator[str]:
    """The literal text that the code gives to `tr`, `translatable` or `Phrase`."""
    for file in (file for part in ("ui", "processing", "core") for file in sorted(ROOT.glob(f"{part}/**/*.py"))):
        calls = (node for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))) if isinstance(node, ast.Call))
        for call in sorted(calls, key=lambda node: node.lineno):
            if getattr(call.func, "id", "") in ("tr", "translatable", "Phrase"):
                yield from (str(text.value) for text in call.args if isinstance(text, ast.Constant))


def finding_texts() -> Iterator[str]:
    """The evidence of each kind of finding, and each sentence of its remedy."""
    for file in sorted(ROOT.glob("core/**/*.py")):
        if "Concern(" in file.read_text(encoding="utf-8"):
            module = _core(".".join(file.relative_to(ROOT / "core").with_suffix("").parts))
            for one in vars(module).values():
                if isinstance(one, _core("framework.findings").Concern):
                    yield from (one.evidence, *_core("framework.phrases").sentences_in(one.remedy))


def workflow_texts() -> Iterator[str]:
    for file in sorted(ROOT.glob("processing/models/*.model3")):
        yield from (option.get("value", "") for option in xml.parse(file).findall("Option[@name='model_name']"))


def all_texts(everything: bool = False) -> list[str]:
    """Those that every language must have, or else `everything` that can be translated."""
    texts = [*marked_texts(), *finding_texts(), *workflow_texts(), *declared_texts(everything)]
    return [text for text in dict.fromkeys(texts) if not re.fullmatch(r"(\{\w+\} ?)*", text)]


def update(file: Path, needed: Collection[str], texts: Sequence[str]) -> None:
    """Give the file those of the `texts` that are `needed` or translated already.

    A translation whose English has gone is marked so, and stays for the translator to reuse.
    """
    old = xml.parse(file).iter("message") if file.exists() else ()
    known = {message.findtext("source"): message for message in old}
    language = file.stem.partition("urban_growth_")[2]
    root = xml.Element("TS", language=language, version="2.1", sourcelanguage="en_GB")
    context = xml.SubElement(root, "context")
    xml.SubElement(context, "name").text = CONTEXT
    for text in (text for text in texts if text in needed or text in known):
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
    parser.add_argument("--everything", action="store_true")
    options = parser.parse_args()
    needed, texts = set(all_texts(options.everything)), all_texts(everything=True)
    options.folder.mkdir(parents=True, exist_ok=True)
    named = (options.folder / f"urban_growth_{language}.ts" for language in options.languages)
    for file in sorted({*options.folder.glob("urban_growth_*.ts"), *named}):
        update(file, needed, texts)
        print(f"{file}: {len(needed)} texts")


if __name__ == "__main__":
    main()
