"""The given/expect tests beside the models, run by dbt."""

from contextlib import closing

from almanac.book.settings.reading import read_settings
from almanac.extracts.loading import load
from almanac.warehouse import database, dbt_internals, dbt_runner
from harness import AS_OF, LOAN, build_models, write_book


def with_fixtures(sql, ctes):
    """dbt parses the whole model to find its `with`, which is a sixth of a test's time."""
    return f"with {', '.join(each.sql for each in ctes)} select * from (\n{sql}\n)" if ctes else sql


def test_the_dbt_unit_tests_pass(tmp_path, monkeypatch):
    monkeypatch.setattr("dbt.compilation.inject_ctes_into_sql", with_fixtures)
    # dbt takes each fixture's types from the relation that it stands for.
    book = write_book(tmp_path / "book", [LOAN])
    with closing(database.connect(tmp_path, read_settings(book).resources)) as connection:
        load(connection, book, AS_OF, read_settings(book), tmp_path)
        connection.begin()
        build_models(connection)
        connection.commit()
    manifest = dbt_internals.load(dbt_runner.parsed_project() / dbt_runner.PARSED)
    own = [name for name in manifest.macros if name.startswith("macro.almanac.")]
    fixtures = ["macro.dbt.materialization_unit_default", "macro.dbt.get_fixture_sql"]
    dbt_internals.keep_macros(
        manifest, [*own, *fixtures, "macro.dbt.get_columns_in_relation", "macro.dbt.drop_relation"]
    )
    arguments = ["test", *dbt_runner.LEAN, "--select", "test_type:unit"]
    result = dbt_runner.invoke(arguments, tmp_path, tmp_path, manifest=manifest)
    assert not result.exception, result.exception
    ran = [each for each in result.result.results if each.node.resource_type == "unit_test"]
    assert result.success, "\n".join(f"{each.node.name}: {each.message}" for each in ran if each.status != "pass")
    assert len(ran) == len(manifest.unit_tests) > 20
