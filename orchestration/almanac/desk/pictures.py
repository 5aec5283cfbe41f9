"""Charts are served as pictures, in which nothing can run, and never put into a page."""

from starlette.responses import Response

POLICY = "default-src 'none'; style-src 'unsafe-inline'; sandbox"


def picture(svg: str) -> Response:
    if "xmlns=" not in svg.partition(">")[0]:
        svg = svg.replace("<svg", '<svg xmlns="http://www.w3.org/2000/svg"', 1)
    return Response(svg, media_type="image/svg+xml", headers={"content-security-policy": POLICY})
