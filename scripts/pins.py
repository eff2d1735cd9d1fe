"""The installer's pinned versions: python scripts/pins.py refresh | check | constraints.

refresh      pins the newest versions that have wheels on every platform of each set
check        asks the package index whether each pinned version still has its wheel on each platform
constraints  prints the set for the running Python without hashes, for `pip install --constraint`
"""

from __future__ import annotations

import math
import os
import re
import runpy
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from pathlib import Path

ENVIRONMENT = Path(__file__).resolve().parent.parent / "processing" / "environment"
_WINDOWS_AND_LINUX = ("windows-x86_64", "linux-x86_64", "linux-arm64")
SETS = {
    "3.9": _WINDOWS_AND_LINUX[:2],  # rasterio has no wheel for it on Linux with ARM
    **dict.fromkeys(("3.10", "3.11", "3.12", "3.13", "3.14", "3.15"), _WINDOWS_AND_LINUX),
    "3.12-macos": ("macos-x86_64", "macos-arm64"),
}
"""macOS has a set of its own, as the newest wheels leave out Intel processors and all but the latest systems."""
_TARGETS = {
    "windows-x86_64": "x86_64-pc-windows-msvc",
    "macos-x86_64": "x86_64-apple-darwin",
    "macos-arm64": "aarch64-apple-darwin",
    "linux-x86_64": "x86_64-manylinux_2_{glibc}",
    "linux-arm64": "aarch64-manylinux_2_{glibc}",
}
_OLDEST, _NEWEST = (28, "12.0"), (40, "30.0")
"""glibc's minor version and macOS's. Wheels must exist for the oldest, and a newer system may prefer others."""

Wheels = dict[str, tuple[str, dict[str, int]]]
"""Each package's version, and its wheels' sizes by hash."""


def resolve(wanted: Iterable[str], name: str, platform: str, system: tuple[int, str] = _OLDEST, *flags: str) -> Wheels:
    with tempfile.TemporaryDirectory() as scratch:
        Path(scratch, "wanted.txt").write_text("\n".join(wanted), encoding="utf-8")
        command = [sys.executable, "-m", "uv", "pip", "compile", "wanted.txt", "--quiet", "--only-binary", ":all:"]
        command += ["--format", "pylock.toml", "--no-python-downloads", "--python-version", name.partition("-")[0]]
        command += ["--python-platform", _TARGETS[platform].format(glibc=system[0]), *flags]
        variables = {**os.environ, "MACOSX_DEPLOYMENT_TARGET": system[1]}
        done = subprocess.run(command, cwd=scratch, env=variables, capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"The set {name} has no wheels for {platform}:\n{done.stderr}")
    return {
        package: (version, {digest: int(size) for size, digest in re.findall(r'size = (\d+).*?sha256 = "(\w+)"', rest)})
        for package, version, rest in re.findall(r'name = "(.+)"\nversion = "(.+)"\n((?:.+\n)+)', done.stdout)
    }


def common_versions(name: str) -> dict[str, str]:
    """Lowers each package's ceiling to what the most limited platform has, until the platforms agree."""
    from packaging.version import Version

    wanted = [*runpy.run_path(str(ENVIRONMENT / "requirements.py"))["specifiers"](), "distributed", "uv"]
    while True:
        found: dict[str, set[str]] = {}
        for platform in SETS[name]:
            for package, (version, _) in resolve(wanted, name, platform).items():
                found.setdefault(package, set()).add(version)
        ceilings = [f"{package}<={min(seen, key=Version)}" for package, seen in found.items() if len(seen) > 1]
        if not ceilings:
            return {package: seen.pop() for package, seen in sorted(found.items())}
        wanted += ceilings


def pinned(name: str, versions: dict[str, str]) -> str:
    """The file's text. Every set has the hashes for Linux on x86-64 too, so that it can be tested there."""
    exact = [f"{package}=={version}" for package, version in versions.items()]
    lines = ["# Written by `make pins`. The size of the download on each platform that has these wheels:"]
    for platform in SETS[name]:
        wheels = resolve(exact, name, platform, _OLDEST, "--no-deps").values()
        lines.append(f"# {platform}: {math.ceil(sum(min(sizes.values()) for _, sizes in wheels) / 1e6)} MB")
    newest = [resolve(exact, name, platform, _NEWEST, "--no-deps") for platform in {*SETS[name], "linux-x86_64"}]
    for package, requirement in zip(versions, exact):
        digests = sorted({digest for wheels in newest for digest in wheels[package][1]})
        lines.append(" \\\n    ".join([requirement, *(f"--hash=sha256:{digest}" for digest in digests)]))
    return "\n".join(lines) + "\n"


def recorded(file: Path) -> dict[str, str]:
    return dict(re.findall(r"^([\w.-]+)==(\S+)", file.read_text(encoding="utf-8"), re.M))


def main(action: str) -> None:
    if action == "constraints":
        own = f"{sys.version_info.major}.{sys.version_info.minor}" + "-macos" * (sys.platform == "darwin")
        versions = recorded(ENVIRONMENT / "pins" / f"{own}.txt") if own in SETS else {}
        print("\n".join(f"{package}=={version}" for package, version in versions.items()))
        return
    for name, platforms in SETS.items():
        file = ENVIRONMENT / "pins" / f"{name}.txt"
        if action == "refresh":
            file.write_text(pinned(name, common_versions(name)), encoding="utf-8", newline="\n")
        else:
            text, versions = file.read_text(encoding="utf-8"), recorded(file)
            for platform in platforms:
                wheels = resolve([f"{package}=={version}" for package, version in versions.items()], name, platform)
                lacking = [package for package, (_, sizes) in wheels.items() if not any(one in text for one in sizes)]
                if lacking:
                    sys.exit(f"The set {name} pins no wheel of {', '.join(lacking)} for {platform}. Run `make pins`.")
        print(f"{name}: wheels exist for {', '.join(platforms)}")


if __name__ == "__main__":
    if sys.argv[1:] not in (["refresh"], ["check"], ["constraints"]):
        sys.exit(__doc__)
    main(sys.argv[1])
