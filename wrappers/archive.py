"""A gzipped or zipped file. It is unpacked to a temporary folder, and then read as what it holds."""

from __future__ import annotations

import gzip
import re
import zipfile
import zlib
from pathlib import Path
from typing import IO

from ..config.errors import InputError, LimitError
from ..config.plugins import plugin
from .files import MAPPING_SUFFIX, files_in, find_mapping, is_hidden, source_name, unpacked_name
from .kinds import KINDS, kind_of
from .progress import progress
from .scratch import Scratch
from .source import Source
from .xml.limits import MAX_GROWTH, grows_too_far

_PIECE_BYTES = 2**20


def open_data(path: Path, mapping: Path | None) -> Source:
    scratch = Scratch()
    unpacked = unpack(path, scratch)
    try:
        kind = kind_of(unpacked)
        if kind is KINDS["archive"]:
            raise InputError("it holds another archive; unpack it first", str(path))
        source: Source = plugin(kind.reader).open_data(unpacked, mapping or find_mapping(path))
    except InputError as error:
        raise renamed(error, unpacked, path) from None
    scratch.keep_for(source)
    source.location, source.in_place = path, False
    return source


def unpack(path: Path, scratch: Scratch) -> Path:
    """The one file that an archive holds, or else a folder with its files."""
    folder = scratch.new_file("") / (source_name(path) or "data")
    folder.mkdir(parents=True)
    unpacker = _Unpacker(path)
    try:
        with progress(f"unpacking {path.name}"):
            if not zipfile.is_zipfile(path) or path.suffix.lower() == ".gz":
                with gzip.open(path) as packed:
                    return unpacker.write(packed, folder / unpacked_name(path).name)
            with zipfile.ZipFile(path) as archive:
                for member in archive.infolist():
                    # Neither `..` nor a leading slash may lead out of the folder.
                    parts = [step for step in re.split(r"[/\\]", member.filename) if step.strip(".")]
                    if parts and not member.is_dir() and not any(map(is_hidden, parts)):
                        with archive.open(member) as packed:
                            unpacker.write(packed, folder.joinpath(*parts))
    except (gzip.BadGzipFile, zipfile.BadZipFile, EOFError, zlib.error) as error:
        raise InputError(f"the archive is damaged: {error}", str(path)) from None
    except RuntimeError:  # also NotImplementedError
        raise InputError(
            "the archive has a password or an unknown compression; unpack it first", str(path)
        ) from None
    except OSError as error:
        raise InputError(f"cannot unpack it: {error.strerror or error}", str(path)) from None
    data = [file for file in files_in(folder) if not file.name.endswith((MAPPING_SUFFIX, ".dtd"))]
    return data[0] if len(data) == 1 else folder


def renamed(error: InputError, unpacked: Path, archive: Path) -> InputError:
    """The error with the archive's name in place of a temporary one."""
    if error.file is None or not Path(error.file).is_relative_to(unpacked):
        return error
    return type(error)(
        error.cause, str(archive / Path(error.file).relative_to(unpacked)), error.line, error.column
    )


class _Unpacker:
    def __init__(self, archive: Path) -> None:
        self._archive, self._written = archive, 0

    def write(self, packed: IO[bytes] | gzip.GzipFile, target: Path) -> Path:
        size = self._archive.stat().st_size
        target.parent.mkdir(parents=True, exist_ok=True)
        with target.open("xb") as stream:
            while piece := packed.read(_PIECE_BYTES):
                self._written += len(piece)
                if grows_too_far(size, self._written):
                    cause = f"the file unpacks to more than the limit of {MAX_GROWTH} times its size"
                    raise LimitError(
                        f"{cause}; if it is no compression bomb, unpack it first", str(self._archive)
                    )
                stream.write(piece)
        return target
