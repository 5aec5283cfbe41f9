"""What holds for every request and every answer, whatever the route."""

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from almanac.desk.site import Site

POLICY = (
    "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; connect-src 'self'; frame-src 'self'; "
    "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
HEADERS = {
    "content-security-policy": POLICY,
    "x-content-type-options": "nosniff",
    "referrer-policy": "same-origin",
    "cross-origin-opener-policy": "same-origin",
    "cross-origin-resource-policy": "same-origin",
    "cache-control": "no-store",
}


class Guards:
    def __init__(self, app: ASGIApp, site: Site) -> None:
        self.app, self.site = app, site
        self.headers = HEADERS | ({"strict-transport-security": "max-age=15552000"} if site.is_secure else {})

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)

        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                for name, value in self.headers.items():
                    MutableHeaders(scope=message).setdefault(name, value)
            await send(message)

        return await (self._refusal(scope) or self.app)(scope, receive, send_guarded)

    def _refusal(self, scope: Scope) -> ASGIApp | None:
        headers = Headers(scope=scope)
        if not self.site.answers_to(headers.get("host", "")):
            return PlainTextResponse(f"The desk does not answer to that name. Open {self.site.address}", 400)
        if self.site.proxies:
            if not self.site.is_proxy((scope.get("client") or [""])[0]):
                return PlainTextResponse(f"The desk answers only its proxy. Open {self.site.address}", 403)
            # The proxy adds the last address. Any before it are the browser's own word.
            if asker := ",".join(headers.getlist("x-forwarded-for")).rpartition(",")[2].strip():
                scope["client"] = (asker[:64], 0)
        # Cookies do not tell ports apart, so even a page of the same site may not post here.
        if scope["method"] == "POST" and headers.get("sec-fetch-site") in ("cross-site", "same-site"):
            return PlainTextResponse("The desk takes only its own forms.", 403)
        return None
