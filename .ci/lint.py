#!/usr/bin/env python3
"""Runs clang-tidy on the given files and folders, or on everything. Needs a configured and built build/.

A file is passed over if it, the project's headers that it includes and the checks are as they were when it last
passed. The rest are linted many to a unit, since nearly all the time goes on Qt's and Eigen's headers.
"""
import argparse
import functools
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor, as_completed
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "kokoh-lint"
OWN_FILES = re.escape(str(ROOT)) + "/(model|solver|views|app|tests)/"
FILES_IN_UNIT = 30
Flags = list[str]


@functools.cache
def included_by(path: Path) -> frozenset[Path]:
    names = re.findall(r'^#include "([^"]+)"', path.read_text("utf-8"), re.MULTILINE)
    return frozenset(ROOT / name for name in names if (ROOT / name).is_file())


def stamp_of(source: Path) -> Path:
    files, pending = set(), {source, ROOT / ".clang-tidy"}
    while pending:
        files |= pending
        pending = set().union(*map(included_by, pending)) - files
    digest = hashlib.sha256()
    for file in sorted(files):
        digest.update(file.read_bytes())
    return CACHE / digest.hexdigest()


def flags_of(command: str) -> Flags:
    """Definitions and include folders. GCC's precompiled header is replaced by the header it was made from."""
    words = shlex.split(command)
    flags = [word for word in words if word.startswith(("-D", "-I", "-std=", "-fPIC"))]
    flags += ["-isystem" + folder for word, folder in zip(words, words[1:]) if word == "-isystem"]
    for word, header in zip(words, words[1:]):
        if word == "-include":
            flags += ["-include" + name for name in re.findall(r"#include <([^>]+)>", Path(header).read_text())
                      if not name.startswith("Eigen")]
    return flags


def lint(sources: list[Path], flags: dict[Path, Flags]) -> str:
    """What clang-tidy finds; empty if all is well."""
    with tempfile.NamedTemporaryFile("w", suffix=".cpp") as unit:
        for index, source in enumerate(sources):
            unit.write(f'#define main main{index}\n#include "{source}"\n#undef main\n')
        unit.flush()
        merged = list(dict.fromkeys(flag for source in sources for flag in flags[source]))
        run = subprocess.run(["clang-tidy", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", f"--header-filter={OWN_FILES}",
                              unit.name, "--", "-w", "-ferror-limit=0", *merged], capture_output=True, text=True)
    findings = re.findall(r"^(/[^:]+):\d+:\d+: error: .*\[([\w.-]+)", run.stdout, re.MULTILINE)
    unparsed = {Path(file) for file, check in findings if check == "clang-diagnostic-error"}
    if len(sources) > 1 and (unparsed or (run.returncode and not findings)):
        # A file's own name for something may clash with one from another file's headers.
        apart = [source for source in sources if source in unparsed]
        if not apart or apart == sources:
            return lint(sources[::2], flags) + lint(sources[1::2], flags)
        if not unparsed <= set(sources):
            return lint(apart, flags) + lint([source for source in sources if source not in apart], flags)
        findings = [finding for finding in findings if Path(finding[0]) not in unparsed]
        return settle([source for source in sources if source not in apart], findings, run.stdout) + lint(apart, flags)
    if run.returncode and not findings:
        return run.stdout + run.stderr or f"clang-tidy failed on {sources[0]}\n"
    return settle(sources, findings, run.stdout)


def settle(sources: list[Path], findings: list[tuple[str, str]], output: str) -> str:
    """Stamps the sources that passed, unless a header is at fault."""
    blamed = {Path(file) for file, _ in findings}
    if blamed <= set(sources):
        for source in set(sources) - blamed:
            stamp_of(source).touch()
    return output if findings else ""


def units_of(sources: list[Path]) -> list[list[Path]]:
    """Files of one room, no two of which define the same name."""
    units: list[tuple[list[Path], set[str]]] = []
    for source in sorted(sources):
        names = set(re.findall(r"^(?!namespace|#)\w[^(={;\n]*?[ &*](\w+)(?:\(| =| ?\{|\[| :)", source.read_text("utf-8"), re.MULTILINE))
        names -= {"main", "describe", "namesOf"}
        room = source.relative_to(ROOT).parts[0]
        fitting = [unit for unit in units
                   if len(unit[0]) < FILES_IN_UNIT and unit[0][0].is_relative_to(ROOT / room) and not unit[1] & names]
        if not fitting:
            units.append(([], set()))
        files, taken = fitting[0] if fitting else units[-1]
        files.append(source)
        taken |= names
    return [files for files, _ in units]


def clashing_types() -> list[str]:
    """Two types of one name link without complaint, and then share their inline functions."""
    places: dict[tuple[str, str], list[str]] = {}
    for file in sorted(ROOT.glob("[!b]*/**/*")):
        if file.suffix not in (".h", ".cpp") or file.name.endswith(("_test.cpp", "_benchmark.cpp")):
            continue
        text = re.sub(r"^namespace \{$.*?^\} // namespace$", "", file.read_text("utf-8"), flags=re.MULTILINE | re.DOTALL)
        space = re.search(r"^namespace ([\w:]+)", text, re.MULTILINE)
        for name in re.findall(r"^(?:struct|class|enum class) (\w+)(?: final)?(?: : [^;{]+)? \{", text, re.MULTILINE):
            places.setdefault((space[1] if space else "", name), []).append(str(file.relative_to(ROOT)))
    return [f"{name} is defined in {' and '.join(files)}" for (_, name), files in places.items() if len(files) > 1]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("paths", nargs="*", type=Path)
    parser.add_argument("--jobs", type=int, default=1)
    arguments = parser.parse_args()
    wanted = [path.resolve() for path in arguments.paths] or [ROOT]
    CACHE.mkdir(parents=True, exist_ok=True)
    flags: dict[Path, Flags] = {}
    for entry in json.loads((ROOT / "build/compile_commands.json").read_text()):
        compiled = Path(entry["file"]).resolve()
        for source in included_by(compiled) if compiled.parent.name == "joined" else [compiled]:
            if re.match(OWN_FILES, str(source)) and any(map(source.is_relative_to, wanted)) and not stamp_of(source).exists():
                flags[source] = flags_of(entry["command"])
    units = units_of(list(flags))
    print(f"clang-tidy: {len(flags)} files to check, in {len(units)} units", flush=True)
    clashes = clashing_types()
    print(*clashes, sep="\n")
    failed = bool(clashes)
    with ThreadPoolExecutor(arguments.jobs) as pool:
        for done in as_completed([pool.submit(lint, sources, flags) for sources in units]):
            findings = done.result()
            print(findings, end="", flush=True)
            failed = failed or bool(findings)
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
