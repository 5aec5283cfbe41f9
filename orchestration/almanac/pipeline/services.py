"""PostgreSQL and Redis, where the environment names them. Each book keeps its runs in a schema of its own."""

import os
from collections.abc import Iterator
from contextlib import closing, contextmanager
from importlib.util import find_spec
from typing import Any, NamedTuple

from sqlalchemy import make_url

from almanac.book.folders import Book
from almanac.support.errors import AlmanacError
from almanac.support.paths import name_for

POSTGRES, REDIS = "ALMANAC_POSTGRES_URL", "ALMANAC_REDIS_URL"
# What Dagster reads. Its settings are stored and sent, so they name this and hold no password.
STORAGE_URL = "ALMANAC_POSTGRES_URL_WITH_DRIVER"
ACTOR_TAG = "almanac/actor"
BOOK_TAG = "almanac/book"


class Storage(NamedTuple):
    database: str
    schema: str

    def export(self) -> None:
        """Points this process's Dagster here, with the server and login of its own environment."""
        # Left to itself, SQLAlchemy picks a driver that dagster-postgres does not install.
        url = make_url("postgresql+psycopg2://" + os.environ[POSTGRES].partition("://")[2])
        options = " ".join([*url.normalized_query.get("options", ()), f"-csearch_path={self.schema}"])
        url = url.set(database=self.database).update_query_dict({"options": options})
        os.environ[STORAGE_URL] = url.render_as_string(hide_password=False)


def is_cluster() -> bool:
    given = [name for name in (POSTGRES, REDIS) if os.environ.get(name)]
    if len(given) == 1:
        raise AlmanacError(f"Set both {POSTGRES} and {REDIS} to use workers, or neither.")
    if given and not find_spec("dagster_celery"):
        raise AlmanacError("Workers need the cluster extra: pip install '.[cluster]'")
    return bool(given)


def storage_of(book: Book) -> Storage:
    """Two daemons cannot share Dagster's tables: each would take the other's runs, and drop its schedules."""
    import psycopg2

    refuse_if_unreachable()
    with _cursor() as cursor:

        def value(sql: str, *parameters: str) -> Any:
            cursor.execute(sql, parameters)
            return cursor.fetchone()[0]

        database, schema = value("select current_database()"), f"almanac_{name_for(book.known_as)}"
        # A database that holds this book's runs alone, in its default schema, keeps them there.
        if value("select to_regclass('run_tags') is not null") and value(
            "select bool_and(value = %s) from run_tags where key = %s", str(book.known_as), BOOK_TAG
        ):
            return Storage(database, value("select current_schema()"))
        try:
            if value("select to_regnamespace(%s) is null", schema):
                cursor.execute(f"create schema {schema}")
        except psycopg2.Error:
            raise AlmanacError(
                f"The login in {POSTGRES} may not create a schema in {database}. Make it the database's owner."
            ) from None
    return Storage(database, schema)


def refuse_if_unreachable() -> None:
    """The libraries' own errors come after long retries, and quote the address with its password."""
    import redis

    with _cursor():
        pass
    try:
        with redis.Redis.from_url(os.environ[REDIS], socket_connect_timeout=10) as client:
            client.ping()
    except (redis.RedisError, ValueError):
        raise AlmanacError(f"Redis cannot be reached, or refused the login. Check {REDIS}.") from None


@contextmanager
def _cursor() -> Iterator[Any]:
    import psycopg2

    try:
        connection = psycopg2.connect(os.environ[POSTGRES], connect_timeout=10)
    except psycopg2.Error:
        raise AlmanacError(f"PostgreSQL cannot be reached, or refused the login. Check {POSTGRES}.") from None
    with closing(connection):
        connection.autocommit = True
        yield connection.cursor()
