"""Tell the formats apart by their content."""

import re
from typing import Any

from pseudofield.certificates.document import Refused, decode
from pseudofield.certificates.foreign import mpu, pari, primo
from pseudofield.certificates.foreign.reading import not_read
from pseudofield.certificates.session import Session

WRITERS = {"pari": pari.write, "primo": primo.write, "mpu": mpu.write}
"""Each takes n and a valid proof. It returns the text of a file, or raises `Refused`."""

_OTHERS = {
    r"\A\s*\[\*": "a Magma certificate",
    r"\A\s*\{\s*[{\d]": "a Wolfram Language certificate",
    r"(?:Pock|Ell)_certif": "a Coqprime certificate",
    r"\A\s*\[1\]\s+N = ": "PARI's listing for people, from primecertexport",
    r"(?m)^\[(\w{1,20} - [\w ]{1,40})\]": r"a file headed [\1]",
    r"(?m)^\[Candidate\]": "a Primo input file",
}
_ARCHIVES = {b"PK\x03\x04": "zip", b"\x1f\x8b": "gzip", b"BZh": "bzip2", b"\xfd7zXZ": "xz", b"7z\xbc": "7z"}


def text_of(content: str | bytes) -> str:
    if isinstance(content, bytes):
        for mark, name in _ARCHIVES.items():
            if content.startswith(mark):
                raise Refused(f"unknown format: this is a {name} archive, so unpack it first")
        if primo.HEADER.encode() in content or mpu.HEADER.encode() in content:
            return content.decode("utf-8-sig", "replace")  # Their comments may be in any code page.
    return decode(content)


def translate(text: str, session: Session) -> dict[str, Any] | None:
    """Return our certificate for a foreign one, or None if the text should be read as JSON."""
    if not text or text.isspace():
        raise Refused("malformed: the file is empty")
    if re.match(r'\s*\{\s*["}]', text):
        return None
    if primo.HEADER in text and mpu.HEADER in text:
        raise Refused("malformed: the file has the headers of two formats, so it may name two numbers")
    try:
        if primo.HEADER in text:
            return primo.read(text, session)
        if mpu.HEADER in text:
            return mpu.read(text, session)
        for pattern, name in _OTHERS.items():
            if found := re.search(pattern, text):
                raise not_read(found.expand(name))
        if pari.START.match(text):
            return pari.read(text, session)
    except MemoryError:
        raise Refused("too costly: the certificate does not fit in memory") from None
    if re.match(r"\s*[{\[]", text):
        return None
    raise Refused("malformed: not JSON, and not a certificate of Primo, PARI or Math::Prime::Util")
