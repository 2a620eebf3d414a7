"""The build backend (PEP 517): CMake builds the package and the programs, and this packs them.

The C++ libraries come from the system, so a build needs no package index.
"""

import base64
import hashlib
import io
import os
import re
import shutil
import stat
import subprocess
import sys
import tarfile
import tempfile
import tomllib
import zipfile
from pathlib import Path

import bundling

SOURCES = ("CMakeLists.txt", "LICENSE", "README.md", "pyproject.toml", "cmake", "include", "lib",
           "tools")
PROGRAMS = ("exactlp", "lpverify")


def _version() -> str:
    found = re.search(r"project\(exactlp VERSION (\S+)", Path("CMakeLists.txt").read_text())
    assert found is not None
    return found[1]


def _metadata() -> bytes:
    project = tomllib.loads(Path("pyproject.toml").read_text())["project"]
    return (f"Metadata-Version: 2.1\nName: {project['name']}\nVersion: {_version()}\n"
            f"Summary: {project['description']}\nLicense: {project['license']['text']}\n"
            f"Requires-Python: {project['requires-python']}\n"
            "Description-Content-Type: text/markdown\n\n").encode() + Path("README.md").read_bytes()


def _compile(build: str) -> None:
    if shutil.which("cmake") is None:
        sys.exit("exactlp: building needs CMake and the libraries that docs/install.md lists")
    subprocess.run(["cmake", "-S", ".", "-B", build, "-DCMAKE_BUILD_TYPE=Release",
                    "-DEXACTLP_BUILD_PYTHON=ON", "-DEXACTLP_BUILD_TESTS=OFF",
                    "-DEXACTLP_INSTALL=OFF", f"-DPython_EXECUTABLE={sys.executable}"], check=True)
    jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", str(os.cpu_count() or 1))
    subprocess.run(["cmake", "--build", build, "--parallel", jobs, "--target", "exactlp_python",
                    *(f"{program}_for_wheel" for program in PROGRAMS)], check=True)


def _contents(build: Path, info: str) -> dict[str, bytes]:
    package = sorted(file for file in (build / "python/exactlp").iterdir() if file.is_file())
    programs = [build / "tools/python/bin" / program for program in PROGRAMS]
    files = {f"exactlp/{file.name}": file.read_bytes() for file in package}
    files |= {f"exactlp/bin/{program.name}": program.read_bytes() for program in programs}
    files["_exactlp_programs.py"] = Path("tools/python/_exactlp_programs.py").read_bytes()
    files[f"{info}/entry_points.txt"] = "".join(
        ["[console_scripts]\n", *(f"{name} = _exactlp_programs:{name}\n" for name in PROGRAMS)]
    ).encode()
    if bundling.can_bundle():
        libraries = bundling.libraries_for(programs + [f for f in package if f.suffix == ".so"])
        files |= {f"exactlp/libs/{name}": path.read_bytes() for name, path in libraries.items()}
        files["exactlp/libs/README.txt"] = bundling.NOTICE.encode()
        files |= {f"{info}/licenses/{name}": text
                  for name, text in bundling.licences_for(list(libraries.values())).items()}
    return files


def _record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(content)}\n"


def pack_wheel(build: Path, folder: str) -> str:
    """Writes a wheel of a finished build for the running interpreter, and returns its name."""
    python = f"cp{sys.version_info.major}{sys.version_info.minor}"
    tag = f"{python}-{python}{sys.abiflags}-{bundling.platform_tag()}"
    info = f"exactlp-{_version()}.dist-info"
    files = _contents(build, info) | {
        f"{info}/METADATA": _metadata(),
        f"{info}/LICENSE": Path("LICENSE").read_bytes(),
        f"{info}/WHEEL": ("Wheel-Version: 1.0\nGenerator: exactlp\nRoot-Is-Purelib: false\n"
                          f"Tag: {tag}\n").encode()}
    record = "".join(_record_line(*file) for file in files.items()) + f"{info}/RECORD,,\n"
    name = f"exactlp-{_version()}-{tag}.whl"
    with zipfile.ZipFile(Path(folder, name), "w") as wheel:
        for path, content in (files | {f"{info}/RECORD": record.encode()}).items():
            entry = zipfile.ZipInfo(path)
            mode = 0o755 if path.startswith("exactlp/bin/") else 0o644
            entry.external_attr = (stat.S_IFREG | mode) << 16
            wheel.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return name


def prepare_metadata_for_build_wheel(metadata_directory: str,
                                     config_settings: object = None) -> str:
    info = Path(metadata_directory, f"exactlp-{_version()}.dist-info")
    info.mkdir()
    (info / "METADATA").write_bytes(_metadata())
    return info.name


def build_wheel(wheel_directory: str, config_settings: object = None,
                metadata_directory: object = None) -> str:
    with tempfile.TemporaryDirectory() as build:
        _compile(build)
        return pack_wheel(Path(build), wheel_directory)


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    stem = f"exactlp-{_version()}"
    with tarfile.open(Path(sdist_directory, f"{stem}.tar.gz"), "w:gz") as archive:
        for source in SOURCES:
            archive.add(source, f"{stem}/{source}",
                        filter=lambda entry: None if "__pycache__" in entry.name else entry)
        entry = tarfile.TarInfo(f"{stem}/PKG-INFO")
        entry.size = len(_metadata())
        archive.addfile(entry, io.BytesIO(_metadata()))
    return f"{stem}.tar.gz"
