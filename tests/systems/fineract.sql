-- Invented loans, in those of Fineract's columns that the recipe reads.
create table acc_gl_account (id bigint, gl_code varchar(45));
insert into acc_gl_account values (1, '1000'), (2, '1100'), (3, '2000');

-- A loan product's fund source and portfolio, and a savings product with the same id.
create table acc_product_mapping (product_id bigint, product_type int, financial_account_type int, gl_account_id bigint);
insert into acc_product_mapping values (1, 1, 1, 1), (1, 1, 2, 2), (1, 2, 2, 3);

create table m_loan (
    id bigint, account_no varchar(20), product_id bigint, loan_status_id int, currency_code varchar(3),
    principal_outstanding_derived decimal(19, 6), annual_nominal_interest_rate decimal(19, 6),
    is_floating_interest_rate boolean, is_npa boolean, is_charged_off boolean
);
-- Running; charged off; approved but not disbursed; and two NPAs.
insert into m_loan values
(1, '000001', 1, 300, 'INR', 230, 48, null, false, false),
(2, '000002', 1, 300, 'INR', 500, 24, false, true, true),
(3, '000003', 1, 200, 'INR', 0, 24, false, false, false),
(4, '000004', 1, 300, 'INR', 50, 24, false, true, false),
(5, '000005', 1, 300, 'INR', 60, 24, false, true, false);

create table m_loan_repayment_schedule (
    loan_id bigint, duedate date,
    principal_amount decimal(19, 6), principal_completed_derived decimal(19, 6), principal_writtenoff_derived decimal(19, 6),
    interest_amount decimal(19, 6), interest_completed_derived decimal(19, 6), interest_waived_derived decimal(19, 6),
    interest_writtenoff_derived decimal(19, 6)
);
insert into m_loan_repayment_schedule values
(1, '2026-08-10', 100, 100, null, 16, 10, 6, null),
(1, '2026-09-10', 100, 60, null, 12, 9, 2, null),
(1, '2026-10-10', 100, null, null, 8, null, 5, null),
(1, '2026-11-10', 100, null, 10, 4, null, null, 1),
(2, '2026-12-10', 500, null, null, 10, null, null, null),
(3, '2026-12-10', 700, null, null, 14, null, null, null),
(4, '2025-06-30', 50, null, null, null, null, null, null),
(5, '2025-07-01', 60, null, null, null, null, null, null);
