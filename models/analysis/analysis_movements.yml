models:
  - name: analysis_movements
    description: >-
      What moved between two versions, one row per contract or account, head and bucket whose amount differs, with
      inflows positive.

unit_tests:
  - name: only_what_differs
    description: L1 falls from 100 + 10 to 80, by 30. L2 is new, and L3 stays at 5.
    model: analysis_movements
    given:
      - input: ref('analysis_compared_shares')
        rows:
          - {id: L1, is_earlier: true, amount: 100}
          - {id: L1, is_earlier: true, amount: 10}
          - {id: L1, is_earlier: false, amount: 80}
          - {id: L2, is_earlier: false, amount: 7}
          - {id: L3, is_earlier: true, amount: 5}
          - {id: L3, is_earlier: false, amount: 5}
    expect:
      rows:
        - {id: L1, earlier: 110, later: 80, change: -30}
        - {id: L2, earlier: 0, later: 7, change: 7}
