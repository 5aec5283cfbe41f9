"""A version's files, byte for byte as they were published."""

import io
import zipfile

from starlette.exceptions import HTTPException
from starlette.responses import Response

from almanac.analysis.printed import published_bytes
from almanac.archive import sign_offs
from almanac.archive.manifests import MANIFEST
from almanac.desk.downloads import download_from
from almanac.desk.review.frame import VERSION, Frame
from almanac.desk.routing import get
from almanac.desk.visits import Visit


def files(visit: Visit) -> Response:
    frame = Frame(visit)
    return frame.page("files", versions=frame.states(frame.versions[::-1]))


def one_file(visit: Visit) -> Response:
    version, file = Frame(visit).version, visit.path["file"]
    if file not in version.manifest["outputs"]:
        raise HTTPException(404, f"{version} has no such file.")
    part = file.removeprefix(version.name) if file.startswith(f"{version.name}.") else f"-{file}"
    return download_from(visit, version, part, published_bytes(version, file), sha256=version.manifest["outputs"][file])


def every_file(visit: Visit) -> Response:
    frame, packed = Frame(visit), io.BytesIO()
    version = frame.version
    said = [f"{version}: {frame.sign_off}", f"Checksum of its manifest: {version.manifest['checksum']}"]
    if frame.versions[-1] != version:
        said.append(f"It is superseded by v{frame.versions[-1].number}.")
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for file in version.manifest["outputs"]:
            archive.writestr(file, published_bytes(version, file))
        archive.write(version.folder / MANIFEST, MANIFEST)
        archive.writestr("sign-off.txt", "".join(f"{line}\r\n" for line in said))
        for step in sorted(sign_offs.folder_of(version).glob("[1-9]*.json")):
            archive.write(step, f"sign-off/{step.name}")
    return download_from(visit, version, ".zip", packed.getvalue(), checksum=version.manifest["checksum"])


ROUTES = [
    get(VERSION + "/files", files),
    get(VERSION + "/files.zip", every_file),
    get(VERSION + "/files/{file}", one_file),
]
