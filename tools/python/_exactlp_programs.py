"""The wheel's commands. This is outside the package, so that they start without loading it."""

import os
import sys


def _become(name: str) -> None:
    package = os.path.join(os.path.dirname(os.path.abspath(__file__)), "exactlp")
    # A program finds its libraries by itself, but only where /proc is mounted.
    folders = filter(None, (os.environ.get("LD_LIBRARY_PATH"), os.path.join(package, "libs")))
    os.execve(os.path.join(package, "bin", name), [name, *sys.argv[1:]],
              {**os.environ, "LD_LIBRARY_PATH": ":".join(folders)})


def exactlp() -> None:
    _become("exactlp")


def lpverify() -> None:
    _become("lpverify")
