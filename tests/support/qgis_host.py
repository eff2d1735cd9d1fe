"""Real QGIS, with the plugin's ZIP unpacked into a profile of its own."""

import copy
import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]  # not from maps.py, as a plain QGIS has no rasterio
SCRIPTS = ROOT / "tests" / "qgis" / "scripts"
PROCESS = shutil.which("qgis_process.bin") or shutil.which("qgis_process")
# QGIS finds its Python through PATH, where a virtual environment or pyenv would mislead it.
SYSTEM_PATH = os.pathsep.join([str(Path(PROCESS or "/usr/bin/x").parent), "/usr/bin", "/bin"])


def build_zip(folder):
    script = ROOT / "scripts" / "build_plugin.py"
    return Path(
        subprocess.run([sys.executable, script, folder], check=True, capture_output=True, text=True).stdout.strip()
    )


class Qgis:
    def __init__(self, folder, install=True, **variables):
        self.folder = Path(folder)
        self.profile = self.folder / "profiles" / "default"
        self.plugin = self.profile / "python" / "plugins" / "urban_growth"
        self.zip = os.environ.get("URBAN_GROWTH_TEST_ZIP") or build_zip(self.folder)
        self.environment = {
            **{key: value for key, value in os.environ.items() if not key.startswith(("PYTHON", "VIRTUAL_ENV"))},
            "PATH": SYSTEM_PATH,
            "QGIS_CUSTOM_CONFIG_PATH": str(self.folder),
            "XDG_RUNTIME_DIR": str(self.folder),
            "UV_PYTHON_INSTALL_MIRROR": self.folder.as_uri(),  # so that no test downloads a Python
            **variables,
        }
        (self.profile / "QGIS").mkdir(parents=True)
        (self.profile / "QGIS" / "QGIS3.ini").write_text(
            "[PythonPlugins]\nprocessing=true\n"
            + "urban_growth=true\n" * install
            + "[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\nhttpsfeedqgisorg\\disabled=true\n"
            + "[app]\nnews-feed\\items\\httpsfeedqgisorg\\disabled=true\nplugin_installer\\checkOnStart=false\n"
            + "[plugin-manager]\nautomatically-check-for-updates=false\n[qgis]\ncheckVersion=false\n"
            + "[fonts]\ndownloadMissingFonts=false\n"
        )
        if install:
            with zipfile.ZipFile(self.zip) as archive:
                archive.extractall(self.plugin.parent)
            self.process("plugins", "enable", "urban_growth")

    def process(self, *arguments):
        environment = {**self.environment, "QT_QPA_PLATFORM": "offscreen"}
        return subprocess.run(
            [PROCESS, *map(str, arguments)], env=environment, capture_output=True, text=True, timeout=600
        )

    def attempt(self, algorithm, **parameters):
        """Run a tool, or the model at a path."""
        name = algorithm if str(algorithm).endswith(".model3") else f"urbangrowth:{algorithm}"
        pairs = [
            f"{key}={item}"
            for key, value in parameters.items()
            for item in (value if isinstance(value, list) else [value])
        ]
        return self.process("--json", "run", name, "--", *pairs)

    def run(self, algorithm, **parameters):
        done = self.attempt(algorithm, **parameters)
        assert done.returncode == 0, done.stdout + done.stderr
        return json.loads(done.stdout[done.stdout.index("{") :])["results"]

    def varied(self, **variables):
        """The same profile, with other environment variables."""
        other = copy.copy(self)
        other.environment = {**self.environment, **{key: str(value) for key, value in variables.items()}}
        return other

    def desktop(self, script, seconds=600, options=(), **arguments):
        """Call `main(**arguments)` of a file in tests/qgis/scripts in the desktop, and return what it returns."""
        answer = self.folder / "answer.json"
        answer.unlink(missing_ok=True)
        request = {"script": str(SCRIPTS / script), "arguments": arguments, "answer": str(answer)}
        environment = {**self.environment, "DESKTOP_TEST": json.dumps(request, default=str), "QT_QPA_PLATFORM": "xcb"}
        done = subprocess.run(
            [
                "xvfb-run",
                "-a",
                "-s",
                "-screen 0 1440x900x24",
                "timeout",
                "-k",
                "3",
                str(seconds),
                "qgis",
                "--nologo",
                "--noversioncheck",
                *options,
                "--profiles-path",
                self.folder,
                "--code",
                SCRIPTS / "boot.py",
            ],
            env=environment,
            capture_output=True,
            text=True,
        )
        assert answer.exists(), (done.stdout + done.stderr)[:6000]
        result = json.loads(answer.read_text())
        assert "error" not in result, result["error"]
        assert done.returncode == 0, f"QGIS crashed on leaving:\n{done.stderr[:6000]}"
        return result["value"]
