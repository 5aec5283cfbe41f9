# The codes that lenders' systems write, as [meaning, pattern]. A pattern matches the whole code, in lower case with _
# between its words. Model-written.

asset_class:
  - [substandard, "(\\d+_)?(sub.*|ss[at]?(_?\\d)?|sst?d|npa|npa_sub.*|non_?perf.*|stage_?(3|iii))"]
  - [standard, "(\\d+_)?(std.*|st|sa|s|stand.*|sma.*|sm_?\\d|reg(ular)?|pa|perf.*|normal|current|good|stage_?([12]|ii?)|watch.*)"]
  - [doubtful, "(\\d+_)?(npa_)?(d[abf]?_?([123]|i{1,3})?|db[tf].*|doubt.*|dou?bt?.*)"]
  - [loss, "(\\d+_)?(npa_)?(loss.*|los|la|ls|lss|l)"]
# Under a heading that names the class, these too.
asset_class_when_named:
  - [standard, "0*[01]|n|no"]
  - [substandard, "0*2|y|yes"]
  - [doubtful, "0*3"]
# In a column of statuses that also holds NPA.
running: "live|active|open|overdue|od|arrears?|running|disbursed|delinquent|irregular|matured|a|o"
closed: "closed?|fore_?closed|pre_?closed|settled|writ(ten|e)_?off|w_off|cancell?ed|rejected|redeemed|repaid|paid_off|released|auctioned"
rate_type:
  - [fixed, "fix.*|fx|fxd|.*_fixed"]
  - [floating, "fl.*|var.*|v|vr|adj.*|.*_(floating|variable)|.*(mclr|repo|eblr|plr|rllr|t_?bill|sofr|mibor|linked).*|arhl"]
frequency:
  - ["", "(on|at)_?maturity|maturity|(at_)?(the_)?end.*|.*term_end|rear_?end.*|single.*|mat|bullet.*|one_?time|lump_?sum|on_demand|demand|cum|cumu.*|re_?inv.*|comp.*|disc.*|zero.*|up_?front|b|c"]
  - [1D, "d|daily|dly"]
  - [2W, "f|fn|fortn.*|bi_?weekly|14_days"]
  - [4W, "(4|four)_?week.*|28_days"]
  - [1W, "w|wk|wkly|week.*"]
  - [2M, "bi_?monthly"]
  - [1M, "m|mly|mth|mthly|mon|mnth(ly)?|(.*_)?monthly.*|month|mis|emi"]
  - [3M, "q|qly|qtly|qtr|qtrly|qrtly|(.*_)?quarter.*|eqi"]
  - [6M, "h|hy|hly|hyly|hf|(.*_)?half.*|(.*_)?semi.*|sa"]
  - [1Y, "y|a|yly|yrly|ann|(.*_)?annual.*|(.*_)?yearly.*"]
repayment:
  - [schedule, "stagger.*|struct.*|sched.*|as_per.*|step.*|irregular|custom.*|uneven|in_parts|tranche.*|balloon.*"]
  - [bullet, "non_?cum.*|bull.*|(at_)?(the_)?end.*|.*term_end|rear_?end.*|single.*|.*maturity|one_?time|lump_?sum|(on_)?demand|repayable_on_demand|revolving|interest_only|pre_?emi|simple|payout|disc.*|zero.*"]
  - [cumulative, "cum|cumu.*|re_?inv.*|compound.*"]
  - [equal_principal, "eq.*prin.*|epi|fixed_prin.*|prin.*(equal|plus|int).*|straight.*|.*equal.*inst.*|linear"]
  - [emi, "(.*_)?(emi|eqi|ewi)s?(_.*)?|equated.*|annuity|amorti[sz].*|level"]
discounted: "disc.*|zero.*|up_?front|cps?|t_?bills?|dtb|.*(commercial_paper|treasury_bill).*"
day_count:
  - [ACT/365, "a(ct(ual)?)?_?365.*|365(_365)?"]
  - [ACT/360, "a(ct(ual)?)?_?360"]
  - [30/360, "30e?_?360.*|360e?_360"]
  - [ACT/ACT, "a(ct(ual)?)?_?a(ct(ual)?)?.*"]
counterparty_type:
  - [rbi, "rbi|reserve_bank(_of_india)?"]
  - [bank, "(psb|sfb|scb|rrb|bnk|bk)s?"]
  - [mutual_fund, "(mf|amc|(.*_)?mutual_funds?)s?"]
  - [nbfc, "(nbfc|hfc|nbfcs?_hfc|non_?bank(ing)?_financ(e|ial)_co(mpany|mpanies)?)s?"]
  - [insurer, "((life|general)_)?(ins|insurance|insurer)s?(_(cos?|company|companies))?"]
  - [pension_fund, "pension(_funds?)?|nps"]
  - [retail, "((retail|u?hni|individual|ind|huf|nri)s?(_(investors?|and|or))?(_|$))+"]
  - [government, "((central|state)_)?(govt|government)|goi"]
  - [psu, "c?pse|public_sector_(undertaking|enterprise)s?"]
  - [related_party, "(director|promoter)s?|related|(holding|group|parent)_(cos?|company|companies)|subsidiar(y|ies)"]
  - [corporate, "corp|compan(y|ies)|bod(y|ies)_corporates?"]
  - [other, "(trust|fpi|fii|aif|dfi|aifi)s?|societ(y|ies)"]
secured: [["false", "unsec.*|u"], ["true", "sec.*|s"]]
listed: [["false", "unlisted|unquoted"], ["true", "listed|quoted"]]
statutory: [["", "non_?slr.*|n|no"], [slr, "slr.*|y|yes"]]
dr_cr: []
currency: []
