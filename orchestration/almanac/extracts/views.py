"""What the models see of a kind of file, where that is not just its columns."""

# A view may fill the one from the other, as that of proposed deals does with an account.
FILLED_FROM = {"overdue_since": "days_overdue", "gl_code": "head"}
VIEWS = {
    "trial_balance": """
        select gl_code, name, ledger_group,
            cast(coalesce(balance, coalesce(debit, 0) - coalesce(credit, 0)) as decimal(18, 2)) as balance,
            is_readable, row_key
        from files.trial_balance
    """,
    "positions": """
        select
            * exclude (instalments_left, dr_cr, days_overdue) replace (
                case when overdue_since is not null then overdue_since
                    when days_overdue > 0 or overdue_principal > 0 or overdue_interest > 0
                    then date '{as_of}' - days_overdue end as overdue_since
            ),
            row_key as position_key
        from files.positions
    """,
}
