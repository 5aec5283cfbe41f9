-- Invented loans, in those of Frappe Lending's columns that the recipe reads.
create table `tabLoan` (
    name varchar(140), loan_product varchar(140), moratorium_type varchar(140), moratorium_tenure int,
    treatment_of_interest varchar(140), loan_account varchar(140) default 'Loans - TF',
    rate_of_interest decimal(21, 9) default 12, docstatus int default 1, is_term_loan int default 1,
    is_npa int default 0, classification_code varchar(140)
);
insert into `tabLoan` (name, loan_product, moratorium_type, moratorium_tenure, treatment_of_interest) values
('L1', 'Advance', '', 0, ''), ('L2', 'Moratorium', 'EMI', 2, 'Capitalize'), ('L3', 'Arrears', '', 0, ''),
('L4', 'Line', '', 0, ''), ('L5', 'Written off', '', 0, '');

create table `tabGL Entry` (
    against_voucher varchar(140), account varchar(140), debit decimal(21, 9), credit decimal(21, 9), is_cancelled int,
    against_voucher_type varchar(140) default 'Loan'
);
insert into `tabGL Entry` (against_voucher, account, debit, credit, is_cancelled) values
('L1', 'Loans - TF', 300, 0, 0), ('L1', 'Bank - TF', 0, 300, 0), ('L1', 'Loans - TF', 0, 100, 0),
('L2', 'Loans - TF', 1000, 0, 0),
('L3', 'Loans - TF', 200, 0, 0), ('L3', 'Loans - TF', 0, 60, 0), ('L3', 'Loans - TF', 0, 40, 1),
('L4', 'Loans - TF', 100, 0, 0),
('L5', 'Loans - TF', 70, 0, 0), ('L5', 'Loans - TF', 0, 70, 0);

create table `tabLoan Demand` (
    loan varchar(140), demand_date timestamp, demand_subtype varchar(140), outstanding_amount decimal(21, 9), docstatus int
);
insert into `tabLoan Demand` values
('L1', '2026-09-20 10:15:00', 'Principal', 0, 1),
('L3', '2026-08-05 00:00:00', 'Principal', 25, 2),
('L3', '2026-09-05 00:00:00', 'Principal', 40, 1), ('L3', '2026-09-05 00:00:00', 'Interest', 3, 1),
('L3', '2026-09-25 00:00:00', 'Penalty', 9, 1);

create table `tabLoan Repayment Schedule` (name varchar(140), loan varchar(140), status varchar(140), docstatus int);
insert into `tabLoan Repayment Schedule` values
('S0', 'L1', 'Rescheduled', 1), ('S1', 'L1', 'Active', 1), ('S2', 'L2', 'Active', 1), ('S3', 'L3', 'Active', 1),
('S4', 'L4', 'Active', 1), ('S5', 'L4', 'Active', 1), ('S6', 'L5', 'Active', 1);

create table `tabRepayment Schedule` (
    name varchar(140), parent varchar(140), payment_date date, principal_amount decimal(21, 9),
    interest_amount decimal(21, 9), demand_generated int, parentfield varchar(140) default 'repayment_schedule'
);
insert into `tabRepayment Schedule` (name, parent, payment_date, principal_amount, interest_amount, demand_generated) values
('a', 'S0', '2026-10-05', 300, 3, 0),
('b', 'S1', '2026-10-05', 100, 3, 1), ('c', 'S1', '2026-11-05', 100, 2, 0), ('d', 'S1', '2026-12-05', 100, 1, 0),
('e', 'S2', '2026-10-05', 0, 0, 1), ('f', 'S2', '2026-11-05', 0, 0, 1),
('g', 'S2', '2026-12-05', 507.46, 10.20, 0), ('h', 'S2', '2027-01-05', 512.54, 5.13, 0),
('i', 'S3', '2026-09-05', 100, 3, 1), ('j', 'S3', '2026-10-05', 100, 1, 0),
('k', 'S4', '2026-10-05', 33.333333333, 1, 0), ('l', 'S4', '2026-12-05', 33.333333333, 1, 0),
('m', 'S5', '2026-11-05', 33.333333333, 1, 0),
('n', 'S6', '2026-12-05', 70, 1, 0);
