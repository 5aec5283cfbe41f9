{# dbt's own, less the transaction and the stored failures: Dagster's check shows the failing rows. #}
{% materialization test, adapter='duckdb' %}
    {% set query = default__get_test_sql(
        sql, config.get('fail_calc'), config.get('warn_if'), config.get('error_if'), config.get('limit')
    ) %}
    {% set response, table = adapter.execute(query, fetch=true) %}
    {% do store_result('main', response, table) %}
    {{ return({'relations': []}) }}
{% endmaterialization %}
