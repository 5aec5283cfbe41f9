"""Where the desk listens, and the names by which browsers may ask for it."""

import ipaddress
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlsplit

from almanac.support.errors import AlmanacError

LOOPBACK_NAMES = frozenset({"localhost", "127.0.0.1", "::1"})
DEFAULT_PORT = 8400


def is_loopback(host: str) -> bool:
    with suppress(ValueError):
        return ipaddress.ip_address(host).is_loopback
    return host == "localhost"


def name_in(authority: str) -> str | None:
    """The name in a Host header, without its port."""
    with suppress(ValueError):
        parts = urlsplit(f"//{authority}")
        if parts.netloc == authority and "@" not in authority and parts.port != 0:
            return parts.hostname
    return None


@dataclass(frozen=True)
class Site:
    host: str = "127.0.0.1"
    port: int = DEFAULT_PORT
    # What users type, where that is not the host and port.
    url: str | None = None
    certificate: Path | None = None
    key: Path | None = None
    # The addresses of a proxy that ends TLS. Only they are answered, and believed about who is asking.
    proxies: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        if self.key and not self.certificate:
            raise AlmanacError("--key needs --certificate.")
        if not (is_loopback(self.host) or self.is_secure):
            raise AlmanacError(
                f"On {self.host}, passwords and figures would cross the network in the clear. Give --certificate and "
                "--key, or name the proxy that ends TLS with --proxy and --url."
            )
        for proxy in self.proxies:
            try:
                is_everyone = ipaddress.ip_network(proxy).prefixlen == 0
            except ValueError:
                is_everyone = True
            if is_everyone:
                raise AlmanacError(f"--proxy takes the proxy's own address or network, as in 10.0.0.5, not {proxy}.")
        if not self.url:
            if self.proxies or self.host in ("0.0.0.0", "::", ""):
                raise AlmanacError("Say what address users will type, as in --url https://almanac.example.in.")
            return
        scheme, _, authority = self.url.removesuffix("/").partition("://")
        if scheme != "https" or not name_in(authority):
            raise AlmanacError("--url takes https:// and a name, with no path, as in https://almanac.example.in.")
        if not self.is_secure:
            raise AlmanacError("--url needs --certificate or --proxy.")

    @property
    def is_secure(self) -> bool:
        return bool(self.certificate or self.proxies)

    @property
    def address(self) -> str:
        host = f"[{self.host}]" if ":" in self.host else self.host
        return self.url or f"http{'s' if self.certificate else ''}://{host}:{self.port}"

    def answers_to(self, authority: str) -> bool:
        """On any port, so that a tunnel works."""
        name = name_in(authority)
        return name == urlsplit(self.address).hostname or (is_loopback(self.host) and name in LOOPBACK_NAMES)

    def is_proxy(self, address: str) -> bool:
        with suppress(ValueError):
            return any(ipaddress.ip_address(address) in ipaddress.ip_network(proxy) for proxy in self.proxies)
        return False
