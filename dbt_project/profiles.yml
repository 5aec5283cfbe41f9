almanac:
  target: warehouse
  outputs:
    warehouse:
      type: duckdb
      path: "{{ env_var('ALMANAC_WAREHOUSE') }}"
      # DuckDB runs each model on every core by itself.
      threads: 1
      config_options:
        autoinstall_known_extensions: false
