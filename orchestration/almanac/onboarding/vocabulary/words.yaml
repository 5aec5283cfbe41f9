# How names and headings are brought to plain, singular words. Model-written.
# `phrases` are patterns, replaced in the lower-case text before it is split. `short` lists each word's other forms.
# Forms that drop vowels, stop early or are misspelt by a letter are found without being listed.

common:
  phrases:
    '\ba\s?/\s?cs?\b|\ba cs?\b': account
    '\bo\s?/\s?s\b|\bo s\b|\bout standing\b': outstanding
    '\bo\s?/\s?d\b': od
    '\bg\s?/\s?l\b|\bg l\b': gl
    '\bover due\b': overdue
    '\bsub[ -]?(standard|std)\b': substandard
    '\bw\s?/\s?o(ff)?\b|\bwr[iten]*[ -]?offs?\b': writeoff
    '\b[bc]\s?/\s?f(wd)?\b|\b(brought|carried|carry) ?(forward|fwd)\b': forward
    '\bco[ -]?op(erative|\b)': cooperative
    '\bg[ -]?secs?\b': government security
    '\bt[ -]?bills?\b': treasury bill
    '\bhalf[ -]?y(ear)?ly\b|\bsemi[ -]?annual(ly)?\b': halfyearly
  short:
    account: ac acct acnt accnt acount khata
    accrued: accr accrd accd acrd accrual accured acrued accru
    advance: adv advs advn
    against: agst agt ag agnst
    amount: amt amnt
    balance: bal baln blnc
    bank: bk bnk
    branch: br brn brch
    closing: cl clg cls clos close closg ending
    credit: cr cre
    current: cur curr crnt
    debit: dr deb
    deposit: dep depo dpst deps thev
    disbursement: disb disbursal disbursed disbt disbmt disbur disburse dsb
    government: govt gov goi
    instalment: inst instl installment instal install instlmnt
    interest: int intt intr intrst vyaj byaj
    investment: inv invt invst invest invts
    loan: ln lns lon karj
    maturity: mat matu maty
    outstanding: os ost outs outst ostd outstd outstg osd
    principal: prin princ pri prn principle prncpl prinicipal
    provision: prov provn prv provisioning
    security: sec secs
    type: typ

accounts:
  # Of the words that may be run together, as in INTRATE.
  shortest_part: 3
  phrases:
    '\bod\W+int\w*\W+(?=res|rec|prov|susp)|(?<=for )od\W+int\w*': overdue interest
    '\bdep\w*\W+fund\b(?!.*(bank|with))': depreciation fund
    '\bcomm\W+(?=pap|veh|prop|real|bank|loan)': commercial
    '\bsundry\W+cr\b': sundry creditor
    '\bsundry\W+dr\b': sundry debtor
    '\bstate\W+dev\w*\W+loans?\b': government security
    '\bc\s?/\s?a\b': current account
    '\bw\s?/\s?back\b|\bwrit(e|ten)[ -]?back\b': writeback
    '\bpl\W+(?=a/c|acc|appr)': profit loss
    '\b(d|db|da)[ -]?[123]\b': doubtful
    '\b36\W*1\W*viia\b': bad doubtful
    '\b36\W*1\W*viii\b': special reserve
    '\bpf\W+(?=inc|rec[de]i?v?e?d|fee|on )': processing fee
    '\bta\W*(&|and)\W*da\b': travel
    '\bunder construction\b(?!.*loan)': cwip
    '\bnews ?papers?\b': newspaper
    '\bp\s?(&|and|/|n)\s?l\b|\bprofit\s?(&|and|/|or)\s?loss\b': profit loss
    '\b(acc|accu|accum|accumulated|accm)\W+dep\w*': accumulated depreciation
    '\b(prov\w*|res\w*)\W+(for\W+)?dep\b(?=\W+(on|in)\b|\W*$)': provision depreciation
    '^dep\b\W*(on\b|(?=furn|comp|build|bldg|veh|plant|mach|off|dead|lease|elec))': depreciation on
    '\binv\w*\W+dep\b': investment depreciation
    '\bacc\W+int\w*|\bint\w*\W+acc\b': interest accrued
    '\bprov\w*\W+fund\b': pf
    '\bprof\w*\W+tax\b|\bp\W?tax\b': professional tax
    '\bdef\w*\W+tax\b': deferred tax
    '\bsec\w*\W+prem\w*': security premium
    '\bint(er)?[ -]?(br\w*|office|unit|sol|company|co\b|division)': interoffice
    '\bint(er)?[ -]?corp\w*': intercorporate
    '\binter[ -]?bank\b': interbank
    '\bsub[ -]?(ord\w*|debts?)\b': subordinated debt
    '\btier[ -]?(ii|2|i|1)\b': tier
    '\bstage[ -]?(iii|3)\b': npa stage
    '\bnon[ -]?performing\b': npa
    '\bnon\W*co?nv\w*': ''
    '\bnon[ -]?current\b': ''
    '\bnon[ -]?slr\b': nonslr
    '\bnon[ -]?(cum\w*)': noncumulative
    '\bnon[ -]?banking\b': nonbanking
    '\bnon[ -]?financial\b': financial
    '\bun[ -](?=[a-z]{4})': un_
    '\bpre[ -](?=paid|liminary|closure|payment|emi)': pre_
    '\bre[ -](?=finance|investment|valuation)': re_
    '\bco[ -]?lend\w*': colending
    '\bover[ -]draft': overdraft
    '\bright[ -]of[ -]use\b': rou
    '\bwork[ -]in[ -]progress\b': cwip
    '\breserve bank\b': rbi
    '\bnational housing bank\b': nhb
    '\bfinancial institutions?\b': institution
    '\bcap\w*\W+(ltd|limited|pvt|private|fin\w*|services)\b': company
    '\bmark(ed)?[ -]to[ -]market\b': mtm
    '\bb\s?&\s?d\b': bad doubtful
    '\br\s?&\s?m\b': repair
    '\bp\s?&\s?m\b': plant machinery
    '\bf\s?&\s?f\b(?!\W*(sett|pay))': furniture
    '\bl\s?&\s?a\b': loan advance
    '\bhead off\w*': ho
    '\bshort[ -]term\b': shortterm
    '\b(long|medium)[ -]term\b': term
    '\bdead[ -]?stock\b': furniture
    '\bgr\s?/\s?ir\b': creditor
  short:
    accumulated: accum accm accu
    adjustment: adj adjt
    allowance: allow allw alw
    amortisation: amort amortization
    asset: ast asst
    bad doubtful debt reserve: bddr bdr
    bank: sbi hdfc icici axis pnb bob boi idbi kotak canara ubi uco iob indusind rbl hsbc scb dbs citi idfc bom sfb
    bank cooperative: dcc dccb msc mscb stcb dcb apex
    borrowing: borr borrow brw borrowed borrwg
    building: bldg bldng
    capital: cap capt bhandval
    cash credit: cc occ kcc ccl cca
    certificate deposit: cod
    charge: chg chgs chrg chrgs ch chs
    cheque: chq chqs check
    clearing: clg clrg clr cts
    collection: coll colln
    commercial paper: cp cps
    commission: comm commn comn
    computer: comp laptop desktop server printer
    contribution: contri contrib cont
    convertible debenture: ccd ccds ocd ocds fcd fcds ofcd
    convertible preference: ccps
    creditor: crs vendor supplier ap
    current account: ca caa
    debenture: ncd ncds mld deb debs
    debtor: drs
    deferred: def defd
    deferred tax: dta dtl
    demand draft: dd dds
    depreciation: depn depr deprn deprec
    discount: disc
    dividend: div divd
    doubtful: dbt dbtfl
    electricity: elec elect power
    employee: emp empl staff
    equipment: equip eqpt eqp equipt
    equity: eq
    expense: exp exps expn expenditure expended kharch
    fixed asset: fa ppe
    fixed deposit: fd fds fdr fdrs
    fund: nidhi fnd
    furniture: furn fixture fitting
    general: gen genl
    government security: gsec gsecs sdl sdls sgl cgs
    gst: cgst sgst igst utgst vat rcm
    guarantee: bg gtee
    housing loan: hl ihl
    housing: hsg home
    hypothecation: hyp hypo hypn
    income: inc incm
    insurance: ins insur
    intercorporate deposit: icd icds
    interoffice: ibr ibt iba ibit
    investment depreciation reserve: idr
    investment fluctuation reserve: ifr
    liability: liab liabs lia
    loan against deposit: lad lafd
    loan against property: lap
    maintenance: maint amc
    miscellaneous: misc
    mutual fund: mf mfs
    overdraft: od sod tod odfd oda
    overdue interest reserve: oir
    paid: pd
    pay order: po
    payable: pay pbl pybl payb paybl pyb
    preference: pref
    premium: prem
    processing: proc
    profit loss: pnl
    advertisement: advt advert
    preemi: pemi
    construction: constn const constr
    tds: wht
    generator: genset dg
    stationery: sty stny
    printing: prtg ptg
    agriculture: agri agr
    restructured: restr
    stage: stg
    personal loan: pl
    fluctuation: fluct
    development: dev
    education: edu edn
    contingent: contg
    receivable: rec recv rcvbl rcbl recble recvbl rble recbl
    received: recd rcvd recvd rcd
    recurring deposit: rd rds
    redeemable preference: rps ncrps crps ocrps rncps rcps
    refinance: refin
    reserve: res resv rsv
    reverse: rev
    salary: sal sals wage payroll
    saving: sb sba sav svg savg bachat bsbda bsbd
    share: sh shr bhag
    shortterm: st
    standard: std
    statutory: stat
    subsidiary: subsi subs wos
    sundry: sdy sund
    suspense: susp sus anamat
    term deposit: td tda tdr stdr rip qic
    term loan: tl tls laa mtl ltl rtl fctl wctl fitl
    shortterm loan: stl
    telephone: tel
    treasury bill: tbill tbills dtb
    unamortised: unamortized unamort
    unrealised: unrealized
    vehicle: veh car motor
    working capital demand loan: wcdl
    working capital: wc
    securitisation: securitization securitised securitized ptc ptcs
  # Words that mean nothing to the clues, and must not be taken for a short form of one that does.
  plain: >-
    inter over sale part trans comp cons main mains plan cont pens prof prop real rest sure unit per pre pro sub super
    state central district india indian national union federal south city new old east west north net gross total
    control series limited private others mark marg mach rate date line free self auto mobile port press
    hosting count counter person personal product project retail region special station trade train travel cred prem sett

headings:
  shortest_part: 2
  phrases:
    '%': ' percent '
    '\bemi\W*(?=overdue\W+(int|prin))': ''
    '\bprd\W+(?=mth|mon|day)': period
    '\b(asset|ast|npa|irac|main|sub)\W*cls?\b': asset class
    '#': ' number '
    '\bp\.?\s?a\b\.?': ''
    '\b(as (on|at|of)|on|for|in)?\W*\d{1,4}[-./ ](\d\d?|[a-z]{3,9})[-./ ]\d{2,4}\b': ''
    '\b(in\W+)?(rs|inr|rupees?|lakhs?|lacs?|crores?|lcy)\b|\(in cr\w*\W*\)': ''
    '\bs[lr]?\W*no\b': serial
    '\brate of int\w*': interest rate
    '\bdays? past due\b': dpd
    '\bco[ -]?lend\w*': colending
    '\bre[ -](?=set|pric|pay)': re_
    '\bdraw[ -]?down\b': drawdown
    '\b(ln|loan) type\b': loan type
  short:
    account: acc acid foracid
    actual: act
    agreement: agmt agr agrmnt agree
    arrear: arr
    available: avail
    benchmark: bm index
    book value: bv
    category: cat catg categ
    class: classification classif clsfn classn
    clear: clr
    code: cd cde
    coupon: cpn
    currency: ccy crncy
    customer: cust client cif
    date: dt dte dated
    demand: dmd dem
    description: desc descr narration text txt
    effective: eff
    expiry: exp expiration
    face value: fv
    first: 1st fst
    flag: flg ind indicator
    fixed: fix fxd
    floating: float flt flo variable var
    calculation: calc
    cumulative: cum
    change: chg
    review: rvw
    frequency: freq frq periodicity freqn
    group: grp grouping
    interest rate: roi
    limit: lim lmt
    market: mkt mtm
    market value: mv
    month: mth mths mnth mon mnths
    name: nm nme
    next: nxt nx
    number: "no nos num nbr nr"
    opening: op opn opg open opened beginning begin ob
    original: orig org
    overdue: od ovd ovdu odue
    payment: pay pmt pymt paymt payout payable
    percent: pct perc percentage
    period: perd
    previous: prev prior
    product: prod prd
    rate: rt
    receipt: rcpt
    reference: ref
    remaining: rem residual pending left unexpired
    disbursement: dis
    moratorium: morat mora
    exchange: exch
    receivable: rcbl rcvbl recv rec
    repayment: repay rep repmt rpmt rpy repymt
    reset: repricing reprice revision rev rst
    sanction: san sanc sanct sanctioned sancn
    scheme: schm sch
    serial: sno srno slno sl sr
    status: stat sts
    tenure: tenor tnr duration
    total: tot
    transaction: txn tran trans movement turnover activity
    value: val
  plain: inter over part count per pre pro sub net state city unit area age rat min max port centre center
