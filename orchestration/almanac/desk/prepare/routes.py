"""The pages under /prepare."""

from starlette.routing import Route

ROUTES: list[Route] = []
