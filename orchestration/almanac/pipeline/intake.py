"""Filling a date's warehouse from the book, and knowing later that the book still holds those very inputs."""

import json
from dataclasses import asdict

import duckdb

from almanac.book import audit
from almanac.book.settings.reading import read_settings
from almanac.extracts.inputs import Inputs, glance, hash_inputs
from almanac.extracts.loading import Loaded, load
from almanac.support import project
from almanac.support.errors import AlmanacError, UnusableInput
from almanac.warehouse.dated import DateWarehouse, stamps_in


def ingest(warehouse: DateWarehouse) -> Loaded:
    book, as_of, settings = warehouse.book, warehouse.as_of, warehouse.settings
    seen, inputs = glance(book, as_of, settings), hash_inputs(book, as_of, settings)

    def refuse_if_touched() -> None:
        if glance(book, as_of, settings) != seen:
            raise _changed(warehouse) from None

    audit.note_inputs(book, as_of, inputs.hashes)
    warehouse.clear(inputs.fingerprint)
    try:
        loaded = load(warehouse.connection, book, as_of, settings, warehouse.folder)
    except (UnusableInput, OSError, duckdb.Error):
        refuse_if_touched()
        raise
    refuse_if_touched()
    warehouse.stamp(
        inputs=json.dumps(asdict(inputs)), glance=seen, fingerprint=inputs.fingerprint, rules=project.digest()
    )
    return loaded


def current_inputs(warehouse: DateWarehouse) -> Inputs:
    """The inputs that the warehouse was loaded from, if the book still holds those very ones."""
    book, as_of, stamps = warehouse.book, warehouse.as_of, stamps_in(warehouse.folder)
    if "inputs" not in stamps:
        raise AlmanacError(f"The extracts for {as_of} have not been loaded. Run the whole job.")
    # The settings are read again only to see that they have not changed under the run.
    loaded, settings = Inputs(**json.loads(stamps["inputs"])), read_settings(book)
    if glance(book, as_of, settings) != stamps["glance"] and hash_inputs(book, as_of, settings) != loaded:
        raise _changed(warehouse)
    return loaded


def _changed(warehouse: DateWarehouse) -> AlmanacError:
    return AlmanacError(
        f"The inputs for {warehouse.as_of} changed after they were read. Nothing more was published. Run it again."
    )
