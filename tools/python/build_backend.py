"""The build backend (PEP 517): CMake lays out the package, and this packs it.

The C++ libraries come from the system, so a build needs no package index.
"""

import base64
import hashlib
import io
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import tomllib
import zipfile
from pathlib import Path

SOURCES = ("CMakeLists.txt", "LICENSE", "README.md", "pyproject.toml", "cmake", "include", "lib",
           "tools/python")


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


def _compile(build: str) -> dict[str, bytes]:
    if shutil.which("cmake") is None:
        sys.exit("exactlp: building needs CMake and the libraries that docs/install.md lists")
    subprocess.run(["cmake", "-S", ".", "-B", build, "-DCMAKE_BUILD_TYPE=Release",
                    "-DEXACTLP_BUILD_PYTHON=ON", "-DEXACTLP_BUILD_PROGRAMS=OFF",
                    "-DEXACTLP_INSTALL=OFF", f"-DPython_EXECUTABLE={sys.executable}"], check=True)
    jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", str(os.cpu_count() or 1))
    subprocess.run(["cmake", "--build", build, "--parallel", jobs], check=True)
    files = sorted(Path(build, "python/exactlp").iterdir())
    return {f"exactlp/{file.name}": file.read_bytes() for file in files if file.is_file()}


def _record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(content)}\n"


def pack_wheel(files: dict[str, bytes], folder: str) -> str:
    """Writes a wheel of these files for the running interpreter, and returns its name."""
    python = f"cp{sys.version_info.major}{sys.version_info.minor}"
    tag = f"{python}-{python}{sys.abiflags}-{re.sub('[-.]', '_', sysconfig.get_platform())}"
    info = f"exactlp-{_version()}.dist-info"
    files = files | {
        f"{info}/METADATA": _metadata(),
        f"{info}/LICENSE": Path("LICENSE").read_bytes(),
        f"{info}/WHEEL": ("Wheel-Version: 1.0\nGenerator: exactlp\nRoot-Is-Purelib: false\n"
                          f"Tag: {tag}\n").encode()}
    record = "".join(_record_line(*file) for file in files.items()) + f"{info}/RECORD,,\n"
    name = f"exactlp-{_version()}-{tag}.whl"
    with zipfile.ZipFile(Path(folder, name), "w") as wheel:
        for path, content in (files | {f"{info}/RECORD": record.encode()}).items():
            entry = zipfile.ZipInfo(path)
            entry.external_attr = 0o644 << 16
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
        return pack_wheel(_compile(build), wheel_directory)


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
