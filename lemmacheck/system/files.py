"""Reading the text files that users write, and replacing files without leaving half of one."""

import codecs
import errno
import io
import os
import shutil
import tokenize
from collections.abc import Iterable, Mapping
from pathlib import Path

from lemmacheck.errors import UsageError

MAX_FILE_BYTES = 16 << 20

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def _encoding(data: bytes) -> str:
    for mark, name in _MARKS:
        if data.startswith(mark):
            return name
    start = data[:200]
    if start.count(0) > len(start) // 4:
        return "utf-16-be" if start[::2].count(0) > start[1::2].count(0) else "utf-16-le"
    try:
        return tokenize.detect_encoding(io.BytesIO(data).readline)[0]
    except SyntaxError:
        return "utf-8-sig"


def read_text(path: Path) -> str:
    """A file's text with plain line ends: UTF-8, UTF-16, or what a `coding:` comment declares."""
    try:
        with path.open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise UsageError(f"cannot read {path.name}: {error.strerror}") from None
    if len(data) > MAX_FILE_BYTES:
        raise UsageError(f"{path.name} is larger than the limit of {MAX_FILE_BYTES >> 20} MB")
    try:
        text = data.decode(_encoding(data))
    except UnicodeDecodeError as error:
        line = data[: error.start].count(b"\n") + 1
        raise UsageError(
            f"{path.name}, line {line}: byte 0x{data[error.start]:02x} is not valid "
            f"{error.encoding.upper()}; save the file as UTF-8"
        ) from None
    return text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")


def replace_files(
    folder: Path, texts: Mapping[str, str | bytes], remove: Iterable[str] = ()
) -> None:
    """Write all the files beside their places first, so that a full disk changes none of them."""
    staged: dict[Path, Path] = {}
    try:
        for name, text in texts.items():
            target = folder / name
            data = text.encode(errors="backslashreplace") if isinstance(text, str) else text
            if target.is_file() and target.read_bytes() == data:
                continue
            target.parent.mkdir(parents=True, exist_ok=True)
            staged[target] = target.with_name(f".{target.name}.lemmacheck-new")
            staged[target].unlink(missing_ok=True)
            staged[target].write_bytes(data)
            if target.is_file():
                shutil.copymode(target, staged[target])
        for name in remove:
            (folder / name).unlink(missing_ok=True)
        for target, draft in staged.items():
            os.replace(draft, target)
    finally:
        for draft in staged.values():
            draft.unlink(missing_ok=True)


def replace_file(path: Path, content: str | bytes) -> None:
    """Write a file that the user named, whole or not at all. A link to it stays a link."""
    try:
        if path.exists() and not path.is_file():  # Such as /dev/stdout, which must not be replaced.
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        elif path.exists() and not os.access(path, os.W_OK):
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
        else:
            target = path.resolve()
            replace_files(target.parent.resolve(strict=True), {target.name: content})
    except OSError as error:
        kept = "; the earlier file is unchanged" * path.is_file()
        raise OSError(f"cannot write {path}: {error.strerror}{kept}") from None
