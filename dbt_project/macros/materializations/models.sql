{#
    A warehouse has one writer, and nobody reads it until the gate has passed. So a model is one statement, without the
    draft, the renames and the catalogue queries with which dbt keeps a shared database readable.
#}

{% materialization table, adapter='duckdb' %}
    {{ return(create_in_place('table', compiled_code)) }}
{% endmaterialization %}

{% materialization view, adapter='duckdb' %}
    {{ return(create_in_place('view', compiled_code)) }}
{% endmaterialization %}

{% macro create_in_place(kind, query) %}
    {% set statements %}
        create or replace {{ kind }} {{ this }} as
        {{ query }}
        ;
        {% if model.contract.enforced %}{{ enforce_contract(this, model.columns.values()) }}{% endif %}
    {% endset %}
    {% set response, _ = adapter.execute(statements) %}
    {% do store_result('main', response) %}
    {{ return({'relations': []}) }}
{% endmacro %}

{# Fails unless the relation has just the promised columns, each of its promised type. #}
{% macro enforce_contract(relation, columns) %}
    create or replace temporary view promised as
    select {% for column in columns %}cast(null as {{ column.data_type }}) as "{{ column.name }}", {% endfor %};

    select error('The contract is broken: ' || string_agg(
        format('{} is {}, and should be {}', name, coalesce(built.type, 'absent'), coalesce(promised.type, 'absent')),
        '; ' order by name
    ))
    from pragma_table_info('{{ relation }}') as built
    full join pragma_table_info('promised') as promised using (name)
    where built.type is distinct from promised.type
    having count(*) > 0;

    drop view promised
{% endmacro %}
