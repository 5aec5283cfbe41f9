# For the forms with "other products".
contracts:
  - {head: swap_pay, id: FRA-1-PAY, instrument: fra, principal: 4, maturity_date: 9m}
  - {head: swap_receive, id: FRA-1-RECEIVE, instrument: fra, principal: 4, maturity_date: 2m}
  - {head: swap_pay, id: FUT-1-PAY, instrument: future, principal: 2, maturity_date: 2m}
  - {head: swap_receive, id: FUT-1-RECEIVE, instrument: future, principal: 2, maturity_date: 9y}
  - {head: swap_pay, id: CAP-1-PAY, instrument: option, principal: 1, maturity_date: 2y}
  - {head: swap_receive, id: CAP-1-RECEIVE, instrument: option, principal: 1, maturity_date: 5m}
  - {head: swap_pay, id: FWD-1-PAY, instrument: other, principal: 1, maturity_date: 10m}
  - {head: swap_receive, id: FWD-1-RECEIVE, instrument: other, principal: 1, maturity_date: 4y}
