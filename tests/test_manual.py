import os
import re
import runpy
import subprocess
import sys
from pathlib import Path

import pytest
from maps import ROOT, read, read_rows

import urban_growth

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", (ROOT / "docs" / page).read_text(encoding="utf-8"), re.S | re.M)


def run_commands(page, work):
    if os.name == "nt":
        pytest.skip("Windows has no bash")
    script = "\n".join(blocks(page, "sh"))
    environment = {**os.environ, "PATH": os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])}
    done = subprocess.run(["bash", "-eu", "-c", script], env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr[-3000:]
    assert re.findall(r".*(?:no effect|is not written).*", done.stdout + done.stderr) == []
    assert [name for name in re.findall(r" (\w+\.(?:tif|html|json|csv))", script) if not (work / name).exists()] == []


@pytest.mark.manual
def test_the_commands_for_land_cover_run(work):
    for name, text in zip(("protect.csv", "carbon.csv"), blocks("coming-from-molusce.md", "csv")):
        (work / name).write_text(text)
    run_commands("coming-from-molusce.md", work)
    more = {row["topic"]: float(row["difference"]) for row in read_rows("comparison.csv") if row["class"] in ("4", "")}
    assert more["area"] > 0 and more["carbon"] > 0


@pytest.mark.manual
def test_the_tutorials_commands_run(work):
    run_commands("tutorial.md", work)
    baseline, belt = (read(name).clip(0) for name in ("baseline.tif", "belt.tif"))
    assert belt.sum() == pytest.approx(baseline.sum(), rel=1e-3) and abs(belt - baseline).sum() > 0.05 * baseline.sum()
    zones = [row["scenario"] for row in read_rows("comparison.csv") if row["topic"] == "zone"]
    assert set(zones) == {"Baseline", "Green belt", "Bypass"} and len(zones) >= 15


@pytest.mark.manual
def test_the_python_examples_run(work, monkeypatch, capsys):
    (work / "script.py").write_text("\n".join(blocks("scripting.md", "python")))
    runpy.run_path("script.py")
    assert "100%" in capsys.readouterr().out and (work / "spread_20.tif").exists()
    (work / "by_hand.json").write_text(blocks("scripting.md", "json")[0])
    (work / "people.csv").write_text(blocks("tables.md", "csv")[0])
    done = urban_growth.sleuth(urban="demo/urban_2020.tif", parameters="by_hand.json", demand="people.csv", runs=1)
    assert done["built_cells"] == pytest.approx(read("demo/urban_2020.tif").sum() * 130 / 480, abs=1)
    (work / "models").mkdir()
    (work / "models" / "scatter.py").write_text(blocks("writing-a-model.md", "python")[1])
    monkeypatch.setenv("URBAN_GROWTH_MODELS", str(work / "models"))
    assert urban_growth.scatter(new_cells=7, runs=2)["built_cells"] == 7


def test_the_tool_reference_is_current():
    script = runpy.run_path(str(ROOT / "scripts" / "build_reference.py"))
    assert script["TARGET"].read_text(encoding="utf-8") == script["reference"](), "run `make reference`"


def test_every_link_leads_somewhere_and_every_page_and_picture_is_linked():
    def anchors(page):
        headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.M)
        return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}

    linked, broken = {ROOT / "README.md"}, []
    for page in PAGES:
        for name, anchor in re.findall(r"\]\(([^)#\s]*)#?([^)\s]*)\)", page.read_text(encoding="utf-8")):
            target = (page.parent / name).resolve() if name else page
            linked.add(target)
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append((page.name, name, anchor))
    assert broken == []
    assert [file.name for file in [*PAGES, *(ROOT / "docs" / "images").iterdir()] if file not in linked] == []
