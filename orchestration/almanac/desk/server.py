"""Serving the desk with uvicorn."""

import logging
import socket
import ssl
from collections.abc import Callable
from logging.handlers import RotatingFileHandler

import uvicorn

from almanac.book.folders import Book
from almanac.desk.app import build_app
from almanac.desk.bodies import sweep
from almanac.desk.site import Site
from almanac.pipeline import background
from almanac.support.errors import AlmanacError


def serve(book: Book, site: Site, on_ready: Callable[[], None]) -> None:
    config = uvicorn.Config(
        build_app(book, site),
        ssl_certfile=site.certificate,
        ssl_keyfile=site.key,
        log_config=None,
        access_log=False,
        proxy_headers=False,
        server_header=False,
        ws="none",
        timeout_graceful_shutdown=5,
    )
    try:
        config.load()
    except ssl.SSLError:
        raise AlmanacError("The certificate and key cannot be used. Give PEM files that belong together.") from None
    try:
        family = socket.AF_INET6 if ":" in site.host else socket.AF_INET
        listener = socket.create_server((site.host, site.port), family=family)
    except OSError as fault:
        reason = (fault.strerror or "").partition(" (")[0]
        raise AlmanacError(f"Cannot listen on {site.host}, port {site.port}: {reason}. Try another --port.") from None
    (book.state / "logs").mkdir(parents=True, exist_ok=True)
    log = RotatingFileHandler(book.state / "logs" / "desk.log", maxBytes=2**22, backupCount=1, encoding="utf-8")
    log.setFormatter(logging.Formatter("%(asctime)s %(levelname)s %(message)s"))
    for name in ("almanac.desk", "uvicorn.error"):
        logging.getLogger(name).addHandler(log)
    sweep(book)
    background.preload()
    with listener:
        on_ready()
        uvicorn.Server(config).run([listener])
